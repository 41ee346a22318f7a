package org.hhoverify.internal.catalogue.engine;

import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Tells a test engine how a check ended. */
public final class Outcomes {
    private Outcomes() {}

    /** Returns for a pass alone. An inconclusive check fails a build, because it has shown nothing. */
    public static void signal(CheckResult result, long seed) {
        if (result.verdict().isProblem()) {
            throw new AssertionFailedError(
                    result.id() + (result.status() == Status.FAIL ? " failed" : " is inconclusive") + " with seed "
                            + seed + ": " + result.reason());
        }
        if (result.status() != Status.PASS) {
            throw new TestAbortedException(result.id() + ": " + result.explanation());
        }
    }
}
