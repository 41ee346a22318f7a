package org.hhoverify.internal.defect;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/** Defects of finite strain. They leave a problem of small strain alone. */
final class FiniteDefects {
    private FiniteDefects() {}

    /** With the exact tangent of Pᵀ, so that Newton's method notices nothing. */
    static Method transposedPiola(Defective.Seed seed) {
        return LawDefects.with(seed, Kinematics.FINITE, law -> new LawDefects.Forwarding(law) {
            @Override
            public double[] stress(double[] x, double[] gradient) {
                return transposed(super.stress(x, gradient), x.length);
            }

            @Override
            public double[] tangent(double[] x, double[] gradient) {
                return transposed(super.tangent(x, gradient), x.length);
            }

            @Override
            public boolean hasEnergy() {
                return false;
            }
        });
    }

    /** The tangent less δᵢₖ Sⱼₗ, with S = F⁻¹P. */
    static Method noGeometricStiffness(Defective.Seed seed) {
        return LawDefects.with(seed, Kinematics.FINITE, law -> new LawDefects.Forwarding(law) {
            @Override
            public double[] tangent(double[] x, double[] gradient) {
                int d = x.length;
                RealMatrix second = inverse(Kinematics.FINITE.toMatrix(gradient))
                        .multiply(MatrixUtils.createRealMatrix(Kinematics.FINITE.toMatrix(stress(x, gradient))));
                double[] tangent = super.tangent(x, gradient);
                for (int row = 0; row < d * d; row++) {
                    for (int l = 0; l < d; l++) {
                        tangent[row * d * d + row / d * d + l] -= second.getEntry(row % d, l);
                    }
                }
                return tangent;
            }
        });
    }

    static Method wrongVolumetricTerm(Defective.Seed seed) {
        Map<Law, Law> compiled = new ConcurrentHashMap<>();
        return LawDefects.with(seed, Kinematics.FINITE, law -> compiled.computeIfAbsent(law, FiniteDefects::quadratic));
    }

    private static Law quadratic(Law law) {
        double lambda = LawDefects.lambda(law);
        double mu = law.shearModulus();
        String energy = "mu/2*(I1 - 3) - mu*ln(J) + lambda/2*(J - 1)^2";
        return law.equals(Laws.neoHookean(lambda, mu))
                ? Material.fromFiniteEnergy(energy, Map.of("lambda", lambda, "mu", mu))
                        .law()
                : law;
    }

    /** Nanson's ratio of areas, J |F⁻ᵀN|, and J come from a sound solve. */
    static Method loadOnDeformedBody(Defective.Seed seed) {
        return new Defective(seed) {
            @Override
            protected Problem reading(Problem problem) {
                if (problem.law(0).kinematics() == Kinematics.SMALL) {
                    return problem;
                }
                Solution sound = Hho.WITH_DEFAULTS.solve(problem, 1);
                return new ForwardingProblem(problem) {
                    @Override
                    public double[] bodyForce(int cell, double[] x) {
                        return MathArrays.scale(volume(sound.strain(cell, x)), super.bodyForce(cell, x));
                    }

                    @Override
                    public double[] traction(int face, double[] x) {
                        double[][] gradient = sound.strain(mesh().faceOwner(face), x);
                        double[] normal = inverse(gradient).preMultiply(mesh().faceNormal(face));
                        return MathArrays.scale(
                                volume(gradient) * MathArrays.safeNorm(normal), super.traction(face, x));
                    }
                };
            }
        };
    }

    /** Swaps the first two indices of a tensor of order two or four. */
    private static double[] transposed(double[] tensor, int d) {
        int width = tensor.length / (d * d);
        double[] swapped = new double[tensor.length];
        for (int row = 0; row < d * d; row++) {
            System.arraycopy(tensor, (row % d * d + row / d) * width, swapped, row * width, width);
        }
        return swapped;
    }

    private static double volume(double[][] gradient) {
        return Kinematics.FINITE.volumeRatio(Kinematics.FINITE.of(gradient));
    }

    /** F⁻¹. */
    private static RealMatrix inverse(double[][] gradient) {
        return MatrixUtils.inverse(
                MatrixUtils.createRealMatrix(gradient).add(MatrixUtils.createRealIdentityMatrix(gradient.length)));
    }
}
