package org.hhoverify.internal.experiment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Kinematics;

/**
 * What is kept of one solve of a problem whose solution is known.
 *
 * @param meanSize the side of a square or cube with the mean measure of a cell
 * @param bodySize the same for the whole body
 * @param shearModulus the least μ
 * @param contrast the stiffest modulus at rest over the least 2μ, and at least one; round-off grows with it
 * @param roundOff that of {@link RoundOff#ofSolve}
 * @param newtonIterations −1 if the method does not tell
 */
public record MeasuredLevel(
        String mesh,
        double meanSize,
        double bodySize,
        double shearModulus,
        double contrast,
        double roundOff,
        Noise noise,
        int unknowns,
        int newtonIterations,
        Errors errors) {

    /** Measures by a rule that can show this order in the strain. */
    public static MeasuredLevel of(SolvedProblem solved, int order) {
        Mesh mesh = solved.mesh();
        Errors errors = Errors.of(solved, order);
        double bodySize = bodySize(mesh);
        double size = errors.strainNorm() + errors.displacementNorm() / bodySize;
        // F = I + ∇u keeps only the digits of ∇u that show beside 1, so a small gradient has more relative round-off.
        double gradient = size / Math.sqrt(mesh.measure());
        double lostDigits =
                solved.posed().kinematics() == Kinematics.FINITE && size > 0 ? RoundOff.LOCAL / gradient : 0;
        return new MeasuredLevel(
                solved.posed().meshName(),
                meanSize(mesh),
                bodySize,
                softest(solved.posed()),
                contrast(solved.posed()),
                RoundOff.ofSolve(mesh, order) + lostDigits,
                Noise.of(solved, size),
                solved.solution().unknowns(),
                solved.newtonIterations().orElse(-1),
                errors);
    }

    /** The same level, if the solver's tolerance causes no more than this share of the solution. */
    public MeasuredLevel withToleranceUpTo(double share) {
        double strain = share * (errors.strainNorm() + errors.displacementNorm() / bodySize);
        Noise less = new Noise(
                noise.inStrain().withToleranceUpTo(strain),
                noise.inDisplacement().withToleranceUpTo(strain * bodySize));
        return new MeasuredLevel(
                mesh, meanSize, bodySize, shearModulus, contrast, roundOff, less, unknowns, newtonIterations, errors);
    }

    public static double contrast(PosedProblem posed) {
        double stiffest = IntStream.range(0, posed.mesh().cellCount())
                .boxed()
                .flatMapToDouble(cell -> Arrays.stream(Material.stiffnessAtRest(
                        posed.material(cell).law(), posed.mesh().cellCentroid(cell))))
                .max()
                .orElseThrow();
        return Math.max(1, stiffest / (2 * softest(posed)));
    }

    private static double softest(PosedProblem posed) {
        return posed.materials().stream()
                .mapToDouble(cell -> cell.material().law().shearModulus())
                .min()
                .orElseThrow();
    }

    public static double bodySize(Mesh mesh) {
        return Math.pow(mesh.measure(), 1.0 / mesh.dimension());
    }

    public static double meanSize(Mesh mesh) {
        return Math.pow(mesh.measure() / mesh.cellCount(), 1.0 / mesh.dimension());
    }
}
