package org.hhoverify.internal.catalogue.scoreboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Environment;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Tags;

/**
 * One method at one degree, in one dimension.
 *
 * @param checks those that applied
 * @param cost empty if that solve failed
 */
public record Score(
        String name, String version, int degree, int dimension, List<CheckResult> checks, Optional<Cost> cost) {
    /** Those that every solver can take, and that tell elements apart. */
    private static final List<String> FAMILIES = List.of(
            "patch/affine",
            "patch/polynomial",
            "supports",
            "orders/dirichlet",
            "orders/mixed",
            "locking/uniform",
            "locking/tractions",
            "classic");

    private static final List<Integer> DEGREES = List.of(1, 2);

    /** Of one solve of the same problem, on the first of two meshes that the method takes. */
    public record Cost(String mesh, int unknowns, double relativeStrainError, double seconds) {}

    /** Runs the checks, or those that {@code only} selects, and gives a score wherever one applied. */
    public static List<Score> of(String name, Solver solver, List<String> only) {
        MethodUnderTest underTest = new MethodUnderTest(solver, Profile.QUICK, MethodUnderTest.DEFAULT_SEED, false);
        Predicate<String> scored = id -> Tags.match(FAMILIES, id)
                && (only.isEmpty() || Tags.match(only, id))
                && DEGREES.stream().anyMatch(k -> (id + "/").contains("/k" + k + "/"));
        String version = Methods.REGISTRY.builtIn().contains(name)
                ? "HHO Verify " + Environment.version()
                : solver.version().orElse("");
        List<CheckResult> results = Catalogue.CHECKS.results(underTest, scored);
        List<Score> scores = new ArrayList<>();
        for (int d = 2; d <= 3; d++) {
            for (int k : DEGREES) {
                List<String> tags = List.of("/" + d + "d/", "/k" + k + "/");
                List<CheckResult> own = results.stream()
                        .filter(check -> check.status() != Status.NOT_APPLICABLE
                                && tags.stream().allMatch((check.id() + "/")::contains))
                        .toList();
                if (!own.isEmpty()) {
                    scores.add(new Score(name, version, k, d, own, cost(underTest.at(k), d)));
                }
            }
        }
        return scores;
    }

    /** The better of two solves, since the first may wait for a compiler. */
    private static Optional<Cost> cost(MethodAtDegree method, int d) {
        ProblemDescription problem = Problems.dirichlet(CatalogueLaw.LINEAR.material(d), Problems.wavesAlone(d, 1));
        List<Family> families = d == 2
                ? List.of(Family.TRIANGULAR, Family.QUADRANGULAR)
                : List.of(Family.TETRAHEDRAL, Family.HEXAHEDRAL);
        try {
            return families.stream()
                    .map(family -> family.pose(problem, d == 2 ? 3 : 2).posed())
                    .filter(posed -> method.obstacle(posed).isEmpty())
                    .findFirst()
                    .map(posed -> {
                        double first = method.solve(posed).seconds();
                        SolvedProblem solved = method.solve(posed);
                        Errors errors = Errors.ofValues(solved);
                        double error = errors.strain() / errors.strainNorm();
                        double seconds = Math.min(first, solved.seconds());
                        return new Cost(posed.meshName(), solved.solution().unknowns(), error, seconds);
                    });
        } catch (RuntimeException failsItsChecksToo) {
            return Optional.empty();
        }
    }

    List<CheckResult> family(String family) {
        return checks.stream().filter(check -> check.family().equals(family)).toList();
    }
}
