package org.hhoverify.internal.catalogue.published;

import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.method.Capability;
import org.hhoverify.reports.internal.text.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stored energies of the paper's tensile and shear tests. */
public final class EnergyChecks extends Checks {
    /** @param limit the paper's value on a very fine mesh, or NaN where it has none */
    record Loading(String name, String law, double tractionX, double tractionY, double reference, double limit) {
        @Override
        public String toString() {
            return "2d/" + name + "/" + law;
        }
    }

    static Stream<Loading> loadings() {
        return Stream.of(
                new Loading("shear", "linear", 4.5e4, 0, 3179.98, 3179.787),
                new Loading("shear", "hencky-carreau", 4.5e4, 0, 3184.33, 3184.144),
                new Loading("shear", "second-order", 4.5e4, 0, 3190.57, 3190.402),
                new Loading("tension", "linear", 0, 3.18e5, 21532.25, 21531.89),
                new Loading("tension", "hencky-carreau", 0, 3.18e5, 21627.58, 21627.25),
                new Loading("tension", "second-order", 0, 3.18e5, 21275.07, Double.NaN),
                new Loading("compression", "second-order", 0, -3.18e5, 22490.67, 22490.23));
    }

    @ParameterizedTest
    @MethodSource("loadings")
    @Check(
            id = "reference/energy",
            needs = Capability.PUBLISHED_HHO,
            claim = Claim.ENERGIES,
            statement =
                    "On triangular:4 with k = 2, the stored energy is that of an independent implementation, and near the paper's limit.")
    void energyAgrees(Loading loading) {
        double[] moduli = loading.law().equals("second-order") ? new double[] {11e6, -48e5, 13.2e5} : new double[0];
        ProblemDescription problem = Problems.loaded(
                Material.named(loading.law(), 11e5, 82e4, moduli),
                Condition.clamp("bottom", "", 2),
                Condition.traction("top", loading.tractionX() + "; " + loading.tractionY()));
        expect(2, Family.TRIANGULAR.pose(problem, 4), solved -> compare(solved, loading));
    }

    private void compare(SolvedProblem solved, Loading loading) {
        double energy = solved.energy().orElseThrow();
        double off = Math.abs(energy - loading.reference());
        evidence.atMost("difference from the reference", off, 0.005, "half a unit in the reference's last digit");
        if (!Double.isNaN(loading.limit())) {
            evidence.atMost(
                    "relative distance from the paper's limit",
                    Math.abs(energy / loading.limit() - 1),
                    1e-4,
                    "the discretisation error on this mesh, which the reference values put at up to 6e-5");
        }
        String limit = Double.isNaN(loading.limit()) ? "none" : Double.toString(loading.limit());
        List<String> row = List.of(Numbers.fixed(energy, 3), Numbers.fixed(loading.reference(), 2), limit);
        evidence.show(
                new Exhibit.Grid("Stored energy", List.of("ours", "reference", "the paper's limit"), List.of(row)));
    }
}
