package org.hhoverify.internal.catalogue.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hipparchus.util.MathArrays;

/**
 * A unit box of two uniform materials of any law, bonded at x = ½, with a displacement that is affine in each. The
 * two gradients differ in their first column alone, so the displacement is continuous. That column is found so that
 * the traction is continuous too.
 */
public final class BondedHalves {
    /** Small enough for every law of the catalogue to be monotone, and large enough for none to be linear. */
    private static final double[][] GRADIENT = {{0.16, 0.11, -0.04}, {-0.03, -0.06, 0.09}, {0.1, -0.02, 0.03}};

    /** Each step removes a twentieth of the error or more, so these leave round-off. */
    private static final int STEPS = 1000;

    private BondedHalves() {}

    public static ProblemOnMesh pose(Family family, Material left, Material right) {
        int d = family.dimension();
        double[][] first = gradient(d);
        ProblemDescription bonded = ProblemDescription.of(
                List.of(
                        MaterialRegion.of(left, displacement(first)),
                        MaterialRegion.of(right, displacement(carrying(right, traction(left, first))), "second")),
                Optional.empty(),
                Problems.LEFT_HELD,
                Problems.held("bottom", ""),
                Problems.EXACT_TRACTIONS);
        Mesh box = family.coarsest();
        return bonded.at(
                family.spec(family.firstLevel()),
                box.withCellRegion("second", cell -> box.cellCentroid(cell)[0] > 0.5));
    }

    /** The gradient that has this traction, by Richardson's iteration with half the least compliance at rest. */
    private static double[][] carrying(Material material, double[] traction) {
        int d = traction.length;
        double[][] gradient = gradient(d);
        double stiffest = Arrays.stream(Material.stiffnessAtRest(material.law(), new double[d]))
                .max()
                .orElseThrow();
        for (int step = 0; step < STEPS; step++) {
            double[] missing = MathArrays.ebeSubtract(traction, traction(material, gradient));
            for (int i = 0; i < d; i++) {
                gradient[i][0] += missing[i] / (2 * stiffest);
            }
        }
        return gradient;
    }

    /** σ eₓ, by the symbolic law. */
    private static double[] traction(Material material, double[][] gradient) {
        double[] stress = material.stress(
                new double[gradient.length], material.kinematics().of(gradient));
        return Arrays.stream(material.kinematics().toMatrix(stress))
                .mapToDouble(row -> row[0])
                .toArray();
    }

    private static double[][] gradient(int d) {
        return Arrays.stream(GRADIENT, 0, d).map(row -> Arrays.copyOf(row, d)).toArray(double[][]::new);
    }

    private static Optional<String> displacement(double[][] gradient) {
        int d = gradient.length;
        return Optional.of(new AffineField(new double[d], gradient, Arrays.copyOf(new double[] {0.5}, d)).formula());
    }
}
