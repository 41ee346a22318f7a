package org.hhoverify.internal.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.hhoverify.internal.catalogue.selfcheck.DefectMatrix;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.result.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hho defects}. */
@Command(name = "defects", description = "Seeds each known defect in HHO, and prints which checks catch it.")
final class DefectsCommand extends Subcommand {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of all random inputs (default: ${DEFAULT-VALUE}).")
    private long seed = MethodUnderTest.DEFAULT_SEED;

    @Override
    public Integer call() {
        DefectMatrix matrix = DefectMatrix.measure(seed, defect -> log().println("trying " + defect));
        Evidence evidence = new Evidence();
        matrix.judge(evidence);
        if (json) {
            out().println(toJson(matrix, evidence.status()).toPrettyString());
        } else {
            matrix.caughtBy().forEach((defect, ids) -> {
                out().println(defect + ": " + defect.description());
                (ids.isEmpty() ? List.of("NOT CAUGHT") : ids).forEach(id -> out().println("    " + id));
            });
            out().println(
                            evidence.status() == Status.PASS
                                    ? "PASS: all " + matrix.caughtBy().size() + " defects are caught, and each of the "
                                            + matrix.families().size() + " families of checks catches one."
                                    : "FAIL: " + evidence.reason());
        }
        return Outputs.exitCode(evidence.status());
    }

    private static ObjectNode toJson(DefectMatrix matrix, Status status) {
        ObjectNode root = new ObjectMapper()
                .createObjectNode()
                .put("verdict", status.name().toLowerCase(Locale.ROOT));
        ArrayNode defects = root.putArray("defects");
        matrix.caughtBy().forEach((defect, ids) -> {
            ObjectNode entry =
                    defects.addObject().put("name", defect.toString()).put("description", defect.description());
            ids.forEach(entry.putArray("caught_by")::add);
        });
        return root;
    }
}
