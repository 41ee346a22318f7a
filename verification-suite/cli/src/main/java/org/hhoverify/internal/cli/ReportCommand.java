package org.hhoverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hhoverify.internal.output.RunOutput;
import org.hhoverify.internal.output.Shards;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hho report}. */
@Command(name = "report", description = "Merges the shards of a run into one verdict and one report.")
final class ReportCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "DIR",
            description = "The output folder of each shard, or of one whole run.")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of(RunOutput.DEFAULT_FOLDER);

    @Override
    public Integer call() {
        if (shards.stream().noneMatch(shard -> Outputs.holds(out, shard))) {
            RunOutput.clear(out);
        }
        return Outputs.present(Shards.merge(shards), out, spec.commandLine());
    }
}
