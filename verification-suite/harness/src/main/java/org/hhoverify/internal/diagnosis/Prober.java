package org.hhoverify.internal.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.mesh.Mesh;

/** Solves probes in one material, at one amplitude and on one mesh, and each of them once. */
final class Prober {
    private final Solves solves;
    private final Box box;
    private final int level;
    private final Mesh mesh;
    private final Material material;
    private final double amplitude;
    private final Map<Probe, Reading> readings = new HashMap<>();

    Prober(Solves solves, Box box, int level, Material material, double amplitude) {
        this.solves = solves;
        this.box = box;
        this.level = level;
        this.material = material;
        this.amplitude = amplitude;
        mesh = box.at(level);
    }

    Prober with(Material other, double otherAmplitude) {
        return new Prober(solves, box, level, other, otherAmplitude);
    }

    /** With half the mesh size. */
    Prober refined() {
        return new Prober(solves, box, level + 1, material, amplitude);
    }

    /** Fine enough for a smooth displacement to show its order. */
    Prober resolving() {
        return experiment().order() > 1 ? refined() : refined().refined();
    }

    /** Solves them together, since a command may take long to start. */
    void prepare(List<Probe> probes) {
        List<Probe> due =
                probes.stream().filter(probe -> !readings.containsKey(probe)).toList();
        List<SolvedProblem> solved = solves.all(due.stream().map(this::pose).toList());
        IntStream.range(0, due.size()).forEach(i -> readings.put(due.get(i), Reading.of(solved.get(i), amplitude)));
    }

    Reading read(Probe probe) {
        return readings.computeIfAbsent(probe, any -> Reading.of(solve(probe), amplitude));
    }

    SolvedProblem solve(Probe probe) {
        return solves.one(pose(probe));
    }

    PosedProblem pose(Probe probe) {
        return probe.in(material, amplitude).on("probe", mesh);
    }

    MethodAtDegree experiment() {
        return solves.experiment();
    }

    Box box() {
        return box;
    }

    int dimension() {
        return box.dimension();
    }

    Material material() {
        return material;
    }

    double amplitude() {
        return amplitude;
    }

    double[] anyPoint() {
        return mesh.cellCentroid(0);
    }

    Lame lame() {
        return Lame.atRest(material.law(), anyPoint());
    }
}
