package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hhoverify.internal.table.Table.Gap;
import org.hhoverify.internal.table.Table.Row;

/**
 * Logs in which each number follows its name, as in "h = 0.1, L2 error: 4e-3". A level ends where the size or a line's
 * first name recurs. Another name, such as "rate", may stand on several lines of a level.
 */
final class Log {
    private static final Pattern TOKEN = Pattern.compile("(?:[^\\s,;|=:()\\[\\]{}]++|(?<=\\d),(?=\\d))++");
    private static final Pattern TAG = Pattern.compile("^\\s*+(\\[[^\\]]*+]\\s*+){1,5}+");
    private static final Pattern CLOCK =
            Pattern.compile("\\b(\\d{4}-\\d\\d-\\d\\d[ T])?\\d\\d?:\\d\\d:\\d\\d([.,]\\d++)?");
    private static final Pattern SIGN = Pattern.compile("(?<![\\s=:])[\\s=:]++$");
    /** Arrows, bullets, quotes, and brackets that the name does not close. */
    private static final Pattern AROUND_A_NAME =
            Pattern.compile("^([-\\s*/>=.)\\]}{'\"→]|\\|\\s|[(\\[](?![^()\\[\\]]*+[)\\]])){1,200}+|['\"]$");

    /** As in "error 3 = 0.001". */
    private static final Pattern INDEX = Pattern.compile("\\d++\\s*+[=:]");

    private static final Pattern NEXT_WORD = Pattern.compile(" (\\p{L}++)(?=(\\s*+[=:(]?\\s*+\\d)?)");
    private static final Pattern PREPOSITION = Pattern.compile("(^| )(for|on|at|with|using)$");
    private static final Pattern LONE_PAIR =
            Pattern.compile("\\s*+[^\\s=:]++( [^\\s=:]++){0,2}\\s*+[=:]\\s*+\\S++\\s*+");
    /** The name of the column that holds what stands before a line's first name, as in "P2: h = 0.1". */
    private static final String LABEL = "label";

    /** A longer line is chatter. */
    private static final int LONGEST_LINE = 2_000;

    private record Entry(Line line, Map<String, String> pairs) {}

    private Log() {}

    static Reading read(Source source, Sought sought) {
        List<Entry> entries = new ArrayList<>();
        Map<String, List<String>> numbers = new HashMap<>();
        for (Line line : source.lines()) {
            Map<String, String> pairs =
                    line.isText() && line.text().length() <= LONGEST_LINE ? pairs(Source.row(line), sought) : Map.of();
            entries.add(new Entry(line, pairs));
            pairs.forEach((name, value) ->
                    numbers.computeIfAbsent(name, unused -> new ArrayList<>()).add(value));
        }
        numbers.values().forEach(values -> values.removeIf(value -> !Numerals.looksNumeric(value)));
        int levels = numbers.entrySet().stream()
                .mapToInt(named ->
                        sought.matches(named.getKey()) ? named.getValue().size() : 0)
                .max()
                .orElse(0);
        if (levels < 2) {
            return Reading.NONE;
        }
        Set<String> names = new HashSet<>();
        for (Entry entry : entries) {
            if (entry.pairs.keySet().stream()
                    .anyMatch(
                            name -> marksALevel(name, numbers.getOrDefault(name, List.of()), entry, levels, sought))) {
                names.addAll(entry.pairs.keySet());
            } else if (!entry.pairs.isEmpty()) {
                entry.pairs.clear();
            }
        }
        return names.size() < 2 && sought.sized() ? Reading.NONE : levels(source, entries, sought);
    }

    /** Whether a name, with these numbers in the whole log, makes a line part of a level rather than chatter. */
    private static boolean marksALevel(String name, List<String> numbers, Entry entry, int levels, Sought sought) {
        int count = numbers.size();
        if (count > 1 && sought.isSize(name)) {
            return true;
        }
        // What is printed now and then may be a setting, such as E = 200, or a summary.
        if (2 * count < levels) {
            return count > 0 && Heading.namesAnError(name) && !Remarks.isSummary(name + " 0");
        }
        // Under any name, a line such as "jump = 0.3" may hold errors, and so may numbers that fall.
        String text = entry.line.text();
        double last = Numerals.guess(numbers.get(count - 1));
        boolean falls = Numerals.guess(numbers.get(0)) > 2 * last && last % 1 != 0 && text.matches(".*[=:].*");
        boolean perLevel = (count <= levels && (falls || LONE_PAIR.matcher(text).matches()))
                || entry.pairs.keySet().stream().allMatch(other -> Heading.of(other) == Heading.LEVEL);
        return sought.isError(name) || (2 * count > levels && perLevel);
    }

