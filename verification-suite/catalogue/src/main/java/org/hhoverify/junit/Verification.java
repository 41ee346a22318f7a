package org.hhoverify.junit;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.catalogue.engine.Outcomes;
import org.hhoverify.internal.catalogue.law.LawProperties;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.check.Progress;
import org.hhoverify.internal.check.Run;
import org.hhoverify.internal.check.RunPlan;
import org.hhoverify.internal.check.Selection;
import org.hhoverify.internal.check.Suite;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.method.Method;
import org.hhoverify.solver.law.Law;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Gives a method every check that applies to it, as JUnit tests. Immutable.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; myMethodIsRight() {
 *     return Verification.of(new MyMethod()).tests();
 * }
 * </pre>
 *
 * A check that fails or is inconclusive fails its test, and so does a run in which no check applies. One that fails as
 * {@link Method#expectedFailures} declares is skipped, with its numbers. Progress goes to standard error.
 */
public final class Verification {
    private final MethodUnderTest underTest;
    private final List<String> only;
    private final List<String> except;

    private Verification(MethodUnderTest underTest, List<String> only, List<String> except) {
        this.underTest = underTest;
        this.only = only;
        this.except = except;
    }

    /** The quick profile, with the default seed. */
    public static Verification of(Method method) {
        return new Verification(
                new MethodUnderTest(method, Profile.QUICK, MethodUnderTest.DEFAULT_SEED, true), List.of(), List.of());
    }

    /**
     * Checks a law alone, with no mesh: no stress at rest, its moduli there, the stress from the energy, the tangent from
     * the stress, and objectivity at finite strain.
     *
     * @param largestStrain the norm up to which strains are tried, such as 0.3
     * @param linear the law to which it should reduce at small strain, such as {@code Laws.linear(lambda, mu)}
     */
    public static Stream<DynamicNode> testsOfLaw(Law law, int dimension, double largestStrain, Law linear) {
        long seed = MethodUnderTest.DEFAULT_SEED;
        return new LawProperties(law, dimension, largestStrain, Optional.of(linear))
                .results(seed).stream()
                        .map(result -> DynamicTest.dynamicTest(result.id(), () -> Outcomes.signal(result, seed)));
    }

    /** The full profile: more families, degrees and laws. */
    public Verification full() {
        return new Verification(
                new MethodUnderTest(underTest.solver(), Profile.FULL, underTest.seed(), true), only, except);
    }

    public Verification withSeed(long seed) {
        return new Verification(new MethodUnderTest(underTest.solver(), underTest.profile(), seed, true), only, except);
    }

    /** Keeps the checks with one of these tags: an id, or whole segments of one, such as {@code orders} or {@code 2d/voronoi}. */
    public Verification only(String... tags) {
        return new Verification(underTest, List.of(tags), except);
    }

    /** Leaves out the checks with one of these tags, such as {@code locking} for a method that does not claim it. */
    public Verification except(String... tags) {
        return new Verification(underTest, only, List.of(tags));
    }

    /** One container for each family of checks, which runs when JUnit reaches it. Checks that do not apply are skipped. */
    public Stream<DynamicNode> tests() {
        List<Suite.Entry> all = Catalogue.CHECKS.checks(underTest);
        // A tag to leave out may be that of a check which this profile or this method does not have.
        List<String> known =
                except.stream().filter(tag -> Selection.anyHas(all, tag)).toList();
        RunPlan plan = new RunPlan(any -> all, underTest, new Selection(only, known, 1, 1));
        Run run = plan.start(new Progress(
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                plan.share().size()));
        List<CheckResult> done = new CopyOnWriteArrayList<>();
        Stream<DynamicNode> families = plan.share().stream()
                .map(Tags::family)
                .distinct()
                .map(family -> {
                    List<CheckResult> results =
                            run.perform(id -> Tags.family(id).equals(family));
                    done.addAll(results);
                    return DynamicContainer.dynamicContainer(
                            family, results.stream().map(this::test));
                });
        Stream<DynamicNode> declarations = plan.expectedFailures().keySet().stream()
                .map(tag -> DynamicTest.dynamicTest(
                        "something fails under " + tag,
                        () -> Tags.idle(List.of(tag), done).forEach(Assumptions::abort)));
        DynamicNode applied = DynamicTest.dynamicTest(
                "at least one check applied",
                () -> Assertions.assertTrue(
                        done.stream().anyMatch(result -> result.status() != Status.NOT_APPLICABLE),
                        "no check applied to " + underTest.solver().name() + ", so nothing is verified"));
        return Stream.concat(families, Stream.concat(declarations, Stream.of(applied)));
    }

    private DynamicTest test(CheckResult result) {
        return DynamicTest.dynamicTest(result.id(), () -> Outcomes.signal(result, underTest.seed()));
    }
}
