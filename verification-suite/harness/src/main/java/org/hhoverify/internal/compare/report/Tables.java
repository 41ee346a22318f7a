package org.hhoverify.internal.compare.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hhoverify.internal.compare.Case;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.compare.ComparedMethod;
import org.hhoverify.internal.compare.Quantity;
import org.hhoverify.internal.compare.Solve;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.table.Cell;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Numbers;

/** The tables of one case. */
record Tables(CaseResult result, Case plan) {
    static List<Block> of(CaseResult result) {
        Case plan = result.plan();
        Tables tables = new Tables(result, plan);
        List<Block> blocks = new ArrayList<>();
        if (plan.isTimed()) {
            blocks.add(new Block.Tabular(plan.name() + "_costs", tables.costs(), false));
        }
        if (!plan.references().isEmpty()) {
            blocks.add(new Block.Tabular(plan.name() + "_references", tables.references(), false));
        }
        if (plan.laws().size() > 1) {
            blocks.add(new Block.Tabular(plan.name() + "_laws", tables.laws(), false));
        }
        blocks.add(new Block.Tabular(plan.name() + "_solves", tables.solves(), true));
        return blocks;
    }

    static Cell cell(Solve solve, Quantity quantity) {
        double value = solve.get(quantity);
        if (Double.isNaN(value)) {
            return new Cell("", "");
        }
        return switch (quantity) {
            case UNKNOWNS, NEWTON_ITERATIONS -> new Cell(Long.toString((long) value), Long.toString((long) value));
            case SECONDS -> Cell.fixed(value, 4);
            case ENERGY, UX, UY, UZ -> precise(value);
            default -> Cell.scientific(value);
        };
    }

    /** Shows how near the others come to the winner. */
    private Table costs() {
        List<Double> accuracies = Findings.cheapest(result).stream()
                .map(Findings.Cheapest::accuracy)
                .toList();
        Table table = new Table(
                "Least time (s) in which each method reaches a relative strain error; empty if none of its solves does",
                Stream.concat(Stream.of("method"), accuracies.stream().map(Summary::accuracy))
                        .toList());
        for (ComparedMethod compared : plan.methods()) {
            List<Solve> own = result.solves()
                    .filter(solve -> solve.compared().equals(compared))
                    .toList();
            Object none = own.stream().anyMatch(Solve::isSolved)
                    ? ""
                    : own.get(0).outcome().word();
            Stream<Object> times = accuracies.stream()
                    .map(accuracy -> Findings.least(own.stream(), accuracy, Quantity.SECONDS)
                            .<Object>map(solve -> cell(solve, Quantity.SECONDS))
                            .orElse(none));
            table.row(Stream.concat(Stream.of(compared.label()), times).toArray());
        }
        return table;
    }

    private Table references() {
        Table table = new Table(
                "The finest solves beside the reference values",
                "quantity",
                "method",
                "mesh",
                "ours",
                "reference",
                "difference (%)");
        for (Case.Reference reference : plan.references()) {
            String name = reference.quantity().label() + (reference.law().isEmpty() ? "" : ", " + reference.law());
            finest(reference.law())
                    .forEach(solve -> table.row(
                            name,
                            solve.compared().label(),
                            solve.setup().mesh(),
                            cellOrOutcome(solve, reference.quantity()),
                            precise(reference.value()),
                            percent(solve.get(reference.quantity()), reference.value())));
        }
        return table;
    }

    private Table laws() {
        String first = plan.laws().get(0);
        List<String> others = plan.laws().subList(1, plan.laws().size());
        List<String> header = new ArrayList<>(List.of("quantity", "method", "mesh", first));
        others.forEach(law -> header.addAll(List.of(law, "change (%)")));
        Table table = new Table("Differences between the laws, relative to " + first, header);
        for (Quantity quantity : Charts.outputs(result)) {
            finest(first).filter(Solve::isSolved).forEach(base -> {
                List<Object> cells = new ArrayList<>(List.of(
                        quantity.label(), base.compared().label(), base.setup().mesh(), cell(base, quantity)));
                for (String law : others) {
                    cells.addAll(result.solves()
                            .filter(s -> s.compared().equals(base.compared())
                                    && s.setup().law().equals(law)
                                    && s.setup().mesh().equals(base.setup().mesh()))
                            .findFirst()
                            .map(s -> List.of(cellOrOutcome(s, quantity), percent(s.get(quantity), base.get(quantity))))
                            .orElse(List.of("", "")));
                }
                table.row(cells.toArray());
            });
        }
        return table;
    }

    private Table solves() {
        List<Quantity> quantities = result.solves()
                .flatMap(solve -> solve.values().keySet().stream())
                .filter(quantity -> quantity != Quantity.STRAIN_ERROR && quantity != Quantity.DISPLACEMENT_ERROR)
                .distinct()
                .sorted()
                .toList();
        Map<String, Function<Solve, Object>> columns = new LinkedHashMap<>();
        columns.put("method", solve -> solve.compared().method());
        columns.put("degree", solve -> solve.compared().degree());
        columns.put("mesh", solve -> solve.setup().mesh());
        if (!plan.laws().get(0).isEmpty()) {
            columns.put("law", solve -> solve.setup().law());
        }
        columns.put("h", solve -> solve.setup().body().h());
        plan.sweep()
                .ifPresent(sweep -> columns.put(
                        sweep.label() + " (swept)", solve -> solve.setup().swept()));
        quantities.forEach(quantity -> columns.put(quantity.label(), solve -> cell(solve, quantity)));
        if (plan.isTimed()) {
            columns.put("strain order", this::order);
        }
        columns.put("outcome", solve -> solve.outcome().word());
        Table table = new Table("Every solve", List.copyOf(columns.keySet()));
        result.solves()
                .forEach(solve -> table.row(columns.values().stream()
                        .map(column -> column.apply(solve))
                        .toArray()));
        return table;
    }

    /** From the level before, in the mean size of a cell, which is steadier than h on random meshes. */
    private Object order(Solve fine) {
        List<Solve> curve = result.curves().stream()
                .filter(solves -> solves.contains(fine))
                .findFirst()
                .orElseThrow();
        Solve coarse = curve.get(Math.max(0, curve.indexOf(fine) - 1));
        Mesh mesh = fine.setup().body();
        double order = mesh.dimension()
                * Math.log(coarse.get(Quantity.STRAIN_ERROR) / fine.get(Quantity.STRAIN_ERROR))
                / Math.log((double) mesh.cellCount() / coarse.setup().body().cellCount());
        return Double.isFinite(order) ? Cell.fixed(order, 2) : "";
    }

    private Stream<Solve> finest(String law) {
        return result.curves().stream()
                .map(curve -> curve.get(curve.size() - 1))
                .filter(solve -> solve.setup().law().equals(law));
    }

    private static Object cellOrOutcome(Solve solve, Quantity quantity) {
        return solve.isSolved() ? cell(solve, quantity) : solve.outcome().word();
    }

    private static Cell precise(double value) {
        return new Cell(Numbers.brief(value, 7), Double.toString(value));
    }

    private static Object percent(double value, double base) {
        double percent = 100 * (value - base) / Math.abs(base);
        return Double.isFinite(percent) ? Cell.fixed(percent, 4) : "";
    }
}
