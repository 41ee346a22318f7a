package org.hhoverify.internal.catalogue;

import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.check.Check;
import org.hhoverify.internal.check.Checks;
import org.hhoverify.internal.check.Claim;
import org.hhoverify.internal.check.RoundOff;
import org.hhoverify.internal.measure.Outlines;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.picture.MeshPicture;
import org.hhoverify.solver.internal.hho.Scheme;
import org.hhoverify.solver.internal.hho.Settings;
import org.hhoverify.solver.internal.hho.Side;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class MeshChecks extends Checks {
    @ParameterizedTest
    @EnumSource
    @Check(
            id = "meshes/closed-cells",
            claim = Claim.SETTING,
            statement =
                    "The cells fill the domain, and the faces that the method sees close each cell: Σ_F |F| n_TF = 0.")
    void cellsAreClosedAndFillTheDomain(Family family) {
        Scheme scheme = subject.hybrid().scheme(Settings.ofDegree(1));
        for (int level = 1; level <= 2; level++) {
            Mesh mesh = family.at(level);
            double measure = family == Family.LSHAPE ? 3 : 1;
            evidence.atMost(
                    "error in the measure", Math.abs(mesh.measure() / measure - 1), RoundOff.LOCAL, "round-off");
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                double[] gap = new double[mesh.dimension()];
                double surface = 0;
                for (Side side : scheme.sides(mesh, cell)) {
                    gap = MathArrays.ebeAdd(gap, MathArrays.scale(side.measure(), side.normal()));
                    surface += side.measure();
                }
                evidence.atMost(
                        "gap in a cell",
                        MathArrays.safeNorm(gap) / surface,
                        RoundOff.LOCAL,
                        "round-off, relative to the cell's surface");
            }
            evidence.show(new Exhibit.Picture(
                    family.spec(level), MeshPicture.svg(family.spec(level), Outlines.of(mesh), false)));
        }
    }
}
