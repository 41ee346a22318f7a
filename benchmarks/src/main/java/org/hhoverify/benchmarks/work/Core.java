package org.hhoverify.benchmarks.work;

import java.util.Arrays;
import java.util.Objects;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.internal.hho.CellOperators;
import org.hhoverify.solver.internal.hho.FaceSpace;
import org.hhoverify.solver.internal.hho.Scheme;
import org.hhoverify.solver.internal.hho.Settings;
import org.hhoverify.solver.internal.newton.Condensation;
import org.hhoverify.solver.law.Law;

/** The assembly core: face spaces, local operators, the tangent at rest and its condensation, for each cell anew. */
public final class Core {
    private Core() {}

    /** Returns the sum of the first entries of the condensed matrices, so that no cell's work can be left out. */
    public static double run(Mesh mesh, int degree, Law law) {
        Scheme scheme = new Scheme(Settings.ofDegree(degree));
        FaceSpace[] faces = new FaceSpace[mesh.faceCount()];
        Arrays.setAll(faces, face -> new FaceSpace(mesh, face, degree));
        double sum = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CellOperators operators = scheme.operators(mesh, cell, law, face -> faces[face]);
            double[] rest = new double[operators.space().size()];
            Condensation condensed = Condensation.of(operators.tangent(rest), rest, interiorSize(operators), true);
            sum += Objects.requireNonNull(condensed).matrix().get(0, 0);
        }
        return sum;
    }

    /** The number of cell unknowns. */
    public static int interiorSize(CellOperators operators) {
        return operators.space().dimension() * operators.space().cellSize();
    }
}
