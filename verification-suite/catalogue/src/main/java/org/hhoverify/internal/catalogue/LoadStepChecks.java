package org.hhoverify.internal.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.AtDegree;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.check.Reproduction;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems on which Newton's method fails from rest. Both laws are strictly convex, so a solution is the only one. */
final class LoadStepChecks extends Checks {
    /** σ = 4e/√(1 − |e|²): there is no stress beyond |e| = 1. */
    private static final String LIMITED_STRAIN = "4*(1 - sqrt(1 - I2))";

    /** σ = 4e/√(1 + |e|²): |σ| stays below {@link #STRENGTH}. */
    private static final String LIMITED_STRESS = "4*(sqrt(1 + I2) - 1)";

    private static final double STRENGTH = 4;

    static Stream<AtDegree<Family>> bodies() {
        return Stream.of(Family.TRIANGULAR, Family.TETRAHEDRAL)
                .flatMap(family -> Coverage.degrees(1, 2).stream().map(k -> new AtDegree<>(family, k)))
                .filter(body -> !Coverage.isCostly());
    }

    @ParameterizedTest
    @MethodSource("bodies")
    @Check(
            id = "newton/load-steps",
            claim = Claim.UNIQUENESS,
            statement =
                    "Where the linear solution lies beyond the strains that the law admits, the solve still reaches the whole load.")
    void reachesTheWholeLoad(AtDegree<Family> body) {
        Material material = Material.fromEnergy(LIMITED_STRAIN, Map.of());
        // The linear law answers these tractions with strains of 1.3, 2.4 and 4.9, so ever shorter steps are needed.
        ProblemOnMesh[] pulled = DoubleStream.of(0.8, 0.92, 0.98)
                .mapToObj(strain -> stretched(body.subject(), material, strain))
                .toArray(ProblemOnMesh[]::new);
        expectReproduction(body.degree(), pulled);
    }

    @ParameterizedTest
    @MethodSource("bodies")
    @Check(
            id = "newton/load-steps-in-part",
            claim = Claim.UNIQUENESS,
            statement =
                    "The solve reaches the whole load where only half of a bar needs load steps, and the other half is linear.")
    void reachesTheWholeLoadInABarOfTwoLaws(AtDegree<Family> body) {
        // Neither law contracts sideways, and both halves carry the stress 4e/√(1 − e²) of e = 0.8.
        String rest = "; 0".repeat(body.subject().dimension() - 1);
        Material limited = Material.fromEnergy(LIMITED_STRAIN, Map.of());
        List<MaterialRegion> halves = List.of(
                MaterialRegion.of(Material.named("linear", 0, 2), Optional.of("4/3*x" + rest)),
                MaterialRegion.of(limited, Optional.of("2/3 + 0.8*(x - 0.5)" + rest), "limited"));
        ProblemDescription bar =
                ProblemDescription.of(halves, Optional.empty(), Problems.LEFT_HELD, Problems.EXACT_TRACTIONS);
        Mesh box = body.subject().coarsest();
        Mesh mesh = box.withCellRegion("limited", cell -> box.cellCentroid(cell)[0] > 0.5);
        expectReproduction(body.degree(), bar.at(body.subject().spec(1), mesh));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    @Check(
            id = "newton/no-solution",
            claim = Claim.UNIQUENESS,
            statement = "A load that exceeds the body's strength does not come back as solved, and one below it does.")
    void refusesALoadBeyondTheStrength(AtDegree<Family> body) {
        int d = body.subject().dimension();
        Material material = Material.fromEnergy(LIMITED_STRESS, Map.of());
        // A method that throws on this law at any load must not pass for it.
        CheckDefinition below = ProblemSequence.of(List.of(stretched(body.subject(), material, 1)))
                .check(underTest.at(body.degree()), Reproduction.TO_ROUND_OFF);
        // The virtual displacement (x, 0, 0) makes the mean of σxx equal the pull, in any consistent method.
        List<Double> overloads = List.of(1.02, 1.5);
        List<Job> beyond = overloads.stream()
                .map(overload -> Condition.traction("right", overload * STRENGTH + "; 0".repeat(d - 1)))
                .map(pull -> Problems.loaded(material, Condition.clamp("left", "", d), pull))
                .map(problem -> underTest.at(body.degree()).job(body.subject().pose(problem, 0)))
                .toList();
        List<Job> jobs = Stream.concat(below.jobs().stream(), beyond.stream()).toList();
        expect(new CheckDefinition(jobs, (solutions, found) -> {
            below.expectation().accept(solutions, found);
            for (int i = 0; i < beyond.size(); i++) {
                String name = "solutions returned at " + overloads.get(i) + " times the strength";
                found.atMost(name, returnsASolution(solutions, beyond.get(i)) ? 1 : 0, 0, "there is none");
            }
        }));
    }

    private boolean returnsASolution(Function<Job, SolvedProblem> solutions, Job job) {
        try {
            SolvedProblem unused = solutions.apply(job);
            return true;
        } catch (NotApplicable declined) {
            throw declined;
        } catch (RuntimeException refusal) {
            evidence.show(new Exhibit.Text("The refusal", String.valueOf(refusal.getMessage())));
            return false;
        }
    }

    /** An affine displacement whose strain has this norm. It vanishes on the supports, so the loads alone drive it. */
    private static ProblemOnMesh stretched(Family family, Material material, double strain) {
        // The shear ∂ₓu_z counts half in e : e.
        String exact = family.dimension() == 2
                ? 0.8 * strain + "*x; " + 0.6 * strain + "*y"
                : 0.6 * strain + "*x; " + 0.48 * strain + "*y; " + 0.64 * Math.sqrt(2) * strain + "*x";
        return family.pose(Problems.mixed(material, exact), 0);
    }
}
