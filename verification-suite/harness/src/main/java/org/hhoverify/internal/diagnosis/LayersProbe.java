package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.text.Numbers;

/** Two layers of two materials, drawn out with no load. Their strains tell whether each got its own moduli. */
final class LayersProbe {
    private LayersProbe() {}

    static Optional<Diagnosis> fault(Prober prober, Lame left, Lame right, double tolerance) {
        Mesh whole = prober.box.halved().at(1);
        Mesh mesh = whole.withCellRegion("second", cell -> whole.cellCentroid(cell)[0] > 0.5);
        double stress = prober.amplitude * Math.min(left.constrained(), right.constrained());
        PosedProblem posed = ProblemDescription.of(
                        List.of(layer(left, stress, mesh), layer(right, stress, mesh, "second")), Optional.empty())
                .on("probe", mesh);
        if (prober.method.obstacle(posed).isPresent()) {
            return Optional.empty();
        }
        Reading reading = Reading.of(prober.method.solve(posed), prober.amplitude);
        return reading.error() > tolerance + reading.allowance()
                ? Optional.of(new Diagnosis(
                        Cause.MODULI,
                        "One material is right, but in layers of " + left.describe(4) + " and "
                                + right.describe(4) + " with no load, the strain is off by "
                                + Numbers.brief(reading.scatter(), 2)
                                + " of its size: a region does not get its own moduli."))
                : Optional.empty();
    }

    private static MaterialRegion layer(Lame lame, double stress, Mesh mesh, String... region) {
        String exact = Probe.number(stress / lame.constrained()) + "*(x - 0.5)" + "; 0".repeat(mesh.dimension() - 1);
        return MaterialRegion.of(lame.material(), Optional.of(exact), region);
    }
}
