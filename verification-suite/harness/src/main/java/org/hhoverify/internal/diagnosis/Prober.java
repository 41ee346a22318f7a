package org.hhoverify.internal.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;

/** Solves probes in one material, at one amplitude and on one mesh, and each of them once. */
final class Prober {
    final MethodAtDegree method;
    final Box box;
    final Material material;
    final double amplitude;
    final Mesh mesh;
    private final int level;
    private final Map<Probe, Reading> readings = new HashMap<>();

    Prober(MethodAtDegree method, Box box, int level, Material material, double amplitude) {
        this(method, box, level, box.at(level), material, amplitude);
    }

    private Prober(MethodAtDegree method, Box box, int level, Mesh mesh, Material material, double amplitude) {
        this.method = method;
        this.box = box;
        this.level = level;
        this.material = material;
        this.amplitude = amplitude;
        this.mesh = mesh;
    }

    /** For the probes that hold the whole boundary, which any body can take. */
    Prober on(Mesh body) {
        return new Prober(method, box, level, body.withFaceRegion("boundary", body::isBoundary), material, amplitude);
    }

    Prober with(Material other, double otherAmplitude) {
        return new Prober(method, box, level, mesh, other, otherAmplitude);
    }

    /** With half the mesh size. */
    Prober refined() {
        return new Prober(method, box, level + 1, material, amplitude);
    }

    /** Fine enough for a smooth displacement to show its order. */
    Prober resolving() {
        return method.order() > 1 ? refined() : refined().refined();
    }

    /** Solves them together, since a solver may take long to start. */
    void prepare(List<Probe> probes) {
        List<Probe> due =
                probes.stream().filter(probe -> !readings.containsKey(probe)).toList();
        List<Job> jobs = due.stream()
                .map(probe -> method.job(new ProblemOnMesh(pose(probe))))
                .toList();
        List<Supplier<Answer>> answers = method.solver().submit(jobs);
        IntStream.range(0, due.size())
                .forEach(i -> readings.put(due.get(i), Reading.of(jobs.get(i).read(answers.get(i)), amplitude)));
    }

    Reading read(Probe probe) {
        return readings.computeIfAbsent(probe, any -> Reading.of(solve(probe), amplitude));
    }

    SolvedProblem solve(Probe probe) {
        return method.solve(pose(probe));
    }

    PosedProblem pose(Probe probe) {
        return probe.in(material, amplitude).on("probe", mesh);
    }

    int dimension() {
        return box.dimension();
    }

    double[] anyPoint() {
        return mesh.cellCentroid(0);
    }

    /** At {@link #anyPoint}. */
    double[] exactStrain(Probe probe) {
        return pose(probe).exact(0).strain(anyPoint());
    }

    Lame lame() {
        return Lame.atRest(material.law(), anyPoint());
    }
}
