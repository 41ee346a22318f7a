package org.hhoverify.internal.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hhoverify.internal.catalogue.law.LawProperties;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.registry.UserClasses;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.solver.law.Law;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hho law}. */
@Command(
        name = "law",
        sortOptions = false,
        description = "Checks a law alone, with no mesh: its stress, tangent, objectivity and moduli.")
final class LawCommand extends Subcommand {
    @Option(
            names = "--class",
            paramLabel = "CLASS",
            description =
                    "Instead of --law or --energy: a class on CLASSPATH that implements Law. Moduli, if given, are those that it should have.")
    private @Nullable String className;

    @Mixin
    private LawOptions options = new LawOptions();

    @Option(
            names = "--dimension",
            paramLabel = "2|3",
            split = ",",
            hideParamSyntax = true,
            description = "Default: both.")
    private int[] dimensions = {2, 3};

    @Option(
            names = "--strain",
            paramLabel = "S",
            description = "The largest norm of the strains that are tried (default: ${DEFAULT-VALUE}).")
    private double strain = LawProperties.USUAL_STRAIN;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of all random inputs (default: ${DEFAULT-VALUE}).")
    private long seed = MethodUnderTest.DEFAULT_SEED;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        Law law = law();
        Optional<Law> moduli = options.linearLaw();
        List<CheckResult> results = Arrays.stream(dimensions)
                .distinct()
                .mapToObj(d -> new LawProperties(law, d, strain, moduli))
                .flatMap(properties -> properties.results(seed).stream())
                .toList();
        Status status = results.stream().map(CheckResult::status).reduce(Status.PASS, Status::and);
        if (json) {
            ObjectNode root = new ObjectMapper()
                    .createObjectNode()
                    .put("verdict", word(status))
                    .put("moduli_checked", moduli.isPresent());
            ArrayNode checks = root.putArray("checks");
            results.forEach(result -> checks.addObject()
                    .put("id", result.id())
                    .put("status", word(result.status()))
                    .put("statement", result.statement())
                    .put("reason", result.reason()));
            out().println(root.toPrettyString());
        } else {
            results.forEach(result -> out().println(result.status() + " " + result.id() + ": " + result.reason()));
            if (moduli.isEmpty()) {
                out().println(
                                "Untested: the values of the moduli. State them with --lambda and --mu, or --young and --poisson.");
            }
            long holding = results.stream()
                    .filter(result -> result.status() == Status.PASS)
                    .count();
            out().println(status + ": " + holding + " of " + results.size() + " properties hold");
        }
        return Outputs.exitCode(status);
    }

    private Law law() {
        if (options.isPlaneStress()) {
            throw new BadInputException("a law is checked in 3D and in plane strain, so --plane-stress does not apply");
        }
        if ((className == null) != options.namesALaw()) {
            throw new BadInputException("give one of --law, --energy and --class; see 'hho law --help'");
        }
        return className == null
                ? options.uncheckedLaw()
                : UserClasses.create(
                        className,
                        Law.class,
                        "there is no class '" + className + "'; give its full name, and put its jar in CLASSPATH");
    }

    private static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
