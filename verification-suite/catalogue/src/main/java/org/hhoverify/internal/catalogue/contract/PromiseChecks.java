package org.hhoverify.internal.catalogue.contract;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.problem.AtDegree;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.derived.DerivedMeshes;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.HhoSolution;
import org.hhoverify.solver.HhoSolver;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.la4j.Vector;

/** What {@link HhoSolver} and {@link HhoSolution} document, where no field of the solution would show a slip. */
@Inspects(Capability.PUBLISHED_HHO)
public final class PromiseChecks extends Checks {
    private static final String EXACT = "a count is exact";

    static Stream<Case> everyLaw() {
        return BuiltIn.only(Case.all(List.of(Family.CARTESIAN), List.of(2), Coverage.ALL_LAWS));
    }

    static Stream<Case> linearLaw() {
        return everyLaw().filter(c -> c.law() == CatalogueLaw.LINEAR);
    }

    @ParameterizedTest
    @MethodSource("everyLaw")
    @Check(
            id = "outputs/account",
            claim = Claim.OUTPUTS,
            statement =
                    "A solve tells its unknowns, its iterations and its times, and has an energy if its law has one.")
    void aSolveAccountsForItself(Case c) {
        Problem problem =
                c.onCoarsest(Problems.loadedBox(c.material(), 2)).posed().problem();
        HhoSolution solution = HhoSolver.ofDegree(c.degree()).solve(problem);
        long free = IntStream.range(0, 2 * problem.mesh().faceCount())
                .filter(i -> !problem.isFixed(i / 2, i % 2))
                .count();
        int steps = c.law().isLinear() ? 1 : solution.newtonResiduals().size() - 1;
        evidence.atMost(
                "miscounted unknowns", (double) Math.abs(solution.unknowns() - free * (c.degree() + 1)), 0, EXACT);
        evidence.atMost("miscounted iterations", Math.abs(solution.newtonIterations() - steps), 0, EXACT);
        double positive = Math.signum(solution.assemblySeconds()) + Math.signum(solution.solveSeconds());
        evidence.atLeast("times that are positive", positive, 2, "both stages ran");
        Law law = problem.law(0);
        long untrue = Stream.of(
                        solution.energy().isPresent() == (c.law() != CatalogueLaw.DAMAGE),
                        law.isLinear() == c.law().isLinear(),
                        law.isUniform() == (c.law() != CatalogueLaw.ANISOTROPIC))
                .filter(holds -> !holds)
                .count();
        evidence.atMost(
                "untrue answers to whether the law has an energy, is linear and is uniform", (double) untrue, 0, EXACT);
    }

    @ParameterizedTest
    @MethodSource("linearLaw")
    @Check(
            id = "condensation/matrix",
            claim = Claim.CONDENSATION,
            statement =
                    "The condensed matrix K is the Schur complement: without a body force, u_Fᵀ K u_F = Σ_T a_T(u, u).")
    void theCondensedMatrixHoldsTheEnergy(Case c) {
        Mesh mesh = c.family().coarsest();
        Problem problem = pulled(c);
        HhoSolution solution = HhoSolver.ofDegree(c.degree()).solve(problem);
        double form = 0;
        double[][] onFaces = new double[mesh.faceCount()][];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            LocalOperators operators = solution.operators(cell);
            Vector u = solution.localUnknowns(cell);
            form += u.innerProduct(operators.force(u));
            int[] faces = mesh.cellFaces(cell);
            for (int side = 0; side < faces.length; side++) {
                Vector onFace = u.slice(
                        operators.space().offset(side), operators.space().offset(side + 1));
                onFaces[faces[side]] = onFace.toDenseVector().toArray();
            }
        }
        Vector free = Vector.fromArray(IntStream.range(0, onFaces.length)
                .filter(face -> !problem.isFixed(face, 0))
                .mapToObj(face -> onFaces[face])
                .flatMapToDouble(Arrays::stream)
                .toArray());
        double off = Math.abs(free.innerProduct(solution.condensedMatrix().multiply(free)) / form - 1);
        evidence.atMost("relative difference", off, RoundOff.ofSolve(mesh, c.degree() + 1), RoundOff.OF_SOLVE);
    }

    @ParameterizedTest
    @MethodSource("linearLaw")
    @Check(
            id = "invariance/settings",
            claim = Claim.INVARIANCE,
            statement = "The stabilisation is proportional to γ, which is 2μ by default, and threads change no bit.")
    void settingsDoWhatTheySay(Case c) {
        Problem problem = pulled(c);
        HhoSolver solver = HhoSolver.ofDegree(c.degree());
        HhoSolution alone = solver.withThreads(1).solve(problem);
        Vector u = alone.localUnknowns(0);
        double tripled = solver.withGamma(6 * CatalogueLaw.MU)
                .operators(problem.mesh(), 0, problem.law(0))
                .stabilisationEnergy(u);
        evidence.atRoundOff(
                "relative error of s_T at γ = 6μ",
                Math.abs(tripled / alone.operators(0).stabilisationEnergy(u) / 3 - 1));
        Vector shared = solver.withThreads(3).solve(problem).localUnknowns(0);
        evidence.atMost("change with three threads", shared.subtract(u).infinityNorm(), 0, "the sums have one order");
    }

    @ParameterizedTest
    @MethodSource("linearLaw")
    @Check(
            id = "locking/round-off",
            claim = Claim.LOCKING,
            statement =
                    "At λ/μ = 1e8 the round-off of a solve grows with λ/μ, and not with the mesh's condition number too.")
    void roundOffDoesNotLookLikeLocking(Case c) {
        double ratio = 1e8;
        // Free of divergence, and of a degree that the method reproduces.
        ProblemDescription problem = Problems.dirichlet(Material.named("linear", ratio, 1), "x^2*y; -x*y^2");
        Errors errors = Errors.of(c.method().solve(c.family().pose(problem, 3).posed()));
        evidence.atMost(
                "relative error of the displacement",
                errors.displacement() / errors.displacementNorm(),
                RoundOff.EPSILON * ratio,
                "ε λ/μ, which is what rounding λ div u leaves");
    }

    static Stream<AtDegree<String>> columns() {
        return BuiltIn.only(Stream.of(new AtDegree<>("2d/column", 2)));
    }

    @ParameterizedTest
    @MethodSource("columns")
    @Check(
            id = "finite/buckling",
            claim = Claim.FINITE_STRAIN,
            statement = "A straight column's tangent is reported as indefinite above Euler's load, and not below it.")
    void aBuckledColumnIsReported(AtDegree<String> c) {
        double length = 20;
        Mesh column = DerivedMeshes.moved(Family.CARTESIAN.coarsest(), x -> new double[] {length * x[0], x[1]});
        // π² E I/(2L)², with E = 1 and a thickness of 1. Shear and shortening move it by under 1%.
        double euler = Math.PI * Math.PI / 12 / (4 * length * length);
        for (double share : new double[] {0.9, 1.1}) {
            HhoSolution solution = HhoSolver.ofDegree(c.degree())
                    .solve(Problem.on(column, Laws.neoHookean(0, 0.5))
                            .clamp("left")
                            .traction("right", (x, n) -> new double[] {-share * euler, 0})
                            .build());
            boolean right = solution.hasIndefiniteTangent() == (share > 1);
            evidence.atMost("wrong reports at " + share + " times Euler's load", right ? 0 : 1, 0, EXACT);
        }
    }

    private static Problem pulled(Case c) {
        return Problem.on(c.family().coarsest(), c.material().law())
                .clamp("left")
                .traction("top", (x, n) -> new double[] {1, x[0]})
                .build();
    }
}
