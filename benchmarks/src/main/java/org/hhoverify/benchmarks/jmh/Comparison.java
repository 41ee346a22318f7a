package org.hhoverify.benchmarks.jmh;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A run against a stored one. With t a benchmark's time and c its run's calibration, the ratio is (t/c) / (t₀/c₀). Its
 * uncertainty u is the root of the sum of the squares of the four relative errors.
 */
record Comparison(List<Change> changes) {
    /** Relative. It covers what JMH's error does not: each JVM compiles a little differently. */
    static final double TOLERANCE = 0.2;
    /** Bytes a cell. Below this, a change may be a few objects that escape analysis removes in one JVM only. */
    static final double FEW_BYTES = 256;

    /** Relative. With more, a time that seems unchanged could have doubled. */
    static final double MOST_UNCERTAINTY = 0.6;

    enum Verdict {
        UNCHANGED("unchanged"),
        FASTER("faster"),
        SLOWER("REGRESSION: slower"),
        ALLOCATES_MORE("REGRESSION: allocates more"),
        NOISY("inconclusive: too noisy"),
        OTHER_WORK("not compared: another number of cells"),
        NEW("not in the stored run"),
        MISSING("not in this run");

        final String words;

        Verdict(String words) {
            this.words = words;
        }

        boolean isRegression() {
            return this == SLOWER || this == ALLOCATES_MORE;
        }
    }

    /** @param moreBytes allocated for a cell, less the stored figure */
    record Figures(double ratio, double uncertainty, double moreBytes) {}

    record Change(String id, Verdict verdict, Optional<Figures> figures) {}

    static Comparison of(Results now, Results stored) {
        return new Comparison(Stream.concat(now.benchmarks().stream(), stored.benchmarks().stream())
                .map(Measurement::id)
                .distinct()
                .map(id -> change(id, now, stored))
                .toList());
    }

    private static Change change(String id, Results now, Results stored) {
        Measurement after = now.find(id).orElse(null);
        Measurement before = stored.find(id).orElse(null);
        if (after == null || before == null) {
            return new Change(id, after == null ? Verdict.MISSING : Verdict.NEW, Optional.empty());
        }
        if (after.cells() != before.cells()) {
            return new Change(id, Verdict.OTHER_WORK, Optional.empty());
        }
        double uncertainty = Stream.of(after, before, now.calibration(), stored.calibration())
                .mapToDouble(Measurement::relativeError)
                .reduce(0, Math::hypot);
        Figures figures = new Figures(
                now.calibrated(after) / stored.calibrated(before), uncertainty, after.bytes() - before.bytes());
        return new Change(id, judge(figures, before.bytes()), Optional.of(figures));
    }

    private static Verdict judge(Figures figures, double storedBytes) {
        double certain = (1 + TOLERANCE) * (1 + figures.uncertainty());
        if (figures.ratio() > certain) {
            return Verdict.SLOWER;
        }
        if (figures.moreBytes() > TOLERANCE * storedBytes + FEW_BYTES) {
            return Verdict.ALLOCATES_MORE;
        }
        if (figures.ratio() > 1 + TOLERANCE || figures.uncertainty() > MOST_UNCERTAINTY) {
            return Verdict.NOISY;
        }
        return figures.ratio() < 1 / certain ? Verdict.FASTER : Verdict.UNCHANGED;
    }

    /** 1 for a regression; otherwise 3 if noise could hide one, or nothing was compared. */
    int exitCode() {
        if (changes.stream().anyMatch(change -> change.verdict().isRegression())) {
            return 1;
        }
        boolean compared = changes.stream().anyMatch(change -> change.figures().isPresent());
        return compared && changes.stream().noneMatch(change -> change.verdict() == Verdict.NOISY) ? 0 : 3;
    }
}
