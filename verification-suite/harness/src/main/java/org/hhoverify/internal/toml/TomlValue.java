package org.hhoverify.internal.toml;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.hhoverify.internal.formula.Scope;
import org.hhoverify.internal.input.Suggestions;
import org.hhoverify.internal.problem.Place;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A value, list or table of a TOML file. It knows its place, so every error reads "file:line: key: cause". */
public record TomlValue(Path file, int line, String key, Object value) implements Place {
    /** Refuses any other key in this table. Call it first, so that a misspelt key is not reported as a missing one. */
    public TomlValue allow(Collection<String> known) {
        for (String name : keys()) {
            if (!known.contains(name)) {
                throw new TomlValue(file, get(name).line, key, value)
                        .error("unknown key '" + name + "'" + Suggestions.hint(name, known));
            }
        }
        return this;
    }

    public TomlValue allow(String... known) {
        return allow(List.of(known));
    }

    /** The keys of this table, in the order of the file. */
    public List<String> keys() {
        return table().keySet().stream()
                .sorted(Comparator.comparingInt(name -> get(name).line))
                .toList();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    public Optional<TomlValue> find(String name) {
        TomlPosition position = table().inputPositionOf(List.of(name));
        return Optional.ofNullable(table().get(List.of(name)))
                .map(found -> new TomlValue(
                        file,
                        position == null ? line : position.line(),
                        key.isEmpty() ? name : key + "." + name,
                        found));
    }

    public TomlValue get(String name) {
        return find(name).orElseThrow(() -> error("the key '" + name + "' is missing"));
    }

    /** The entries under a key, or none if it is absent. */
    public List<TomlValue> all(String name) {
        return find(name).map(TomlValue::list).orElse(List.of());
    }

    /** Refuses a table that has the first key together with any of the others. */
    public void exclude(String name, String... others) {
        for (String other : others) {
            if (has(name) && has(other)) {
                throw get(other).error("it does not go with '" + name + "'");
            }
        }
    }

    /** The entries of a list, of which there is at least one. A single value or table is a list of one. */
    public List<TomlValue> list() {
        if (!(value instanceof TomlArray array)) {
            return List.of(this);
        }
        if (array.isEmpty()) {
            throw error("the list is empty");
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> new TomlValue(file, array.inputPositionOf(i).line(), key, array.get(i)))
                .toList();
    }

    public String text() {
        return as(String.class, "text in quotes");
    }

    public boolean flag() {
        return as(Boolean.class, "true or false");
    }

    /** Whether the key is there and true. */
    public boolean isSet(String name) {
        return find(name).map(TomlValue::flag).orElse(false);
    }

    public int integer(int least, int most) {
        long number = as(Long.class, "a whole number");
        if (number < least || number > most) {
            throw error("it must be " + (number < least ? "at least " + least : "at most " + most) + ", not " + number);
        }
        return (int) number;
    }

    /** A finite number, written as one or as a formula in these constants. */
    public double number(Map<String, Double> constants) {
        String formula = formula();
        double number = within(() -> Scope.evaluate(formula, constants));
        if (!Double.isFinite(number)) {
            throw error("\"" + formula + "\" is not finite");
        }
        return number;
    }

    /** The numbers under a key, or none if it is absent. */
    public double[] numbers(String name, Map<String, Double> constants) {
        return all(name).stream().mapToDouble(item -> item.number(constants)).toArray();
    }

    /** A formula, written as text or as a number. */
    public String formula() {
        if (value instanceof Double number && !Double.isFinite(number)) {
            throw error("it must be finite, not " + number);
        }
        return value instanceof Number ? value.toString() : as(String.class, "a number, or a formula in quotes");
    }

    /** The formulas of a vector, written as "UX; UY" or as a list, in the first form. */
    public String formulas() {
        return String.join("; ", list().stream().map(TomlValue::formula).toList());
    }

    /** A table of {@code "TAG" = "reason"}. */
    public Map<String, String> reasons() {
        Map<String, String> reasons = new LinkedHashMap<>();
        for (String tag : keys()) {
            if (tag.isBlank() || tag.contains(",") || get(tag).text().isBlank()) {
                throw get(tag).error("give one tag and its reason, as in locking = \"These elements lock.\"");
            }
            reasons.put(tag, get(tag).text());
        }
        return reasons;
    }

    /** A path, which is relative to the TOML file. */
    public Path path() {
        try {
            return file.resolveSibling(text().replace('\\', '/'));
        } catch (InvalidPathException invalid) {
            throw error("not a valid file name: " + invalid.getReason());
        }
    }

    /** The text, or the path to it if it names a TOML file. */
    public String nameOrFile() {
        return nameOrFile(text());
    }

    /** The same for a name that stands beside this value, such as its key. */
    public String nameOrFile(String name) {
        Matcher named = TomlFile.WITH_VARIANT.matcher(name);
        return named.matches()
                ? new TomlValue(file, line, key, named.group(1)).path() + name.substring(named.end(1))
                : name;
    }

    @Override
    public String describe(String message) {
        return message.startsWith(file + ":")
                ? message
                : file + ":" + line + ": " + (key.isEmpty() ? "" : key + ": ") + message;
    }

    private TomlTable table() {
        return as(TomlTable.class, "a table");
    }

    private <T> T as(Class<T> type, String expected) {
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        String found =
                value instanceof TomlTable ? "a table" : value instanceof TomlArray ? "a list" : value.toString();
        throw error("expected " + expected + ", found " + (value instanceof String ? '"' + found + '"' : found));
    }
}
