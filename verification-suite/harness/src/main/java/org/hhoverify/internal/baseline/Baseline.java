package org.hhoverify.internal.baseline;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.internal.result.Tags;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.reports.internal.text.Fingerprint;
import org.hhoverify.reports.internal.text.Numbers;

/** The errors, orders, Newton counts and expected failures of an earlier run. */
public final class Baseline {
    /** Earlier releases gave a costly solver the problems for few digits under the ids of the plain ones. */
    private static final String FIRST_WITH_FEW_DIGITS = "0.3.0";

    private final BaselineFile stored;

    private Baseline(BaselineFile stored) {
        this.stored = stored;
    }

    /** A file that is missing, damaged or of a newer version is bad input. */
    public static Baseline read(Path file) {
        if (!Files.exists(file)) {
            throw new BadInputException(file + ": there is no such baseline; create it with --update-baseline");
        }
        return new Baseline(BaselineFile.read(file));
    }

    /** Whether a costly solver must get the problems for few digits to be compared with it. */
    public boolean predatesFewDigits() {
        return precedes(stored.release(), FIRST_WITH_FEW_DIGITS);
    }

    /** What a run records of the baseline that it is compared with. */
    public String digest() {
        return Fingerprint.of(stored.text());
    }

    /** The run, with one more check for each case on either side. To fail early on a bad file, read it before the run. */
    public RunResult applyTo(RunResult run) {
        RunInfo info = run.info();
        List<CheckResult> checks = new ArrayList<>(run.checks());
        // What another method or profile lacks was not added by a release.
        String earlier = isLike(info) && precedes(stored.release(), info.version()) ? stored.release() : null;
        for (CheckResult check : run.checks()) {
            String id = caseOf(check.id());
            Map<String, Double> outOfBounds = stored.expectedFailures().get(id);
            boolean wasRecorded = stored.cases().containsKey(id) || outOfBounds != null;
            if (wasRecorded || !check.series().isEmpty() || check.failedAsExpected()) {
                checks.add(Comparison.of(id, series(check), outOfBounds, check, earlier));
            }
        }
        // No shard owns a case that is not planned, so the first one speaks for all.
        if (info.shardIndex() == 1) {
            String origin = isLike(info) ? "" : " (the baseline is of " + origin() + ")";
            for (String id : vanishedFrom(run)) {
                checks.add(Comparison.vanished(id, Status.FAIL, "no check has its id" + origin));
            }
        }
        return new RunResult(info, run.planned(), checks, run.diagnosis(), run.untested());
    }

    /**
     * Records the run in the file, which need not exist. Cases that the run did not select stay, and so do the digits
     * of those that did not move. A run with a failed check, a missing result or a seeded defect changes nothing.
     *
     * @param run as the catalogue left it, not yet compared with a baseline
     * @return what was done or why not, in one line for the user
     * @throws BadInputException if the file is no baseline, or the update would mix or replace what does not belong together
     */
    public static String update(Path file, RunResult run) {
        RunInfo info = run.info();
        String refused = "Baseline " + file + " not updated: ";
        if (run.status() == Status.FAIL || !info.defect().isEmpty()) {
            return refused + "a run with " + (info.defect().isEmpty() ? "failed checks" : "a seeded defect")
                    + " is never recorded.";
        }
        Baseline old = Files.exists(file)
                ? read(file)
                : new Baseline(BaselineFile.empty(info.version(), info.method(), info.profile()));
        for (CheckResult check : run.checks()) {
            if (Comparison.lacksAResult(old.series(check), check)) {
                return refused + "a result of " + check.id() + " is missing.";
            }
        }
        old.requireReplaceable(file, run);
        BaselineFile next = old.with(run);
        if (next.cases().isEmpty() && next.expectedFailures().isEmpty()) {
            return refused + "the run measured no series of errors.";
        }
        try {
            AtomicFiles.writeString(file, next.text());
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write " + file + ": " + AtomicFiles.cause(unwritable), unwritable);
        }
        long expected =
                run.checks().stream().filter(CheckResult::failedAsExpected).count();
        return "Baseline " + file + ": " + changes(old.stored.cases(), next.cases())
                + (expected == 0 ? "." : "; it holds " + Numbers.count(expected, "expected failure") + " of this run.");
    }

