package org.hhoverify.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hhoverify.internal.catalogue.scoreboard.Score;
import org.hhoverify.internal.catalogue.scoreboard.Scoreboard;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.reports.internal.document.PlainHtml;
import org.hhoverify.reports.internal.document.Terminal;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.reports.internal.text.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hho scoreboard}. */
@Command(
        name = "scoreboard",
        description = "Runs the main checks on several solvers, and makes one page of the verdicts.")
final class ScoreboardCommand extends Subcommand {
    private static final String ALL =
            "hho,hho-2015,hdg,lagrange,vem,getfem,fenicsx,freefem,calculix:CPE3,calculix:CPE4,calculix:CPE6,"
                    + "calculix:CPE8,calculix:C3D4,calculix:C3D10,calculix:C3D8,calculix:C3D8I,calculix:C3D20R";

    @Option(
            names = "--method",
            paramLabel = "M",
            split = ",",
            defaultValue = ALL,
            description = "The solvers, as for 'hho verify' (default: ours, and the shipped adapters).")
    private List<String> names = new ArrayList<>();

    @Option(names = "--only", paramLabel = "TAG", split = ",", description = "Some of the checks, as for 'hho verify'.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("hho-out", "scoreboard");

    /** A solver that fails a check is a finding of the page, and no failure of the command. */
    @Override
    public Integer call() {
        MethodRegistry registry = Methods.runningIn(folder.resolve("solver"), log()::println);
        Map<String, Solver> methods = new LinkedHashMap<>();
        names.forEach(name -> methods.put(name, registry.named(name, MethodOptions.DEFAULTS)));
        Outputs.requireWritable(folder);
        List<Score> scores = new ArrayList<>();
        methods.forEach((name, method) -> {
            log().println("checking " + Escape.oneLine(name));
            scores.addAll(Score.of(name, method, only));
        });
        Scoreboard board = new Scoreboard(scores);
        try {
            PlainHtml.writeWithFiles(board.page(), folder.resolve("report"));
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write to " + folder + ": " + AtomicFiles.cause(unwritable), unwritable);
        }
        log().println("Report: " + folder.resolve("report").resolve("index.html"));
        Terminal.lines(board.summary()).forEach(out()::println);
        return scores.isEmpty() ? ExitCode.INCONCLUSIVE : ExitCode.PASSED;
    }
}
