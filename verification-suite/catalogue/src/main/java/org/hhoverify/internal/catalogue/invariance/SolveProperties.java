package org.hhoverify.internal.catalogue.invariance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.PropertyChecks;
import org.hhoverify.internal.catalogue.problem.Agreement;
import org.hhoverify.internal.catalogue.problem.Deviation;
import org.hhoverify.internal.catalogue.problem.Vectors;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.QuadratureRule;
import org.hipparchus.util.MathArrays;

/** Identities between whole solves. A subclass gives the dimension. */
abstract class SolveProperties extends PropertyChecks {
    /** Of a unit of length: from micrometres to thousands of kilometres, for a body of a metre. */
    private static final int LENGTH_DECADES = 6;

    /** Of a unit of stress, and of a load: steel in pascals is 2e11. */
    private static final int STRESS_DECADES = 12;

    private final Settings settings;

    SolveProperties(int dimension) {
        super(dimension);
        settings = new Settings(underTest.abilities(), dimension);
    }

    @Override
    protected final int tries() {
        Profile profile = underTest.profile();
        if (underTest.abilities().costly()) {
            return profile.choose(2, 4);
        }
        return dimension == 2 ? profile.choose(10, 100) : profile.choose(3, 30);
    }

    /** Three angles in degrees, and a distance in body sizes. */
    @Provide
    Arbitrary<RandomProblem> motions() {
        return RandomProblem.any(
                settings.linearOnWholeCells(), List.of(evenly(0, 359), evenly(0, 359), evenly(0, 359), evenly(0, 100)));
    }

    @Property
    @Check(
            id = "invariance/rigid-motion",
            claim = Claim.INVARIANCE,
            statement = "A problem that is rotated and translated has the solution rotated and translated.")
    void solutionFollowsARigidMotion(@ForAll("motions") RandomProblem problem) {
        Frame frame = Frame.original(dimension).turned(0, 1, problem.choice(0));
        if (dimension == 3) {
            frame = frame.turned(1, 2, problem.choice(1)).turned(0, 1, problem.choice(2));
        }
        double[] direction = Arrays.copyOf(new double[] {0.8, -0.5, -0.3}, dimension);
        compare(problem, false, frame.shifted(MathArrays.scale(problem.choice(3), direction)));
    }

    /** The axis that is reversed. */
    @Provide
    Arbitrary<RandomProblem> mirrors() {
        return RandomProblem.any(settings.linearOnWholeCells(), List.of(evenly(0, dimension - 1)));
    }

    @Property
    @Check(
            id = "invariance/mirror",
            claim = Claim.INVARIANCE,
            statement = "A problem that is mirrored, with its sliding support, has the mirrored solution.")
    void solutionIsMirrored(@ForAll("mirrors") RandomProblem problem) {
        Frame original = Frame.original(dimension);
        int axis = problem.choice(0);
        // The second mirror takes the support in y to x or to z.
        compare(problem, true, original.mirrored(axis, axis), original.mirrored(1, axis == 2 ? 2 : 0));
    }

    @Provide
    Arbitrary<RandomProblem> numberings() {
        return RandomProblem.any(settings.linearOnWholeCells(), List.of(evenly(1, 99)));
    }

    @Property
    @Check(
            id = "invariance/numbering",
            claim = Claim.INVARIANCE,
            statement = "The solution does not depend on the numbers of the vertices, faces and cells.")
    void solutionIgnoresTheNumbering(@ForAll("numberings") RandomProblem problem) {
        compare(problem, true, Frame.original(dimension).renumbered(problem.choice(0)));
    }

    /** The decades of length and of stress, and whether they go opposite ways. */
    @Provide
    Arbitrary<RandomProblem> units() {
        // An absolute threshold shows only near the extreme, and a costly solver gets two tries.
        Arbitrary<Integer> ofStress = decades(STRESS_DECADES).map(decades -> Math.min(4 * decades, STRESS_DECADES));
        return RandomProblem.any(
                settings.anyLawOnWholeCells(), List.of(decades(LENGTH_DECADES), ofStress, evenly(0, 1)));
    }

