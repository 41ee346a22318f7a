package org.hhoverify.internal.catalogue.classic;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.AtDegree;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.check.Reproduction;
import org.hhoverify.internal.experiment.Abilities;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.Noise;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.fields.StressPicture;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Outlines;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Capability;
import org.hhoverify.reports.internal.picture.MeshPicture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The classic benchmarks, for any method that can take them. */
public final class ClassicChecks extends Checks {
    private static final String TENDS =
            "Under refinement, the benchmark's figure tends to its reference, within the method's own discretisation error.";

    /** Three give the limit, and the coarsest shows the way there. */
    private static final int LEVELS = 4;

    /** A method of order 1 needs one more level, and gets it from the start if it has no more cells than this. */
    private static final int MOST_CELLS_AT_FIRST = 20_000;

    /** One more level is taken if the verdict is open, and if it has no more cells than this. */
    private static final int MOST_CELLS = 70_000;

    /** A picture of a finer mesh is large, and shows no more. */
    private static final int MOST_CELLS_DRAWN = 300;

    record Trial(Benchmark benchmark, int degree) {
        @Override
        public String toString() {
            return benchmark.name() + "/2d/k" + degree;
        }
    }

    static Stream<Trial> trials() {
        return trials(Benchmarks.compressible());
    }

    static Stream<Trial> nearlyIncompressible() {
        return trials(List.of(Benchmarks.cookNearlyIncompressible()));
    }

    private static Stream<Trial> trials(List<Benchmark> benchmarks) {
        return benchmarks.stream().flatMap(benchmark -> degrees().map(k -> new Trial(benchmark, k)));
    }

    static Stream<AtDegree<String>> patches() {
        return degrees().map(k -> new AtDegree<>("3d", k));
    }

    /** The quick profile takes the orders 1 and 2, which is one degree of HHO and both of the usual elements. */
    private static Stream<Integer> degrees() {
        MethodUnderTest underTest = Coverage.underTest();
        List<Integer> degrees = Coverage.degrees(2, 3);
        int highestOrder = underTest.profile().choose(2, Integer.MAX_VALUE);
        return degrees.stream()
                .filter(k -> k.equals(degrees.get(0)) || underTest.at(k).order() <= highestOrder);
    }

    @ParameterizedTest
    @MethodSource("trials")
    @Check(id = "classic", claim = Claim.CLASSIC, statement = TENDS)
    void tendsToTheReference(Trial trial) {
        Benchmark benchmark = trial.benchmark();
        MethodAtDegree method = underTest.at(trial.degree());

        String family = benchmark.family() + (getsTriangles(underTest.abilities()) ? "-triangles" : "");
        boolean isSlow = method.order() <= 1 && cells(family, benchmark.level() + 1) <= MOST_CELLS_AT_FIRST;
        int finest = benchmark.level() + (isSlow ? 1 : 0);
        List<Job> jobs = IntStream.rangeClosed(finest - LEVELS + 1, finest)
                .mapToObj(level -> method.job(pose(benchmark, family, level)))
                .toList();
        expect(new CheckDefinition(jobs, (solutions, found) -> {
            List<SolvedProblem> required = jobs.stream().map(solutions).toList();

            Approach approach = new Approach(benchmark.quantity(), benchmark.reference());
            required.forEach(solved -> read(benchmark, solved, approach));
            if (!approach.isDecided() && cells(family, finest + 1) <= MOST_CELLS) {
                Job finer = method.job(pose(benchmark, family, finest + 1));
                // A narrow miss is no verdict without that mesh.
                Optional<SolvedProblem> further = approach.isResolved()
                        ? Optional.of(solutions.apply(finer))
                        : ProblemSequence.further(solutions, finer, evidence);
                further.ifPresent(solved -> read(benchmark, solved, approach));
            }

            evidence.show(new Exhibit.Text("Problem", benchmark.data().replace(". ", ".\n")));
            approach.judge(evidence);
            draw(benchmark.quantity(), required);
        }));
    }

    @ParameterizedTest
    @MethodSource("nearlyIncompressible")
    @Check(id = "classic", topic = Tags.LOCKING, claim = Claim.CLASSIC, statement = TENDS)
    void tendsToTheReferenceWithoutLocking(Trial trial) {
        tendsToTheReference(trial);
    }

    @ParameterizedTest
    @MethodSource("patches")
    @Check(
            id = "classic/brick-patch",
            claim = Claim.CLASSIC,
            statement = "Eight bricks around a moved node, held to an affine displacement, reproduce it to round-off.")
    void reproducesThePatch(AtDegree<String> patch) {
        Mesh bricks = BrickPatch.mesh();
        ProblemDescription affine = ProblemDescription.manufactured(
                Benchmarks.linear(1e6, 0.25), "(2*x + y + 3*z)/1e3; (x - 2*y + z)/1e3; (4*z - x + 2*y)/1e3");
        ProblemSequence once = ProblemSequence.of(List.of(affine.at("eight bricks", bricks)));
        expect(once.check(underTest.at(patch.degree()), Reproduction.TO_ROUND_OFF, solved -> {
            String picture = MeshPicture.svg("Eight bricks around a moved node", Outlines.ofEveryFace(bricks), true);
            evidence.show(new Exhibit.Picture("The patch", picture));
        }));
    }

    /** A hybrid method has its unknowns on faces, and the triangles have three times as many. */
    private static boolean getsTriangles(Abilities solver) {
        boolean isHybrid = solver.declares(Capability.TRACTIONS) || solver.declares(Capability.LOCAL_OPERATORS);
        return solver.takes(Meshes.family("cook-triangles", 0))
                && !(isHybrid && solver.takes(Meshes.family("cook", 0)));
    }

    private static int cells(String family, int level) {
        return Meshes.family(family, 0).cellCount() << (2 * level);
    }

    private static ProblemOnMesh pose(Benchmark benchmark, String family, int level) {
        return benchmark.problem().at(family + ":" + level, Meshes.family(family, level));
    }

    private static void read(Benchmark benchmark, SolvedProblem solved, Approach approach) {
        double value = benchmark.quantity().read(solved);
        double size = MeasuredLevel.meanSize(solved.mesh());
        approach.add(solved.posed().meshName(), size, solved.solution().unknowns(), value, Noise.inOneValue(solved));
    }

    private void draw(QuantityOfInterest quantity, List<SolvedProblem> solves) {
        SolvedProblem solved = solves.stream()
                .filter(one -> one.mesh().cellCount() <= MOST_CELLS_DRAWN)
                .reduce((coarser, finer) -> finer)
                .orElse(solves.get(0));
        String component = quantity.isStress() ? "" + quantity.axis() + quantity.axis() : "xx";
        StressPicture picture =
                StressPicture.of(solved, component, 0, "on " + solved.posed().meshName());
        evidence.show(new Exhibit.Picture("The stress on a coarse mesh", picture.svg()));
    }
}
