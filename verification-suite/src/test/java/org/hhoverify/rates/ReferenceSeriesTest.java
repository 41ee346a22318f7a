package org.hhoverify.rates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The judge on series from solvers that are known to be right. */
class ReferenceSeriesTest {
    @SuppressWarnings("ArrayRecordComponent") // cases are never compared
    private record Case(String name, int order, double[] sizes, double[] errors) {
        Judgement judge(int raise, int levels) {
            return OrderJudge.expecting(order + raise)
                    .judge(Arrays.copyOf(sizes, levels), Arrays.copyOf(errors, levels));
        }

        Verdict verdict(int raise) {
            return judge(raise, sizes.length).verdict();
        }
    }

    @Test
    void thePublishedSeriesPassAtTheirOrdersAndNotAtHigherOnes() throws IOException {
        List<Case> cases;
        try (InputStream table =
                OrderJudge.class.getResourceAsStream("/org/hhoverify/reference/published-tables.csv")) {
            cases = cases(new String(table.readAllBytes(), StandardCharsets.UTF_8), row -> row[0] + row[1], 1, 3, 4);
        }
        assertEquals(32, cases.size());
        assertEquals(0, count(cases, 0, Verdict.FAIL));
        assertTrue(count(cases, 0, Verdict.PASS) >= 25, "passes: " + count(cases, 0, Verdict.PASS));
        assertEquals(0, count(cases, 1, Verdict.PASS));
    }

    @Test
    void noSeriesOfTheIndependentSolverFailsAndItsLinearOnesPass() throws IOException {
        String shared = System.getProperty("hho.shared", "");
        assumeFalse(shared.isEmpty(), "needs -Dhho.shared");
        String table = Files.readString(Path.of(shared, "reference", "manufactured.csv"));
        List<Case> cases = cases(
                table, row -> String.join(" ", row[0].split("_", -1)[0], row[3], row[4], row[5], row[7]), 3, 2, 8);
        assertTrue(cases.size() >= 72);
        for (Case series : cases) {
            for (int levels = 3; levels <= series.sizes.length; levels++) {
                Judgement judgement = series.judge(0, levels);
                assertNotEquals(Verdict.FAIL, judgement.verdict(), series.name + ": " + judgement);
                assertTrue(
                        !series.name.contains("linear") || judgement.verdict() == Verdict.PASS,
                        series.name + ": " + judgement);
            }
        }
    }

    private static long count(List<Case> cases, int raise, Verdict verdict) {
        return cases.stream().filter(series -> series.verdict(raise) == verdict).count();
    }

    /** The last column is a displacement error, of order k + 2; the other errors are of order k + 1. */
    private static List<Case> cases(
            String table, Function<String[], String> name, int degree, int size, int firstError) {
        List<Case> cases = new ArrayList<>();
        table.lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()))
                .forEach((key, rows) -> {
                    int last = rows.get(0).length - 1;
                    for (int error = firstError; error <= last; error++) {
                        int order = Integer.parseInt(rows.get(0)[degree]) + (error == last ? 2 : 1);
                        cases.add(new Case(key + " column " + error, order, column(rows, size), column(rows, error)));
                    }
                });
        return cases;
    }

    private static double[] column(List<String[]> rows, int column) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
    }
}
