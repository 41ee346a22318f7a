package org.hhoverify.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.law.Mandel;

/**
 * Two layers of two materials, drawn out across their interface. An error from wrong data stays as the mesh is refined,
 * and one from the cells at the interface falls.
 */
final class LayersProbe {
    /** For half the mesh size: between the 1 of an error that stays and the 2 of one in a row of cells. */
    private static final double LEAST_FALL = 1.4;

    /** Each step gains a factor that is the law's departure from linearity. */
    private static final int SECANT_STEPS = 200;

    private final Prober prober;
    private final List<Material> materials;

    /** Only named laws are sure to be isotropic, as a stretch across layers needs. Others get their moduli at rest. */
    LayersProbe(Prober prober, List<Material> two) {
        this.prober = prober;
        materials = two.stream()
                .map(one -> Material.names().contains(one.name()) && one.kinematics() == prober.material.kinematics()
                        ? one
                        : Lame.atRest(one.law(), prober.anyPoint()).material())
                .toList();
    }

    Optional<Diagnosis> fault(double noise) {
        double tolerance =
                noise + (materials.stream().allMatch(one -> one.law().isLinear()) ? 0 : LawProbes.STOPPING_ERROR);
        double stress = Math.min(stress(0, prober.amplitude), stress(1, prober.amplitude));
        IntFunction<String> drawn = layer -> Probe.number(strain(layer, stress)) + "*(x - 0.5)";
        String layers = "One material is right, but in layers of '"
                + materials.get(0).description() + "' and '" + materials.get(1).description() + "' ";
        double error = error(1, drawn, tolerance);
        if (error > 0) {
            String seen =
                    layers + "with no load, the displacement is off by " + Numbers.brief(error, 2) + " of its size";
            return Optional.of(
                    stays(error, drawn, tolerance)
                            ? new Diagnosis(Cause.MODULI, seen + ": a region does not get its own law or moduli.")
                            : new Diagnosis(
                                    Cause.INTERFACE,
                                    seen
                                            + ". That falls on a finer mesh, so each region has its moduli, but something that should jump between them is continuous: a pressure, as in Taylor–Hood elements, or moduli that are averaged at nodes."));
        }
        // The layers' stresses curve opposite ways, so their body forces differ in sign.
        IntFunction<String> weighed = layer -> drawn.apply(layer) + (layer == 0 ? "*(0.5 + x)" : "*(1.5 - x)");
        double loaded = error(1, weighed, tolerance);
        return loaded > 0 && stays(loaded, weighed, tolerance)
                ? Optional.of(new Diagnosis(
                        Cause.BODY_FORCE,
                        layers + "under two body forces, the displacement is off by " + Numbers.brief(loaded, 2)
                                + " of its size: a region does not get its own force."))
                : Optional.empty();
    }

    private boolean stays(double error, IntFunction<String> exact, double tolerance) {
        return LEAST_FALL * error(2, exact, tolerance) > error;
    }

    /** Relative; zero if it is noise, or if the solver does not take the problem. */
    private double error(int level, IntFunction<String> exact, double tolerance) {
        Mesh whole = prober.box.halved().at(level);
        Mesh mesh = whole.withCellRegion("second", cell -> whole.cellCentroid(cell)[0] > 0.5);
        String across = "; 0".repeat(mesh.dimension() - 1);
        List<MaterialRegion> layers = List.of(
                MaterialRegion.of(materials.get(0), Optional.of(exact.apply(0) + across)),
                MaterialRegion.of(materials.get(1), Optional.of(exact.apply(1) + across), "second"));
        PosedProblem posed = ProblemDescription.of(layers, Optional.empty()).on("probe", mesh);
        if (prober.method.obstacle(posed).isPresent()) {
            return 0;
        }
        Reading reading = Reading.of(prober.method.solve(posed), prober.amplitude);
        return reading.error() > tolerance + reading.allowance() ? reading.relativeError() : 0;
    }

    /** Of a layer that cannot widen. */
    private double stress(int layer, double strain) {
        double[] tensor = new double[Mandel.size(prober.dimension())];
        tensor[0] = strain;
        return materials.get(layer).stress(prober.anyPoint(), tensor)[0];
    }

    private double strain(int layer, double stress) {
        double strain = prober.amplitude;
        for (int step = 0; step < SECANT_STEPS; step++) {
            strain *= stress / stress(layer, strain);
        }
        return strain;
    }
}
