package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.mesh.internal.collect.IntList;
import org.hhoverify.mesh.internal.text.Text;

/** A table of finite numbers that a solver wrote. Whatever is wrong with it is a {@link SolverFailure}. */
final class ResultFile {
    /** Several times what a line with all its digits needs, and room for comments. */
    private static final long BYTES_PER_LINE = 400;

    private static final long SPARE_BYTES = 1 << 20;
    private static final int QUOTED_COLUMNS = 80;
    private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern UNKNOWNS = Pattern.compile("#\\s*unknowns:\\s*(\\d{1,9})");

    private final String name;
    private final List<double[]> rows = new ArrayList<>();
    private final IntList lineOfRow = new IntList();
    private final boolean endsItsLastLine;
    private int lines;
    private int unknowns;

    ResultFile(Path folder, String name, int columns, long points) throws IOException {
        this(folder, name, columns, false, points);
    }

    /**
     * @param oneMore whether there may be a further column; the first row decides for all
     * @param points the most rows that make sense, which bounds the size of the file
     */
    ResultFile(Path folder, String name, int columns, boolean oneMore, long points) throws IOException {
        this.name = name;
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file)) {
            throw new SolverFailure("wrote no " + name);
        }
        if (Files.size(file) > SPARE_BYTES + BYTES_PER_LINE * points) {
            throw new SolverFailure(
                    "wrote a " + name + " of " + Files.size(file) + " bytes for only " + points + " points");
        }
        String text = Text.decode(Files.readAllBytes(file));
        endsItsLastLine = text.endsWith("\n");
        for (Iterator<String> rest = text.lines().iterator(); rest.hasNext(); ) {
            lines++;
            take(rest.next().strip(), columns, oneMore);
        }
    }

    List<double[]> rows() {
        return rows;
    }

    /** 0 if the solver does not tell. */
    int unknowns() {
        return unknowns;
    }

    /** Refuses an empty file, and one that was cut in its last line, where the rest of a number would still be one. */
    ResultFile requireWhole() {
        if (rows.isEmpty()) {
            throw new SolverFailure("wrote no numbers to " + name + ", where they are due from line " + (lines + 1));
        }
        if (!endsItsLastLine && lineOfRow.get(rows.size() - 1) == lines) {
            throw failure(rows.size() - 1, "did not end the line, so its last number may be cut,");
        }
        return this;
    }

    /**
     * The rows without their first column, which must hold exactly these ids in this order.
     *
     * @param what they number, such as "node"
     */
    double[][] vectors(String what, int[] ids) {
        double[][] vectors = new double[ids.length][];
        for (int i = 0; i < rows.size(); i++) {
            if (i == ids.length) {
                throw failure(i, "wrote more than the " + ids.length + " lines that are due,");
            }
            if (rows.get(i)[0] != ids[i]) {
                throw failure(i, "wrote " + what + " " + id(i) + " in place of " + what + " " + ids[i]);
            }
            vectors[i] = Arrays.copyOfRange(rows.get(i), 1, rows.get(i).length);
        }
        if (rows.size() < ids.length) {
            throw cutBefore(what + " " + ids[rows.size()]);
        }
        return vectors;
    }

    /** The first number of a row, as a message shows it. */
    String id(int row) {
        return Double.toString(rows.get(row)[0]).replaceFirst("\\.0$", "");
    }

    SolverFailure failure(int row, String deed) {
        return new SolverFailure(deed + " on line " + lineOfRow.get(row) + " of " + name);
    }

    SolverFailure cutBefore(String due) {
        return new SolverFailure("ended " + name + " after line " + lines + ", where " + due + " is due");
    }

    private void take(String line, int leastColumns, boolean oneMore) {
        if (line.isEmpty() || line.startsWith("#")) {
            Matcher told = UNKNOWNS.matcher(line);
            unknowns = told.matches() ? Integer.parseInt(told.group(1)) : unknowns;
            return;
        }
        String[] words = SEPARATOR.split(line, -1);
        int columns = !rows.isEmpty()
                ? rows.get(0).length
                : oneMore && words.length > leastColumns ? leastColumns + 1 : leastColumns;
        double[] row = new double[columns];
        for (int c = 0; c < columns; c++) {
            row[c] = words.length == columns && NUMBER.matcher(words[c]).matches()
                    ? Double.parseDouble(words[c].replace('d', 'e').replace('D', 'e'))
                    : Double.NaN;
            if (!Double.isFinite(row[c])) {
                String quote = line.substring(0, Math.min(line.length(), QUOTED_COLUMNS));
                throw new SolverFailure("wrote \"" + quote.replaceAll("\\p{Cc}", " ") + "\" on line " + lines + " of "
                        + name + ", where " + (columns == 1 ? "one finite number is" : columns + " finite numbers are")
                        + " due");
            }
        }
        rows.add(row);
        lineOfRow.add(lines);
    }
}
