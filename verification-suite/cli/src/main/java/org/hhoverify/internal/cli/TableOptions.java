package org.hhoverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.table.ConvergenceTable;
import org.hhoverify.internal.table.Selection;
import org.hhoverify.mesh.internal.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code hho rates} that say how to read a table. */
final class TableOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "A column to judge; repeatable. By default, each that may hold errors.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "COLUMN", description = "A column to leave out; repeatable.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--dim",
            paramLabel = "D",
            description = "Take the size from a count N of cells or unknowns, as N^(-1/D).")
    private @Nullable Integer dimension;

    @Option(
            names = "--ratio",
            paramLabel = "R",
            description = "For a table without sizes: each level, or row, is R times finer than the one before.")
    private @Nullable Double ratio;

    @Option(
            names = "--size",
            paramLabel = "NAME",
            description = "The column of sizes or counts, if its name does not tell.")
    private @Nullable String size;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            split = ",",
            description = "The columns that tell the series of a long table apart.")
    private List<String> keys = new ArrayList<>();

    ConvergenceTable read(Path file, boolean ofValues) {
        if (ratio != null && !(ratio > 1 && Double.isFinite(ratio))) {
            throw new BadInputException("--ratio must be more than 1, such as 2 where h is halved, not " + ratio);
        }
        if (dimension != null && (dimension < 1 || dimension > 4)) {
            throw new BadInputException("--dim must be from 1 to 4, not " + dimension);
        }
        for (String name : ignored) {
            if (name.equalsIgnoreCase(size)
                    || Stream.concat(columns.stream(), keys.stream()).anyMatch(name::equalsIgnoreCase)) {
                throw new BadInputException("--ignore leaves out '" + name + "', which another option asks for");
            }
        }
        return ConvergenceTable.read(
                file, new Selection(size, dimension, ratio, columns, ignored, keys, ofValues), Text::decode);
    }
}
