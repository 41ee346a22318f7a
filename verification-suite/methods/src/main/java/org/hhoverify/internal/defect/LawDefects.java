package org.hhoverify.internal.defect;

import java.util.function.UnaryOperator;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.method.Method;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;

/** Defects in the implementation of a law. */
final class LawDefects {
    private LawDefects() {}

    static Method wrongTangent(Defective.Seed seed) {
        return with(seed, Kinematics.SMALL, law -> new Forwarding(law) {
            @Override
            public double[] tangent(double[] x, double[] strain) {
                double[] mixedUp = strain.clone();
                for (int i = Mandel.dimension(strain); i < strain.length; i++) {
                    mixedUp[i] /= Math.sqrt(2);
                }
                return super.tangent(x, mixedUp);
            }
        });
    }

    static Method missingFactorTwo(Defective.Seed seed) {
        return with(seed, law -> isHenckyExp(law) ? new Misprinted(law) : law);
    }

    static Method gammaGrowsWithLambda(Defective.Seed seed) {
        return with(seed, law -> new Forwarding(law) {
            @Override
            public double shearModulus() {
                return law.isUniform() ? super.shearModulus() + lambda(law) / 2 : super.shearModulus();
            }
        });
    }

    static Method gammaWithFloor(Defective.Seed seed) {
        return with(seed, law -> new Forwarding(law) {
            @Override
            public double shearModulus() {
                return Math.max(super.shearModulus(), 0.5e-6);
            }
        });
    }

    private static boolean isHenckyExp(Law law) {
        return law.isUniform() && law.equals(Laws.henckyExp(lambda(law), law.shearModulus()));
    }

    static double lambda(Law law) {
        return Material.stiffnessAtRest(law, new double[2])[1];
    }

    /** Leaves the laws of the other kinematics alone. */
    static Method with(Defective.Seed seed, Kinematics kinematics, UnaryOperator<Law> wrap) {
        return with(seed, law -> law.kinematics() == kinematics ? wrap.apply(law) : law);
    }

    private static Method with(Defective.Seed seed, UnaryOperator<Law> wrap) {
        return new Defective(seed) {
            @Override
            public Law lawAsImplemented(Law law) {
                return wrap.apply(law);
            }

            @Override
            protected Problem reading(Problem problem) {
                return new ForwardingProblem(problem) {
                    @Override
                    public Law law(int cell) {
                        return wrap.apply(super.law(cell));
                    }
                };
            }
        };
    }

    /** The stress less μ(2 − exp(−ρ)) e, with the exact tangent of that, so that Newton's method notices nothing. */
    private static final class Misprinted extends Forwarding {
        Misprinted(Law law) {
            super(law);
        }

        @Override
        public double[] stress(double[] x, double[] e) {
            return MathArrays.ebeSubtract(super.stress(x, e), MathArrays.scale(shearModulus() * (2 - decay(e)), e));
        }

        @Override
        public double[] tangent(double[] x, double[] e) {
            int d = Mandel.dimension(e);
            double[] tangent = super.tangent(x, e);
            for (int i = 0; i < e.length; i++) {
                tangent[i * e.length + i] -= shearModulus() * (2 - decay(e));
                for (int j = 0; j < e.length; j++) {
                    tangent[i * e.length + j] -=
                            2 * shearModulus() * decay(e) * e[i] * (e[j] - (j < d ? Mandel.trace(e) / d : 0));
                }
            }
            return tangent;
        }

        @Override
        public boolean hasEnergy() {
            return false;
        }

        private static double decay(double[] e) {
            return Math.exp(Mandel.trace(e) * Mandel.trace(e) / Mandel.dimension(e) - Mandel.contract(e, e));
        }
    }

    static class Forwarding implements Law {
        private final Law law;

        Forwarding(Law law) {
            this.law = law;
        }

        @Override
        public double[] stress(double[] x, double[] strain) {
            return law.stress(x, strain);
        }

        @Override
        public double[] tangent(double[] x, double[] strain) {
            return law.tangent(x, strain);
        }

        @Override
        public double energy(double[] x, double[] strain) {
            return law.energy(x, strain);
        }

        @Override
        public double shearModulus() {
            return law.shearModulus();
        }

        @Override
        public boolean hasEnergy() {
            return law.hasEnergy();
        }

        @Override
        public Kinematics kinematics() {
            return law.kinematics();
        }

        @Override
        public boolean isLinear() {
            return law.isLinear();
        }

        @Override
        public boolean isUniform() {
            return law.isUniform();
        }
    }
}
