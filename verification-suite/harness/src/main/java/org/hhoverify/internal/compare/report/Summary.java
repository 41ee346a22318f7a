package org.hhoverify.internal.compare.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hhoverify.internal.check.Locking;
import org.hhoverify.internal.compare.Case;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.compare.ComparedMethod;
import org.hhoverify.internal.compare.Quantity;
import org.hhoverify.internal.compare.Solve;
import org.hhoverify.internal.compare.SweepLoss;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.table.Cell;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;

/** What the page opens with, and the terminal shows. */
final class Summary {
    /** Below this share of a processor, waiting distorts the times. Garbage collection alone takes much less. */
    private static final double BUSY = 0.7;

    private Summary() {}

    /** The conclusions, a sentence each. */
    static List<String> sentences(List<CaseResult> results) {
        List<String> sentences = new ArrayList<>();
        sentences.add(Arrays.stream(Solve.Outcome.values())
                .map(outcome -> Report.count(results, outcome) + " " + outcome.word())
                .collect(Collectors.joining(", ", "Solves: ", ".")));
        for (CaseResult result : results) {
            String title = result.plan().title() + ": ";
            List<Findings.Cheapest> cheapest = Findings.cheapest(result);
            if (!cheapest.isEmpty()) {
                sentences.add(title + "by relative strain error, the fastest is " + winners(cheapest) + "."
                        + (result.processorShare() < BUSY
                                ? " Do not trust these times: the machine was busy, and gave the solves "
                                        + Math.round(100 * result.processorShare()) + "% of a processor."
                                : ""));
            }
            List<SweepLoss> locking = result.losses();
            if (!locking.isEmpty()) {
                sentences.add(title + lockers(locking));
            }
        }
        return sentences;
    }

    static List<Block> tables(List<CaseResult> results) {
        List<Block> blocks = new ArrayList<>();
        Table failures = new Table("Solves that failed", "case", "method", "mesh", "cause");
        results.forEach(result -> result.attempts()
                .filter(solve -> solve.outcome() == Solve.Outcome.FAILED)
                .forEach(solve -> failures.row(
                        result.plan().name(),
                        solve.compared().label(),
                        solve.setup().label(),
                        solve.reason())));
        if (Report.count(results, Solve.Outcome.FAILED) > 0) {
            blocks.add(new Block.Tabular("failures", failures, false));
        }
        for (CaseResult result : results) {
            if (result.plan().isTimed()) {
                blocks.add(new Block.Tabular(result.plan().name() + "_cheapest", cheapest(result), false));
            }
            if (!result.losses().isEmpty()) {
                blocks.add(new Block.Tabular(result.plan().name() + "_locking", locking(result), false));
            }
        }
        return blocks;
    }

    static String accuracy(double accuracy) {
        return Numbers.scientific(accuracy).replaceFirst("\\.?0*e", "e");
    }

    private static String winners(List<Findings.Cheapest> cheapest) {
        Map<String, List<String>> won = new LinkedHashMap<>();
        cheapest.forEach(row -> won.computeIfAbsent(
                        row.inTime().map(solve -> solve.compared().label()).orElse("none of these solves"),
                        any -> new ArrayList<>())
                .add(accuracy(row.accuracy())));
        return won.entrySet().stream()
                .map(entry -> entry.getKey() + " for " + String.join(", ", entry.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String lockers(List<SweepLoss> all) {
        List<String> locked = new ArrayList<>();
        List<String> robust = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        byMethod(all).forEach((compared, sweeps) -> {
            List<String> meshes = sweeps.stream()
                    .filter(sweep -> sweep.verdict() == SweepLoss.Verdict.LOCKS)
                    .map(sweep -> sweep.first().setup().mesh())
                    .toList();
            if (!meshes.isEmpty()) {
                locked.add(compared.label() + " (on " + String.join(", ", meshes) + ")");
            } else {
                (sweeps.stream().allMatch(sweep -> sweep.verdict() == SweepLoss.Verdict.ROBUST) ? robust : unknown)
                        .add(compared.label());
            }
        });
        return (locked.isEmpty() ? "no method was seen to lock." : "locking in " + String.join("; ", locked) + ".")
                + (robust.isEmpty() ? "" : " No locking in " + String.join(", ", robust) + ".")
                + (unknown.isEmpty() ? "" : " No verdict on some mesh: " + String.join(", ", unknown) + ".");
    }

    private static Table cheapest(CaseResult result) {
        Table table = new Table(
                result.plan().title() + ": the cheapest solve for each accuracy",
                "relative strain error",
                "least time",
                "mesh",
                "time (s)",
                "fewest unknowns",
                "on mesh",
                "unknowns");
        for (Findings.Cheapest row : Findings.cheapest(result)) {
            List<Object> cells = new ArrayList<>(List.of(accuracy(row.accuracy())));
            cells.addAll(winner(row.inTime(), Quantity.SECONDS));
            cells.addAll(winner(row.inUnknowns(), Quantity.UNKNOWNS));
            table.row(cells.toArray());
        }
        return table;
    }

    private static List<Object> winner(Optional<Solve> winner, Quantity cost) {
        return winner.map(solve ->
                        List.<Object>of(solve.compared().label(), solve.setup().mesh(), Tables.cell(solve, cost)))
                .orElse(List.of("not reached", "", ""));
    }

    private static Table locking(CaseResult result) {
        Case.Sweep sweep = result.plan().sweep().orElseThrow();
        List<String> header = new ArrayList<>(List.of("method"));
        result.plan()
                .tracks()
                .forEach(track ->
                        header.addAll(List.of("growth on " + track.get(0).mesh(), "verdict")));
        Table table = new Table(
                result.plan().title() + ": growth of the strain error as " + sweep.label() + " goes from "
                        + Numbers.brief(sweep.values().get(0)) + " to " + Numbers.brief(Collections.max(sweep.values()))
                        + "; " + Locking.BASIS,
                header);
        byMethod(result.losses()).forEach((compared, sweeps) -> {
            List<Object> cells = new ArrayList<>(List.of(compared.label()));
            for (SweepLoss found : sweeps) {
                cells.addAll(
                        switch (found.verdict()) {
                            case LOCKS -> List.of(Cell.fixed(found.factor(), 2), "locks");
                            case ROBUST -> List.of(Cell.fixed(found.factor(), 2), "robust");
                            case UNKNOWN ->
                                !Double.isNaN(found.factor())
                                        ? List.of(Cell.fixed(found.factor(), 2), "needs a second mesh")
                                        : List.of(
                                                "",
                                                found.first().isSolved()
                                                        ? "unknown"
                                                        : found.first()
                                                                .outcome()
                                                                .word());
                        });
            }
            table.row(cells.toArray());
        });
        return table;
    }

    private static Map<ComparedMethod, List<SweepLoss>> byMethod(List<SweepLoss> all) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        found -> found.first().compared(), LinkedHashMap::new, Collectors.toList()));
    }
}
