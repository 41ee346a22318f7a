package org.hhoverify.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hho mesh info}. */
@Command(name = "info", description = "Checks a mesh, and prints its size, regions and quality.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class MeshInfoCommand extends Subcommand {
    @Parameters(paramLabel = "MESH", description = MeshOptions.MESH_HELP)
    private String mesh;

    @Mixin
    private MeshOptions options;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        MeshReport report = new MeshReport(options.load(mesh, log()));
        out().println(json ? report.json() : report.text());
        return ExitCode.PASSED;
    }
}
