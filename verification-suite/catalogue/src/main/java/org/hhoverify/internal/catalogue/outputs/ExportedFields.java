package org.hhoverify.internal.catalogue.outputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Agreement;
import org.hhoverify.internal.catalogue.problem.Deviation;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.fields.FieldExport;
import org.hhoverify.internal.material.Manufactured;

/** Writes a solve's VTU file, and holds what it reads back against the exact solution, in isotropic linear materials. */
final class ExportedFields {
    /** Strains are sampled 1e-10 of a cell inside it, over which these fields change by less than ten times that. */
    private static final double SAMPLED_INSIDE = 1e-9;

    /** ParaView's order of a symmetric tensor: xx, yy, zz, xy, yz, xz. */
    private static final int[][] ENTRIES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    private ExportedFields() {}

    static void compare(SolvedProblem solved, Evidence evidence) {
        try {
            compare(written(solved), solved, evidence);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static void compare(VtuArrays file, SolvedProblem solved, Evidence evidence) throws IOException {
        double[][] points = file.reals("Points", 3);
        int[] cells = atPoints(file, "cell", points.length);
        int[] faces = atPoints(file, "face", points.length);
        Map<String, double[][]> arrays = new HashMap<>();
        Map<String, Deviation> deviations = new LinkedHashMap<>();
        boolean hasTractions = solved.tractions().isPresent();
        for (int p = 0; p < points.length; p++) {
            double[] x = Arrays.copyOf(points[p], solved.mesh().dimension());
            Manufactured exact = solved.posed().exact(cells[p]);
            Map<String, double[]> expected = inCell(exact, x);
            if (hasTractions) {
                double[] normal =
                        faces[p] < 0 ? new double[x.length] : solved.mesh().faceNormal(faces[p]);
                expected.put("face_normal", Arrays.copyOf(normal, 3));
                expected.put("traction", Arrays.copyOf(exact.traction(x, normal), 3));
            }
            for (Map.Entry<String, double[]> field : expected.entrySet()) {
                double[][] found = arrays.get(field.getKey());
                if (found == null) {
                    found = file.reals(field.getKey(), field.getValue().length);
                    arrays.put(field.getKey(), found);
                }
                deviations
                        .computeIfAbsent(field.getKey(), name -> new Deviation())
                        .add(found[p], field.getValue());
            }
        }
        long shown = Arrays.stream(cells).distinct().count();
        if (shown != solved.mesh().cellCount()) {
            throw new IOException(
                    "the VTU file shows " + shown + " of " + solved.mesh().cellCount() + " cells");
        }
        deviations.forEach((name, deviation) -> evidence.atMost(
                "relative error of " + name + " in the VTU file",
                deviation.relative(),
                Agreement.bound(solved).plus(SAMPLED_INSIDE),
                Agreement.BASIS + "; and 1e-9 for sampling just inside a cell"));
    }

    /** By Hooke's law in space, which in plane strain gives σzz = λ tr e. */
    private static Map<String, double[]> inCell(Manufactured exact, double[] x) {
        double lambda = Objects.requireNonNull(exact.material().parameters().get("lambda"));
        double mu = Objects.requireNonNull(exact.material().parameters().get("mu"));
        double[][] gradient = exact.gradient(x);
        double[] e = Stream.of(ENTRIES)
                .mapToDouble(at -> at[1] < x.length ? (gradient[at[0]][at[1]] + gradient[at[1]][at[0]]) / 2 : 0)
                .toArray();
        double[] s = new double[6];
        Arrays.setAll(s, i -> 2 * mu * e[i] + (i < 3 ? lambda * (e[0] + e[1] + e[2]) : 0));
        double square = 0;
        for (int i = 0; i < 3; i++) {
            double difference = s[i] - s[(i + 1) % 3];
            square += difference * difference / 2 + 3 * s[3 + i] * s[3 + i];
        }
        Map<String, double[]> fields = new LinkedHashMap<>();
        fields.put("displacement", Arrays.copyOf(exact.displacement(x), 3));
        fields.put("strain", e);
        fields.put("stress", s);
        fields.put("von_mises", new double[] {Math.sqrt(square)});
        return fields;
    }

    /** An array of the file's cells, at each of their points. */
    private static int[] atPoints(VtuArrays file, String name, int points) throws IOException {
        int[] values = file.integers(name);
        int[] corners = file.integers("connectivity");
        int[] ends = file.integers("offsets");
        int[] spread = new int[points];
        for (int piece = 0; piece < ends.length; piece++) {
            for (int i = piece == 0 ? 0 : ends[piece - 1]; i < ends[piece]; i++) {
                spread[corners[i]] = values[piece];
            }
        }
        return spread;
    }

    private static VtuArrays written(SolvedProblem solved) throws IOException {
        Path file = Files.createTempFile("hho-outputs", ".vtu");
        try {
            FieldExport.write(file, solved);
            return new VtuArrays(Files.readString(file));
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
