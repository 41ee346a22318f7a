package org.hhoverify.internal.defect;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.newton.Equilibrium;
import org.hhoverify.solver.internal.newton.Newton;
import org.hhoverify.solver.internal.newton.State;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;

/** Defects in reading the problem, in iterating, and in handing the result back. */
final class SolveDefects {
    private SolveDefects() {}

    static Method wrongNeumannSign(Defective.Seed seed) {
        return misreading(seed, problem -> new ForwardingProblem(problem) {
            @Override
            public double[] traction(int face, double[] x) {
                return MathArrays.scale(-1, super.traction(face, x));
            }
        });
    }

    static Method midpointDirichlet(Defective.Seed seed) {
        return misreading(seed, problem -> new ForwardingProblem(problem) {
            @Override
            public double[] displacement(int face, double[] x) {
                return super.displacement(face, mesh().faceCentroid(face));
            }
        });
    }

    static Method newtonStoppedEarly(Defective.Seed seed) {
        return new Defective(seed) {
            @Override
            protected Newton newton() {
                return new Newton() {
                    @Override
                    protected boolean hasConverged(double residual, double first, double roundOff, boolean stalled) {
                        return residual <= 1e-3 * first;
                    }
                };
            }
        };
    }

    static Method nanInOneCell(Defective.Seed seed) {
        return new Defective(seed) {
            @Override
            protected State outcome(Equilibrium equilibrium) {
                double[][] interior = equilibrium.state().interior().clone();
                int cell = interior.length / 2;
                interior[cell] = interior[cell].clone();
                interior[cell][0] = Double.NaN;
                return new State(interior, equilibrium.state().shared());
            }
        };
    }

    static Method doubledStress(Defective.Seed seed) {
        return new Defective(seed) {
            @Override
            protected Solution reporting(Problem problem, Solution solution) {
                return new DoubledStress(problem, solution);
            }
        };
    }

    private static Method misreading(Defective.Seed seed, UnaryOperator<Problem> wrap) {
        return new Defective(seed) {
            @Override
            protected Problem reading(Problem problem) {
                return wrap.apply(problem);
            }
        };
    }

    private record DoubledStress(Problem problem, Solution sound) implements Solution {
        @Override
        public Optional<double[][]> reportedStress(int cell, double[] x) {
            Law law = problem.law(cell);
            return Optional.of(law.kinematics()
                    .toMatrix(MathArrays.scale(2, law.stress(x, law.kinematics().of(strain(cell, x))))));
        }

        @Override
        public double[] displacement(int cell, double[] x) {
            return sound.displacement(cell, x);
        }

        @Override
        public double[][] strain(int cell, double[] x) {
            return sound.strain(cell, x);
        }

        @Override
        public int unknowns() {
            return sound.unknowns();
        }

        @Override
        public Optional<VectorField> traction(int cell, int face) {
            return sound.traction(cell, face);
        }

        @Override
        public List<Double> newtonResiduals() {
            return sound.newtonResiduals();
        }

        @Override
        public OptionalDouble reportedEnergy() {
            return sound.reportedEnergy();
        }

        @Override
        public Optional<Cost> reportedCost() {
            return sound.reportedCost();
        }

        @Override
        public Optional<LocalState> localState(int cell) {
            return sound.localState(cell);
        }
    }
}
