package org.hhoverify.internal.catalogue.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.MeasuredLevel;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.method.Capability;
import org.hhoverify.reports.internal.text.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's convergence tables, beside ours. */
public final class TableChecks extends Checks {
    /** Ours over printed, for strain, discrete strain and displacement, as an independent implementation found them. */
    private static final Map<Family, double[][]> RATIOS = Map.of(
            Family.TRIANGULAR, new double[][] {{0.87, 1.16}, {0.65, 1.10}, {1.5, 2.01}},
            Family.NONMATCHING, new double[][] {{0.92, 2.64}, {0.81, 1.24}, {1.5, 2.01}});

    private static final int LEVELS_WITH_RATIOS = 4;
    /** Half a unit in the last digit of those ranges. */
    private static final double ROUNDING = 0.005;

    private static final List<String> NAMES = List.of("strain", "discrete strain", "displacement");

    static Stream<Case> tables() {
        int highest = Coverage.underTest().profile().choose(3, 4);
        List<Integer> degrees = IntStream.rangeClosed(1, highest).boxed().toList();
        return Case.all(Family.OF_THE_PAPER, degrees, List.of(CatalogueLaw.HENCKY_EXP))
                .filter(c -> highest == 4 || RATIOS.containsKey(c.family()));
    }

    @ParameterizedTest
    @MethodSource("tables")
    @Check(
            id = "published/table",
            needs = Capability.PUBLISHED_HHO,
            claim = Claim.TABLES,
            statement =
                    "On the paper's own meshes the errors stand to the printed ones as a correct solver's do. Over a whole table, the last order is the printed one or better.")
    void tableIsReproduced(Case c) {
        MethodAtDegree method = ReferenceChecks.asPublished(c.degree());
        ProblemDescription problem = Problems.dirichlet(c.material(), Problems.SINES);
        List<ReferenceRow> printed = ReferenceRow.of("published-tables.csv")
                .filter(row -> c.family().label().equals(row.text("family")) && row.number("degree") == c.degree())
                .limit(underTest.profile().choose(3, 5))
                .toList();
        expect(ProblemSequence.of(IntStream.rangeClosed(1, printed.size())
                        .mapToObj(level -> c.family().pose(problem, level))
                        .toList())
                .check(method, (ours, found) -> judge(c, printed, ours, found)));
    }

    private void judge(Case c, List<ReferenceRow> printed, List<MeasuredLevel> ours, Evidence evidence) {
        List<List<String>> rows = new ArrayList<>();
        for (ReferenceRow row : printed) {
            int level = rows.size() + 1;
            Errors e = ours.get(level - 1).errors();
            double[] found = {e.strain(), e.discreteStrain().orElseThrow(), e.displacement()};
            double[] paper = {row.number("strain"), row.number("strain"), row.number("displacement")};
            if (level <= LEVELS_WITH_RATIOS) {
                compareRatios(c.family(), found, paper, evidence);
            }
            rows.add(List.of(
                    c.family().spec(level),
                    Numbers.scientific(found[0]),
                    Numbers.scientific(found[1]),
                    row.text("strain"),
                    Numbers.scientific(found[2]),
                    row.text("displacement")));
        }
        evidence.show(new Exhibit.Grid(
                "Ours beside the paper's",
                List.of("mesh", "strain", "discrete strain", "printed strain", "displacement", "printed displacement"),
                rows));
        if (underTest.profile() == Profile.FULL) {
            evidence.add(Orders.series(
                    "strain", ours, Errors::strain, lastOrder(printed, "strain", c.degree() + 1), 1, level -> 0));
            evidence.add(Orders.series(
                    "displacement",
                    ours,
                    Errors::displacement,
                    lastOrder(printed, "displacement", c.degree() + 2),
                    1,
                    level -> 0));
        }
    }

    private static void compareRatios(Family family, double[] found, double[] paper, Evidence evidence) {
        double[][] ranges = RATIOS.getOrDefault(family, new double[0][]);
        for (int i = 0; i < ranges.length; i++) {
            String basis = "the range that an independent implementation gives";
            evidence.atLeast("least ratio in " + NAMES.get(i), found[i] / paper[i], ranges[i][0] - ROUNDING, basis);
            evidence.atMost("greatest ratio in " + NAMES.get(i), found[i] / paper[i], ranges[i][1] + ROUNDING, basis);
        }
    }

    /** The printed order on the last refinement, or the theory's if that is lower: some tables stop before their asymptote. */
    private static double lastOrder(List<ReferenceRow> printed, String column, int theory) {
        ReferenceRow coarse = printed.get(printed.size() - 2);
        ReferenceRow fine = printed.get(printed.size() - 1);
        double order =
                Math.log(coarse.number(column) / fine.number(column)) / Math.log(coarse.number("h") / fine.number("h"));
        return Math.min(theory, order);
    }
}
