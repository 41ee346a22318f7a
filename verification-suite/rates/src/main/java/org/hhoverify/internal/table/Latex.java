package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns LaTeX into plain text: a tabular into rows with tabs, and a formula into what it reads as. */
final class Latex {
    /** An argument, with braces two deep inside. */
    private static final String GROUP = "\\{(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+}){0,20}+}){0,40}+}";

    private static final String OPTION = "(?:\\[[^\\]]{0,200}+])?+";
    private static final String ENVIRONMENT = "\\{(?:tabular[*xy]?|longtable|array|tblr|NiceTabular)}";
    private static final Pattern BEGIN =
            Pattern.compile("\\\\begin" + ENVIRONMENT + OPTION + "(?:\\s*+" + GROUP + "){0,2}");
    private static final Pattern END = Pattern.compile("\\\\end" + ENVIRONMENT);
    private static final Pattern ROW_END = Pattern.compile("(?:\\\\\\\\|\\\\tabularnewline)\\*?" + OPTION);
    private static final Pattern PAGE_PART = Pattern.compile("^\\s*+\\\\end((first)?head|(last)?foot)");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
    private static final Pattern AMPERSAND = Pattern.compile("(?<!\\\\)&");
    private static final Pattern SPAN = Pattern.compile("\\\\multicolumn\\s*+\\{(\\d{1,2})}\\s*+" + GROUP);
    /** Commands that go with their arguments. */
    private static final Pattern LAYOUT = Pattern.compile("\\\\(?:cline|cmidrule|hhline|noalign|rowcolor|cellcolor"
            + "|(?:text)?color|[hv]space\\*?|[hv]?phantom|label|caption)" + OPTION + "(?:\\(\\w*+\\))?\\s*+" + GROUP
            + "|\\\\(?:multirow|rule)" + OPTION + GROUP + "(?:\\*|" + GROUP + ")"
            + "|\\\\(?:hline|(?:top|mid|bottom)rule|addlinespace|end(?:first)?head|end(?:last)?foot)" + OPTION);
    /** Commands that only set the type of what follows. */
    private static final Pattern STYLE = Pattern.compile("\\\\(?:(?:text|math)(?:bf|it|rm|sf|tt|cal|bb|sc)?|bm|bf|it|rm"
            + "|boldsymbol|bfseries|emph|mbox|num|numprint|pgfmathprintnumber|pgfutilensuremath|ensuremath|tablenum"
            + "|operatorname|underline|left|right|[bB]ig|displaystyle|small|footnotesize|centering|makecell|thead)"
            + "(?![a-zA-Z])|\\\\[,!()]|\\$");

    private static final Pattern FRACTION =
            Pattern.compile("\\\\(?:[dts]|nice)?frac\\s*+(" + GROUP + "|\\d)\\s*+(" + GROUP + "|\\d)");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++|.)");
    /** Mathematics in Markdown or Org. */
    private static final Pattern INLINE =
            Pattern.compile("\\$[^$\\s][^$\t]{0,200}+(?<!\\s)\\$|\\\\\\([^\t]{1,200}?\\\\\\)");

    private Latex() {}

    /** The lines, with each row of a tabular on the line where it ends. */
    static List<String> rows(List<String> lines) {
        boolean framed = lines.stream().anyMatch(line -> BEGIN.matcher(line).find());
        if (!framed && lines.stream().filter(Latex::isRow).count() < 2) {
            return lines;
        }
        boolean document = false;
        List<String> rows = new ArrayList<>();
        StringBuilder row = new StringBuilder();
        boolean inside = false;
        int firstHead = -1;
        for (int i = 0; i < lines.size(); i++) {
            String line = COMMENT.matcher(lines.get(i)).replaceFirst("");
            document = line.contains("\\begin{document}") || (document && !line.contains("\\end{document}"));
            Matcher begin = BEGIN.matcher(line);
            if (begin.find()) {
                inside = true;
                firstHead = -1;
                line = line.substring(begin.end());
            }
            if (!inside && !isRow(line) && (framed || !line.contains("&"))) {
                boolean markup = document || line.strip().matches("[\\\\{}].*");
                place(rows, i, markup ? "" : lines.get(i));
                continue;
            }
            if (PAGE_PART.matcher(line).find()) {
                // Only the first head of a longtable is no repetition.
                rows.subList(firstHead < 0 ? rows.size() : firstHead, rows.size())
                        .clear();
                firstHead = rows.size();
            }
            Matcher end = END.matcher(line);
            boolean ends = end.find();
            String[] parts = ROW_END.split(ends ? line.substring(0, end.start()) : line, -1);
            for (int j = 0; j < parts.length; j++) {
                row.append(' ').append(LAYOUT.matcher(parts[j]).replaceAll(""));
                if (j < parts.length - 1 || ends || !inside || i == lines.size() - 1) {
                    place(rows, i, cells(row.toString()));
                    row.setLength(0);
                }
            }
            inside &= !ends;
        }
        return rows;
    }

    /** A line with its formulas in plain text. Their bars become ones that do not separate cells. */
    static String inline(String line) {
        return line.indexOf('$') < 0 && line.indexOf('\\') < 0
                ? line
                : INLINE.matcher(line)
                        .replaceAll(formula ->
                                Matcher.quoteReplacement(plain(formula.group()).replace('|', '∣')))
                        .replace("\\|", "∣");
    }

    private static boolean isRow(String line) {
        return line.contains("&") && ROW_END.matcher(line).find();
    }

    /** Puts a row at this index, or after the last if several rows share a line. */
    private static void place(List<String> rows, int index, String row) {
        if (!row.isBlank()) {
            rows.addAll(Collections.nCopies(Math.max(0, index - rows.size()), ""));
            rows.add(row);
        }
    }

    private static String cells(String row) {
        List<String> cells = new ArrayList<>();
        for (String cell : AMPERSAND.split(row, Limits.COLUMNS + 1)) {
            Matcher span = SPAN.matcher(cell);
            int width = span.find() ? Integer.parseInt(span.group(1)) : 1;
            // A heading such as "# cells" must not start a comment.
            cells.add(plain(span.replaceFirst(""))
                    .replaceFirst("^# ?(?=\\p{L})", "n ")
                    .replaceFirst("^#$", ""));
            cells.addAll(Collections.nCopies(Math.max(0, width - 1), ""));
        }
        return String.join("\t", cells);
    }

    private static String symbol(String command) {
        return switch (command) {
            case "times", "cdot" -> "×";
            case "infty" -> "∞";
            case "sqrt" -> "√";
            case "Delta" -> "Δ";
            case "nabla" -> "∇";
            case "|", "Vert", "lVert", "rVert" -> "‖";
            case "norm" -> "norm ";
            case "quad", ";" -> " ";
            default -> command;
        };
    }

    private static String plain(String latex) {
        String text = FRACTION.matcher(STYLE.matcher(latex).replaceAll("")).replaceAll("$1/$2");
        return COMMAND.matcher(text)
                .replaceAll(command -> Matcher.quoteReplacement(symbol(command.group(1))))
                .replaceAll("[{}\"]", "")
                .replaceAll("[~\\s]++", " ")
                .strip();
    }
}