    private static String changes(Map<String, List<Recorded>> old, Map<String, List<Recorded>> now) {
        long kept = now.entrySet().stream().filter(old.entrySet()::contains).count();
        long removed = old.keySet().stream().filter(id -> !now.containsKey(id)).count();
        return Numbers.count(now.size() - kept, "case") + " recorded, " + kept + " kept, " + removed + " removed";
    }

    private void requireReplaceable(Path file, RunResult run) {
        RunInfo info = run.info();
        if (!isLike(info) && info.leavesChecksOut()) {
            throw new BadInputException(file + " is of " + origin() + ", and this run of "
                    + describe(info.method(), info.profile()) + "; only a whole run can replace it");
        }
        String suite = info.study().isEmpty() ? "the catalogue" : "study/" + info.study();
        List<String> replaced = info.leavesChecksOut()
                ? vanishedFrom(run)
                : Stream.concat(stored.cases().keySet().stream(), stored.expectedFailures().keySet().stream())
                        .toList();
        for (String id : replaced) {
            String other = id.startsWith("study/") ? "study/" + id.split("/", -1)[1] : "the catalogue";
            if (!other.equals(suite)) {
                throw new BadInputException(file + " holds cases of " + other + ", which a run of " + suite
                        + " would delete; name another file");
            }
        }
    }

    private BaselineFile with(RunResult run) {
        RunInfo info = run.info();
        // A partial run leaves new cases unrecorded, and they must stay new.
        BaselineFile next = BaselineFile.empty(
                info.leavesChecksOut() ? stored.release() : info.version(), info.method(), info.profile());
        if (info.leavesChecksOut()) {
            next.cases().putAll(stored.cases());
            next.expectedFailures().putAll(stored.expectedFailures());
            vanishedFrom(run).forEach(next.cases()::remove);
        }
        for (CheckResult check : run.checks()) {
            String id = new Baseline(next).caseOf(check.id());
            next.cases().remove(id);
            next.expectedFailures().remove(id);
            if (!check.series().isEmpty()) {
                next.cases().put(id, Comparison.hasMoved(series(check), check) ? Recorded.of(check) : series(check));
            }
            // One that passes is recorded too, lest a later failure pass for new.
            if (check.status() != Status.NOT_APPLICABLE
                    && info.expectedFailures().keySet().stream().anyMatch(check::hasTag)) {
                next.expectedFailures().put(id, Recorded.outOfBounds(check));
            }
        }
        return next;
    }

    private String caseOf(String check) {
        return predatesFewDigits() ? check.replaceFirst(Tags.FEW_DIGITS + "$", "") : check;
    }

    private List<Recorded> series(CheckResult check) {
        return stored.cases().getOrDefault(caseOf(check.id()), List.of());
    }

    /** The cases that the run selects, but that are not in its plan. */
    private List<String> vanishedFrom(RunResult run) {
        Set<String> present = new HashSet<>();
        run.planned().forEach(id -> present.add(caseOf(id)));
        run.checks().forEach(check -> present.add(caseOf(check.id())));
        return stored.cases().keySet().stream()
                .filter(id -> !present.contains(id) && run.info().selects(id))
                .toList();
    }

    /** A build without a number, as from class folders, comes after every release. */
    private static boolean precedes(String release, String other) {
        String numbered = "\\d+(\\.\\d+)*(-\\w+)?";
        return release.matches(numbered)
                && (!other.matches(numbered) || Version.parse(release).compareTo(Version.parse(other)) < 0);
    }

    private boolean isLike(RunInfo info) {
        return stored.method().equals(info.method()) && stored.profile().equals(info.profile());
    }

    private String origin() {
        return describe(stored.method(), stored.profile());
    }

    private static String describe(String method, String profile) {
        return "method '" + method + "' with profile '" + profile + "'";
    }
}
