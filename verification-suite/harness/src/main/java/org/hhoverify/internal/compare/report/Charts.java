package org.hhoverify.internal.compare.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hhoverify.internal.compare.Case;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.compare.ComparedMethod;
import org.hhoverify.internal.compare.Quantity;
import org.hhoverify.internal.compare.Setup;
import org.hhoverify.internal.compare.Solve;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.chart.Curve;
import org.hhoverify.reports.internal.chart.LineChart;
import org.hhoverify.reports.internal.chart.Style;
import org.hhoverify.reports.internal.document.Block;
import org.hhoverify.reports.internal.text.Numbers;

/** The charts of one case. The colour tells the method, and the dashes the degree. */
final class Charts {
    /** Black, with long and short dashes. */
    private static final Style REFERENCE = Style.of(6).dashed(3);

    /** A positive sweep that spans this ratio gets a logarithmic axis. */
    private static final double WIDE_SWEEP = 50;

    private record Abscissa(String key, Axis axis, ToDoubleFunction<Solve> of) {
        static Abscissa of(Quantity cost) {
            return new Abscissa(cost.key(), Axis.log(cost.label()), solve -> solve.get(cost));
        }
    }

    private static final Abscissa SIZE = new Abscissa(
            "h", Axis.log("mesh size h"), solve -> solve.setup().body().h());

    private final CaseResult result;
    private final Case plan;
    private final List<Block> figures = new ArrayList<>();

    private Charts(CaseResult result) {
        this.result = result;
        plan = result.plan();
    }

    static List<Block> of(CaseResult result) {
        Charts charts = new Charts(result);
        Abscissa along = result.plan().sweep().map(Charts::swept).orElse(SIZE);
        if (result.plan().hasExact()) {
            charts.addErrors(along);
        } else {
            outputs(result).forEach(quantity -> charts.addOutput(quantity, along));
        }
        return charts.figures;
    }

    /** The energy, and the components of the probe: those with a reference value, or else all. */
    static List<Quantity> outputs(CaseResult result) {
        List<Quantity> wanted = result.plan().references().stream()
                .map(Case.Reference::quantity)
                .filter(Quantity.PROBED::contains)
                .toList();
        return Stream.concat(Stream.of(Quantity.ENERGY), (wanted.isEmpty() ? Quantity.PROBED : wanted).stream())
                .distinct()
                .filter(quantity ->
                        result.solves().anyMatch(solve -> solve.values().containsKey(quantity)))
                .toList();
    }

    private static Abscissa swept(Case.Sweep sweep) {
        double least = Collections.min(sweep.values());
        boolean wide = least > 0 && Collections.max(sweep.values()) >= WIDE_SWEEP * least;
        return new Abscissa(
                "sweep", new Axis(sweep.label(), wide), solve -> solve.setup().swept());
    }

    private void addErrors(Abscissa along) {
        groups(Setup::series).forEach((series, curves) -> {
            addError(series, curves, Quantity.RELATIVE_STRAIN_ERROR, along);
            addError(series, curves, Quantity.RELATIVE_DISPLACEMENT_ERROR, along);
            if (plan.isTimed()) {
                addError(series, curves, Quantity.RELATIVE_STRAIN_ERROR, Abscissa.of(Quantity.UNKNOWNS));
                addError(series, curves, Quantity.RELATIVE_STRAIN_ERROR, Abscissa.of(Quantity.SECONDS));
            }
        });
    }

    private void addError(String series, List<List<Solve>> curves, Quantity error, Abscissa along) {
        LineChart chart = new LineChart(plan.title() + ", " + series, along.axis(), Axis.log(error.label()));
        curves.forEach(solves -> chart.add(curve(solves.get(0).compared().label(), 0, solves, along, error)));
        chart.noteHiddenCurves();
        add(chart, series + "_" + error.key().replaceFirst("relative_", "") + "_by_" + along.key(), error, along, "");
    }

    /** One chart for each law. The marker tells the family. */
    private void addOutput(Quantity quantity, Abscissa along) {
        List<String> families = List.copyOf(groups(Setup::series).keySet());
        groups(Setup::law).forEach((law, curves) -> {
            LineChart chart = new LineChart(
                    plan.title() + (law.isEmpty() ? "" : ", " + law), along.axis(), Axis.linear(quantity.label()));
            for (List<Solve> solves : curves) {
                ComparedMethod compared = solves.get(0).compared();
                String family = solves.get(0).setup().series();
                String name = compared.label() + (families.size() > 1 ? ", " + family : "");
                chart.add(curve(name, families.indexOf(family), solves, along, quantity));
            }
            DoubleSummaryStatistics span = curves.stream()
                    .flatMap(List::stream)
                    .mapToDouble(along.of())
                    .summaryStatistics();
            StringBuilder sources = new StringBuilder();
            for (Case.Reference reference : plan.references()) {
                if (reference.quantity() == quantity && reference.law().equals(law)) {
                    double y = reference.value();
                    chart.add(new Curve(
                            "reference",
                            REFERENCE,
                            List.of(new Curve.Point(span.getMin(), y, true), new Curve.Point(span.getMax(), y, true))));
                    sources.append(" The reference is " + Numbers.brief(y, 7)
                            + (reference.source().isEmpty() ? "." : ": " + reference.source() + "."));
                }
            }
            add(
                    chart,
                    (law.isEmpty() ? "" : law + "_") + quantity.key() + "_by_" + along.key(),
                    quantity,
                    along,
                    sources.toString());
        });
    }

    /** A solve that failed leaves a gap in its line, which the chart counts in a note. */
    private static Curve curve(String name, int family, List<Solve> solves, Abscissa along, Quantity quantity) {
        ComparedMethod compared = solves.get(0).compared();
        return new Curve(
                name,
                new Style(compared.number(), compared.number() + family, compared.degree() - 1),
                solves.stream()
                        .map(solve ->
                                new Curve.Point(along.of().applyAsDouble(solve), solve.get(quantity), family % 2 == 1))
                        .toList());
    }

    /** The first method is drawn last, and so on top. */
    private Map<String, List<List<Solve>>> groups(Function<Setup, String> key) {
        return result.curves().stream()
                .filter(curve -> curve.stream().anyMatch(Solve::isSolved))
                .sorted(Comparator.comparingInt(
                        curve -> -curve.get(0).compared().number()))
                .collect(Collectors.groupingBy(
                        curve -> key.apply(curve.get(0).setup()), LinkedHashMap::new, Collectors.toList()));
    }

    private void add(LineChart chart, String name, Quantity quantity, Abscissa along, String remark) {
        figures.add(new Block.Figure(
                plan.name() + "_" + name,
                chart.svg(),
                "The " + quantity.label() + " against " + (along.key().equals("sweep") ? "" : "the ")
                        + along.axis().label() + "." + remark));
    }
}