    @Property
    @Check(
            id = "invariance/units",
            claim = Claim.INVARIANCE,
            statement =
                    "The solution does not depend on the units, with lengths from 1e-6 to 1e6 and moduli from 1e-12 to 1e12.")
    void solutionIgnoresTheUnits(@ForAll("units") RandomProblem problem) {
        double length = Math.pow(10, problem.choice(0));
        double stress = Math.pow(10, problem.choice(2) == 0 ? problem.choice(1) : -problem.choice(1));
        Frame original = Frame.original(dimension);
        compare(problem, true, original.inUnits(length, stress), original.inUnits(1 / length, 1 / stress));
    }

    /** The decades by which the sum is made smaller, and larger. */
    @Provide
    Arbitrary<RandomProblem> sums() {
        return RandomProblem.any(settings.linearOnAnyCells(), List.of(decades(STRESS_DECADES)));
    }

    @Property
    @Check(
            id = "invariance/superposition",
            claim = Claim.INVARIANCE,
            statement =
                    "Under the linear law, a combination of loads and support motions has that combination of the solutions, however small or large.")
    void solutionsAddUp(@ForAll("sums") RandomProblem problem) {
        Random random = problem.random();
        Loading first = Loading.random(dimension, random);
        Loading second = Loading.random(dimension, random);
        double size = Math.pow(10, problem.choice(0));
        double[][] weights = {{0.7 / size, -1.3 / size}, {-0.4 * size, 0.9 * size}};
        Stream<Loading> sums = Stream.of(weights).map(w -> first.combined(w[0], w[1], second));
        Stream<Loading> all = Stream.concat(Stream.of(first, second), sums);
        expect(problem.degree(), all.map(problem::posed), solves -> compareSums(weights, solves));
    }

    private void compareSums(double[][] weights, List<SolvedProblem> solves) {
        SolvedProblem first = solves.get(0);
        SolvedProblem second = solves.get(1);
        for (int sum = 0; sum < weights.length; sum++) {
            double[] w = weights[sum];
            SolvedProblem found = solves.get(2 + sum);
            Deviation displacement = new Deviation();
            Deviation stress = new Deviation();
            forEachPoint(found.mesh(), (cell, x) -> {
                double[] u = first.solution().displacement(cell, x);
                double[] v = second.solution().displacement(cell, x);
                displacement.add(found.solution().displacement(cell, x), Vectors.combined(w[0], u, w[1], v));
                stress.add(
                        found.stress(cell, x),
                        Vectors.combined(w[0], first.stress(cell, x), w[1], second.stress(cell, x)));
            });
            record("displacement", displacement.relative(), found);
            record("stress", stress.relative(), found);
        }
    }

    /** On a cell that a method may split, no rule of the whole cell integrates its displacement. */
    @Provide
    Arbitrary<RandomProblem> loads() {
        return RandomProblem.any(settings.gradedOnWholeCells(), List.of());
    }

    @Property
    @Check(
            id = "invariance/reciprocity",
            claim = Claim.INVARIANCE,
            statement =
                    "Under a linear law, each of two loads does the same work on the displacement of the other (Betti).")
    void workIsReciprocal(@ForAll("loads") RandomProblem problem) {
        Random random = problem.random();
        Stream<Loading> loads = Stream.of(Loading.uniform(dimension, random), Loading.uniform(dimension, random));
        expect(problem.degree(), loads.map(problem::posed), this::compareWorks);
    }

    private void compareWorks(List<SolvedProblem> solves) {
        double[][] work = solves.stream()
                .map(loaded -> solves.stream()
                        .mapToDouble(moved -> Work.of(loaded.posed().problem(), moved))
                        .toArray())
                .toArray(double[][]::new);
        // By Cauchy and Schwarz, the root bounds both mutual works, which may themselves be near zero.
        record("mutual work", Math.abs(work[0][1] - work[1][0]) / Math.sqrt(work[0][0] * work[1][1]), solves.get(0));
    }

