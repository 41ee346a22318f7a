package org.hhoverify.internal.catalogue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Outlines;
import org.hhoverify.method.Capability;
import org.hhoverify.reports.internal.picture.MeshPicture;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.local.LocalSpace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.la4j.Vector;

@Inspects(Capability.LOCAL_OPERATORS)
final class MeshChecks extends Checks {

    static Stream<Family> families() {
        return Stream.of(Family.values()).filter(family -> family != Family.DISTORTED_BRICKS);
    }

    @ParameterizedTest
    @MethodSource("families")
    @Check(
            id = "meshes/closed-cells",
            claim = Claim.SETTING,
            statement =
                    "The cells fill the domain, and the faces that the method sees close each cell: Σ_F |F| n_TF = 0.")
    void cellsAreClosedAndFillTheDomain(Family family) {
        MethodAtDegree lowest = underTest.at(underTest.degreesUpTo(0).get(0));
        for (int level = 1; level <= 2; level++) {
            Mesh mesh = family.at(level);
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                double surface = Arrays.stream(mesh.cellFaces(cell))
                        .mapToDouble(mesh::faceMeasure)
                        .sum();
                double gap =
                        mesh.cellMeasure(cell) * meanGradientOfOne(lowest.operators(mesh, cell, Laws.linear(1, 1)));
                evidence.atMost(
                        "gap in a cell", gap / surface, RoundOff.LOCAL, "round-off, relative to the cell's surface");
            }
            double measure = family == Family.LSHAPE ? 3 : 1;
            evidence.atRoundOff("error in the measure", Math.abs(mesh.measure() / measure - 1));
            evidence.show(new Exhibit.Picture(
                    family.spec(level), MeshPicture.svg(family.spec(level), Outlines.of(mesh), false)));
        }
    }

    /** For v = (1, …, 1), the diagonal of the mean of G_T I_T v is Σ_F |F| n_TF / |T|. */
    private static double meanGradientOfOne(LocalOperators operators) {
        LocalSpace space = operators.space();
        Vector one = Vector.zero(space.size());
        for (int c = 0; c < space.dimension(); c++) {
            one.set(c, 1);
            for (int side = 0; side < space.sideCount(); side++) {
                one.set(space.offset(side) + c, 1);
            }
        }
        return operators.gradient().multiply(one).sliceLeft(space.dimension()).norm();
    }
}
