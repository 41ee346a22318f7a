package org.hhoverify.internal.catalogue.selfcheck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.defect.Defect;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.method.Method;

/**
 * Which checks catch which defect. The checks are a small sample of the quick profile, with some of every family, so
 * whatever fails here also fails in {@code hho verify --defect NAME}.
 *
 * @param families those of the whole catalogue
 * @param control the sample's results for the sound method; a check that fails there has caught nothing
 * @param trials for each defect, the results of the sampled checks that ran under it, and that the sound method passes
 */
public record DefectMatrix(List<String> families, List<CheckResult> control, Map<Defect, List<CheckResult>> trials) {
    private static final List<String> SAMPLE = List.of(
            "2d/nonmatching/k1",
            "meshes/closed-cells/2d/nonmatching",
            "quadrature/exactness/2d",
            "operators/commuting/2d",
            "operators/reconstruction/2d",
            "operators/stabilisation-vanishes/2d",
            "2d/hencky-exp",
            "2d/mesh3_1/k1",
            "finite/law-properties/2d/neo-hookean",
            "2d/lshape/k1",
            "classic/lame-cylinder/2d/k1",
            "invariance/units/2d");

    /** Each further law on the same mesh would be solved under every defect, and no defect needs one. */
    private static final List<String> LEFT_OUT = List.of(
            "anisotropic",
            // Under a defect these halve their load many times before they fail, or refine.
            "finite/patch-test",
            "finite/rigid-rotation",
            "finite/objectivity",
            "finite/small-strain-limit",
            "finite/action-and-reaction",
            "finite/error-orders",
            "finite/no-locking",
            "orders/dirichlet/2d/nonmatching/k1/linear",
            "orders/dirichlet/2d/nonmatching/k1/second-order");

    /** Runs the whole sample under each defect, and tells {@code progress} the defect first. */
    public static DefectMatrix measure(long seed, Consumer<Defect> progress) {
        return measure(seed, progress, (defect, id) -> Tags.match(SAMPLE, id) && !Tags.match(LEFT_OUT, id));
    }

    /** The same verdict at a fraction of the cost: each defect meets only its {@link KnownCatches}. */
    static DefectMatrix measureKnownCatches(long seed) {
        return measure(
                seed, defect -> {}, (defect, id) -> KnownCatches.of(defect).contains(id));
    }

    private static DefectMatrix measure(long seed, Consumer<Defect> progress, BiPredicate<Defect, String> meets) {
        MethodUnderTest sound = underTest(Hho.WITH_DEFAULTS, seed);
        Set<String> families = new LinkedHashSet<>();
        List<CheckResult> control = Catalogue.CHECKS.results(sound, id -> {
            families.add(Tags.family(id));
            return Stream.of(Defect.values()).anyMatch(defect -> meets.test(defect, id));
        });

        Map<Defect, List<CheckResult>> trials = new LinkedHashMap<>();
        for (Defect defect : Defect.values()) {
            progress.accept(defect);
            List<String> met = ids(control, Status.PASS).stream()
                    .filter(id -> meets.test(defect, id))
                    .toList();
            MethodUnderTest faulty = underTest(defect.method(MethodOptions.DEFAULTS), seed);
            trials.put(defect, Catalogue.CHECKS.results(faulty, met::contains));
        }
        return new DefectMatrix(List.copyOf(families), control, trials);
    }

    /** The ids of the checks that fail under each defect; an inconclusive one does not count. */
    public Map<Defect, List<String>> caughtBy() {
        Map<Defect, List<String>> caughtBy = new LinkedHashMap<>();
        trials.forEach((defect, results) -> caughtBy.put(defect, ids(results, Status.FAIL)));
        return caughtBy;
    }

    /** A NaN or an exception fails any check that solves, so it does not show that a family sees anything. */
    private long caughtOnFiniteValues(String family) {
        return trials.values().stream()
                .filter(results -> results.stream()
                        .anyMatch(result -> result.status() == Status.FAIL
                                && result.family().equals(family)
                                && result.failsOnItsNumbers()))
                .count();
    }

    /** Records that every defect is caught, and that every family of checks catches one with finite values. */
    public void judge(Evidence evidence) {
        int notPassed = control.size() - ids(control, Status.PASS).size();
        evidence.atMost("sampled checks that the sound method does not pass", notPassed, 0, "the control");
        List<List<String>> rows = new ArrayList<>();
        caughtBy().forEach((defect, ids) -> {
            evidence.atLeast("checks that catch " + defect, ids.size(), 1, "a defect must not pass");
            rows.add(List.of(defect.toString(), defect.description(), String.join(", ", ids)));
        });
        for (String family : families()) {
            evidence.atLeast(
                    "defects caught with finite values by " + family,
                    (double) caughtOnFiniteValues(family),
                    1,
                    "a family that catches nothing proves nothing");
        }
        evidence.show(grid());
        evidence.show(new Exhibit.Grid("The defects", List.of("defect", "what is wrong", "caught by"), rows));
    }

    /** For each defect and each family, how many checks fail; a dash where none ran. */
    public Exhibit.Grid grid() {
        List<List<String>> rows = new ArrayList<>();
        for (Defect defect : trials.keySet()) {
            Stream<String> counts = families().stream().map(family -> count(defect, family));
            rows.add(Stream.concat(Stream.of(defect.toString()), counts).toList());
        }
        return new Exhibit.Grid(
                "Failing checks by defect and family, with a dash where none ran",
                Stream.concat(Stream.of("defect"), families().stream()).toList(),
                rows);
    }

    private String count(Defect defect, String family) {
        List<CheckResult> ran = trials.getOrDefault(defect, List.of()).stream()
                .filter(result -> result.family().equals(family))
                .toList();
        return ran.isEmpty() ? "–" : Integer.toString(ids(ran, Status.FAIL).size());
    }

    private static MethodUnderTest underTest(Method method, long seed) {
        return new MethodUnderTest(method, Profile.QUICK, seed, false);
    }

    private static List<String> ids(List<CheckResult> results, Status status) {
        return results.stream()
                .filter(result -> result.status() == status)
                .map(CheckResult::id)
                .toList();
    }
}