    @Property
    @Check(
            id = "invariance/clapeyron",
            claim = Claim.INVARIANCE,
            statement =
                    "Under a linear law, the work of the loads is twice the stored energy, plus s(u, u) in a hybrid method (Clapeyron).")
    void workIsTwiceTheEnergy(@ForAll("loads") RandomProblem problem) {
        if (underTest.abilities().weakSupports()) {
            throw new NotApplicable(
                    underTest.solver().name() + " has weak supports, which move and take a share of the work");
        }
        Loading loading = Loading.uniform(dimension, problem.random());
        expect(problem.degree(), problem.posed(loading), this::compareWithTheEnergy);
    }

    private void compareWithTheEnergy(SolvedProblem solved) {
        // With reduced integration or a pressure of its own, a method does not store the energy of its strain.
        if (solved.solution().reportedEnergy().isEmpty()
                && !solved.declares(Capability.ENERGY)
                && !solved.declares(Capability.LOCAL_OPERATORS)) {
            throw NotApplicable.lacking(underTest.solver(), Capability.ENERGY);
        }
        double work = Work.of(solved.posed().problem(), solved);
        double stored = 2 * solved.energy().orElseThrow() + Work.ofStabilisation(solved);
        record("work", Deviation.of(stored, work).relative(), solved);
    }

    /** Every figure of the solve in each frame is the image of the original's. */
    private void compare(RandomProblem problem, boolean slides, Frame... frames) {
        Loading loading = Loading.random(dimension, problem.random());
        Stream<Frame> all = Stream.concat(Stream.of(Frame.original(dimension)), Stream.of(frames));
        expect(problem.degree(), all.map(frame -> problem.posed(loading, frame, slides)), solves -> {
            for (int i = 0; i < frames.length; i++) {
                compare(solves.get(0), frames[i], solves.get(i + 1));
            }
        });
    }

    private void compare(SolvedProblem original, Frame frame, SolvedProblem image) {
        int[] cells = frame.numbers(original.mesh().cellCount());
        Deviation displacement = new Deviation();
        Deviation strain = new Deviation();
        Deviation stress = new Deviation();
        forEachPoint(original.mesh(), (cell, x) -> {
            double[] y = frame.point(x);
            displacement.add(
                    image.solution().displacement(cells[cell], y),
                    frame.vector(frame.length(), original.solution().displacement(cell, x)));
            strain.add(
                    Mandel.of(image.solution().strain(cells[cell], y)),
                    Mandel.of(frame.tensor(1, original.solution().strain(cell, x))));
            stress.add(
                    image.stress(cells[cell], y),
                    Mandel.of(frame.tensor(frame.stress(), Mandel.toMatrix(original.stress(cell, x)))));
        });
        record("displacement", displacement.relative(), image);
        record("strain", strain.relative(), image);
        record("stress", stress.relative(), image);
        double force = frame.stress() * Math.pow(frame.length(), dimension - 1);
        original.energy().ifPresent(energy -> {
            Deviation deviation = Deviation.of(image.energy().orElseThrow(), force * frame.length() * energy);
            record("energy", deviation.relative(), image);
        });
        // Against the largest stress on the unit side, since the loads may nearly cancel in the reaction.
        original.reaction(RandomProblem.SUPPORT).ifPresent(reaction -> {
            double[] found = image.reaction(RandomProblem.SUPPORT).orElseThrow();
            double distance = MathArrays.distance(found, frame.vector(force, reaction));
            record("reaction", distance / (stress.size() * force / frame.stress()), image);
        });
    }

    private void record(String figure, double relative, SolvedProblem solved) {
        Agreement.record(evidence, "relative difference in the " + figure, relative, solved);
    }

    /** Two points inside each cell, off its centre. */
    private static void forEachPoint(Mesh mesh, BiConsumer<Integer, double[]> action) {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            QuadratureRule rule = Spaces.cellRule(mesh, cell, 2);
            action.accept(cell, rule.point(0));
            action.accept(cell, rule.point(rule.size() - 1));
        }
    }

    /** Half the tries take the extreme, where an absolute threshold is surest to show. */
    private static Arbitrary<Integer> decades(int most) {
        return evenly(0, 2 * most).map(decades -> Math.min(decades, most));
    }
}
