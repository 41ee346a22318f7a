package org.hhoverify.internal.compare;

import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.Problem;

/** Methods of a user that answer badly, or not at all. */
public final class Impostors {
    private Impostors() {}

    /** Zero everywhere, so its relative errors are one. */
    public static class Idle implements Method {
        double value() {
            return 0;
        }

        @Override
        public Solution solve(Problem problem, int degree) {
            return new Solution() {
                @Override
                public double[] displacement(int cell, double[] x) {
                    return new double[] {value(), 0};
                }

                @Override
                public double[][] strain(int cell, double[] x) {
                    return new double[2][2];
                }

                @Override
                public int unknowns() {
                    return 1;
                }
            };
        }
    }

    public static final class NotANumber extends Idle {
        @Override
        double value() {
            return Double.NaN;
        }
    }

    public static final class Crash implements Method {
        @Override
        public Solution solve(Problem problem, int degree) {
            throw new IllegalStateException("<script>boom</script>");
        }
    }
}
