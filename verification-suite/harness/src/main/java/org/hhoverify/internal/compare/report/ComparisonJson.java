package org.hhoverify.internal.compare.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Locale;
import org.hhoverify.internal.compare.CaseResult;
import org.hhoverify.internal.compare.Quantity;
import org.hhoverify.internal.compare.Setup;
import org.hhoverify.internal.compare.Solve;
import org.hhoverify.internal.compare.SweepLoss;
import org.hhoverify.internal.output.VersionedJson;

/** A comparison for other programs: {@code results.json}. */
final class ComparisonJson {
    private static final String FORMAT = "hho-comparison";
    private static final int VERSION = 1;
    private static final ObjectMapper MAPPER = VersionedJson.mapper().build();

    private ComparisonJson() {}

    static String of(Report report) throws IOException {
        ObjectNode root = MAPPER.createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("verdict", report.status().name().toLowerCase(Locale.ROOT))
                .put("title", report.title());
        root.set("run", MAPPER.valueToTree(report.provenance()));
        ArrayNode cases = root.putArray("cases");
        for (CaseResult result : report.results()) {
            ObjectNode node = cases.addObject()
                    .put("name", result.plan().name())
                    .put("title", result.plan().title());
            if (Double.isFinite(result.processorShare())) {
                node.put("processor_share", result.processorShare());
            }
            ArrayNode cheapest = node.putArray("cheapest");
            for (Findings.Cheapest found : Findings.cheapest(result)) {
                ObjectNode row = cheapest.addObject().put("accuracy", found.accuracy());
                found.inTime().ifPresent(solve -> describe(solve, row.putObject("in_time")));
                found.inUnknowns().ifPresent(solve -> describe(solve, row.putObject("in_unknowns")));
            }
            ArrayNode locking = node.putArray("locking");
            for (SweepLoss found : result.losses()) {
                ObjectNode row = identify(found.first(), locking.addObject())
                        .put("verdict", found.verdict().name().toLowerCase(Locale.ROOT));
                if (!Double.isNaN(found.factor())) {
                    row.put("growth", found.factor());
                }
            }
            ArrayNode references = node.putArray("references");
            result.plan()
                    .references()
                    .forEach(reference -> references
                            .addObject()
                            .put("law", reference.law())
                            .put("quantity", reference.quantity().key())
                            .put("value", reference.value())
                            .put("source", reference.source()));
            ArrayNode solves = node.putArray("solves");
            result.solves().forEach(solve -> describe(solve, solves.addObject()));
            ArrayNode pictures = node.putArray("pictures");
            result.snapshots().forEach(snapshot -> describe(snapshot.solve(), pictures.addObject()));
        }
        return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
    }

    private static ObjectNode identify(Solve solve, ObjectNode node) {
        return node.put("method", solve.compared().method())
                .put("degree", solve.compared().degree())
                .put("mesh", solve.setup().mesh());
    }

    private static void describe(Solve solve, ObjectNode node) {
        Setup setup = solve.setup();
        identify(solve, node)
                .put("law", setup.law().isEmpty() ? setup.posed().material(0).name() : setup.law())
                .put("cells", setup.body().cellCount())
                .put("h", setup.body().h())
                .put("outcome", solve.outcome().word())
                .put("reason", solve.reason())
                .set("swept", MAPPER.valueToTree(setup.constants()));
        solve.values().forEach((quantity, value) -> {
            if (quantity == Quantity.UNKNOWNS || quantity == Quantity.NEWTON_ITERATIONS) {
                node.put(quantity.key(), value.longValue());
            } else {
                node.put(quantity.key(), value);
            }
        });
    }
}
