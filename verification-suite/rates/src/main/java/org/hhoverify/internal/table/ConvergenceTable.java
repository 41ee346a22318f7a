package org.hhoverify.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.input.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * The series in a file, and how it was read.
 *
 * @param size the name of the column that gave the sizes, if one did
 * @param sizeRule how the sizes were had, in words
 * @param ignored why each column that was not used was not, by its name
 * @param passedOver the text below or among the rows that is part of no table, by its line
 */
public record ConvergenceTable(
        @Nullable String size,
        String sizeRule,
        List<TableSeries> series,
        Map<String, String> ignored,
        Map<Integer, String> passedOver) {
    /** Reads a file, or standard input if the name is "-". The decoder finds the encoding of its bytes. */
    public static ConvergenceTable read(Path file, Selection selection, Function<byte[], String> decoder) {
        boolean piped = file.toString().equals("-");
        try (InputStream input = piped ? InputStream.nullInputStream() : Files.newInputStream(file)) {
            byte[] bytes = (piped ? System.in : input).readNBytes(Limits.BYTES + 1);
            return parse(piped ? "standard input" : file.toString(), bytes, selection, decoder);
        } catch (IOException problem) {
            String cause = problem instanceof NoSuchFileException
                    ? "no such file"
                    : Files.isDirectory(file) ? "this is a directory" : "the file cannot be read";
            throw new BadInputException(file + ": " + cause, problem);
        }
    }

    static ConvergenceTable parse(String file, byte[] bytes, Selection selection, Function<byte[], String> decoder) {
        if (bytes.length > Limits.BYTES) {
            throw new BadInputException(file + ": a table may be at most 4 MB");
        }
        String text = decoder.apply(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(file + ": this is not a text file; save a workbook as CSV first");
        }
        Reading reading = TableReader.read(file, text, selection);
        List<Table> tables = Repairs.of(reading.tables());
        List<TableSeries> series = new ArrayList<>();
        List<Sizes> sizes = new ArrayList<>();
        Map<String, String> ignored = new LinkedHashMap<>();
        Set<String> unknown = new LinkedHashSet<>(selection.measured());
        unknown.addAll(selection.ignored());
        Set<String> known = new LinkedHashSet<>();
        for (Table table : tables) {
            known.addAll(table.names());
            unknown.removeIf(table::has);
            boolean whole = selection.measured().isEmpty()
                    || selection.measured().stream().anyMatch(table::has);
            if (!whole && table.titles().noneMatch(selection::measures)) {
                ignored.put("the table from line " + table.rows().get(0).line(), "not chosen");
                continue;
            }
            Study study = new Study(table, selection);
            sizes.add(study.sizes());
            study.ignored().forEach((name, why) -> ignored.merge(name, why, Study::both));
            for (TableSeries one : study.series(tables.size() > 1)) {
                unknown.removeIf(name -> selection.measures(name) && name.equalsIgnoreCase(one.title()));
                if (whole || selection.measures(one.title())) {
                    series.add(one);
                }
            }
        }
        if (!unknown.isEmpty()) {
            String name = unknown.iterator().next();
            throw new BadInputException(file + ": no column is named '" + name + "'" + Suggestions.hint(name, known));
        }
        Map<Integer, String> passedOver = new LinkedHashMap<>();
        reading.passedOver()
                .forEach(line -> passedOver.put(
                        line.number(), Table.quoted(line.text().strip().replaceAll("\\s++", " "))));
        Sizes first = sizes.get(0);
        String size = first.column() < 0 ? null : first.table().name(first.column());
        String rule = sizes.stream().map(Sizes::description).distinct().collect(Collectors.joining("; "));
        return new ConvergenceTable(size, rule, series, ignored, passedOver);
    }
}