    private static Reading levels(Source source, List<Entry> entries, Sought sought) {
        List<Row> rows = new ArrayList<>();
        List<Line> passedOver = new ArrayList<>();
        List<Line> pending = new ArrayList<>();
        List<Map<String, String>> levels = new ArrayList<>();
        Map<String, String> level = new HashMap<>();
        for (Entry entry : entries) {
            Line line = entry.line;
            if (line.isText() && Remarks.tellsOfFailure(withoutValues(entry))) {
                throw Remarks.refusal(source.file(), line);
            }
            if (entry.pairs.isEmpty()) {
                pending.add(line);
                if (line.isText() && !rows.isEmpty()) {
                    passedOver.add(line);
                }
                continue;
            }
            List<String> names = new ArrayList<>(entry.pairs.keySet());
            names.remove(LABEL);
            names.subList(Math.min(1, names.size()), names.size()).removeIf(name -> !sought.matches(name));
            if (rows.isEmpty() || names.stream().anyMatch(level::containsKey)) {
                level = new LinkedHashMap<>();
                levels.add(level);
                Gap gap = pending.isEmpty() ? null : new Gap(Remarks.title(pending), null);
                rows.add(new Row(line.number(), List.of(), gap));
            }
            for (Map.Entry<String, String> pair : entry.pairs.entrySet()) {
                String name = pair.getKey();
                boolean again = level.containsKey(name) && !name.equals(LABEL);
                level.put(again ? name + " #" + (level.size() + 1) : name, pair.getValue());
            }
            pending.clear();
        }
        for (Line line : pending) {
            if (line.isText() && Remarks.isUnfinished(line.text())) {
                throw Remarks.refusal(source.file(), line);
            }
        }
        return new Reading(List.of(Table.ofRecords(source.file(), "", rows, levels)), passedOver);
    }

    /** A NaN that has a name is for the judge to fail. */
    private static String withoutValues(Entry entry) {
        return entry.pairs.isEmpty() ? entry.line.text() : entry.line.text().replaceAll("(?i)\\b(nan|inf)\\b", "0");
    }

    /** Each number on a line, and each word after an equals sign, by the text that leads up to it. */
    private static Map<String, String> pairs(String line, Sought sought) {
        String text = TAG.matcher(CLOCK.matcher(line).replaceAll("")).replaceFirst("");
        Map<String, String> pairs = new LinkedHashMap<>();
        Matcher token = TOKEN.matcher(text);
        String spare = "";
        String previous = "";
        int from = 0;
        while (token.find() && pairs.size() <= Limits.COLUMNS) {
            // A full stop may end the sentence.
            String word = token.group();
            String value = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
            if (token.start() < from || !isValue(text, token.start(), token.end(), value)) {
                continue;
            }
            String lead = SIGN.matcher(text.substring(from, token.start())).replaceFirst("");
            int cut = Math.max(lead.lastIndexOf(':'), Math.max(lead.lastIndexOf(';'), lastComma(lead)));
            String name = trimmed(lead.substring(cut + 1));
            if (from == 0 && cut > 0) {
                pairs.put(LABEL, lead.substring(0, cut).strip());
            }
            from = token.end();
            Matcher next = NEXT_WORD.matcher(text).region(from, text.length());
            int blank = name.lastIndexOf(' ');
            boolean assigned = text.substring(0, token.start()).stripTrailing().endsWith("=");
            if (next.lookingAt() && next.group(2) == null && Numerals.isItsUnit(value, next.group(1))) {
                value += next.group();
                from = next.end();
            }
            if (!assigned
                    && next.lookingAt()
                    && Heading.of(next.group(1)).isCount()
                    && (next.group(2) == null || PREPOSITION.matcher(name).find())) {
                // As in "error on 16 cells: 0.04", where the first words name the next number.
                spare = name;
                name = next.group(1);
                from = next.end();
            } else if (blank > 0 && !sought.isSize(name) && isSizeAfterWords(name, blank, sought)) {
                spare = name.substring(0, blank);
                name = name.substring(blank + 1);
            } else if (!assigned
                    && sought.isError(name)
                    && INDEX.matcher(text.substring(token.start())).lookingAt()) {
                spare = name;
                name = "index";
            } else if (name.isEmpty()) {
                name = spare.isEmpty() ? previous : PREPOSITION.matcher(spare).replaceFirst("");
                spare = "";
            }
            if (!name.isEmpty()) {
                String unique = pairs.containsKey(name) && !name.equals(previous) ? previous + " " + name : name;
                previous = pairs.containsKey(unique) ? unique + " #" + (pairs.size() + 1) : unique;
                pairs.put(previous, value);
            }
        }
        return pairs;
    }

    private static boolean isValue(String text, int start, int end, String value) {
        String before = text.substring(0, start).stripTrailing();
        boolean assigned = before.endsWith("=");
        boolean afterColon = before.endsWith(":");
        // The argument in a name such as L(2) is no value.
        boolean argument = start > 1 && "([".indexOf(text.charAt(start - 1)) >= 0 && text.charAt(start - 2) != ' ';
        if (Numerals.looksNumeric(value)) {
            return !argument && (assigned || afterColon || value.chars().anyMatch(Character::isDigit));
        }
        boolean operator = before.endsWith("==") || text.startsWith("=", end) || value.startsWith(">");
        return (assigned && !operator) || (afterColon && Numerals.isGap(value));
    }

    /** As in "Solving with h" and "error for N", but not in "error in h". */
    private static boolean isSizeAfterWords(String name, int blank, Sought sought) {
        String words = name.substring(0, blank);
        return sought.isSize(name.substring(blank + 1))
                && (!Heading.namesAnError(words) || PREPOSITION.matcher(words).find());
    }

    /** One inside brackets, as in L2(u, v), is part of the name. */
    private static int lastComma(String text) {
        int comma = text.lastIndexOf(',');
        return text.indexOf(')', comma) > 0 && text.lastIndexOf('(', comma) >= 0 ? -1 : comma;
    }

    private static String trimmed(String name) {
        String text = AROUND_A_NAME
                .matcher(name)
                .replaceAll("")
                .replaceAll("\\s++", " ")
                .strip();
        return text.chars().anyMatch(Character::isLetter) ? text : "";
    }
}
