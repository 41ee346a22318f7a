package org.hhoverify.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.io.MeshFormat;
import org.hhoverify.reports.internal.io.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hho mesh convert}. */
@Command(name = "convert", description = "Checks a mesh, and writes it as VTU, MSH 2.2 or .typ2.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class MeshConvertCommand extends Subcommand {
    /** The regions that any 2D mesh has again when it is read back. */
    private static final List<String> IMPLIED_REGIONS = List.of("left", "right", "bottom", "top", "boundary");

    @Parameters(index = "0", paramLabel = "MESH", description = MeshOptions.MESH_HELP)
    private String source;

    @Parameters(index = "1", paramLabel = "FILE", description = "The file to write: .vtu, .msh or .typ2.")
    private Path file;

    @Mixin
    private MeshOptions options;

    @Override
    public Integer call() {
        MeshFormat format = MeshFormat.of(file.toString());
        Mesh mesh = options.load(source, log());
        try {
            AtomicFiles.write(file, out -> format.write(mesh, out));
        } catch (IOException failure) {
            throw new BadInputException("cannot write " + file + ": " + AtomicFiles.cause(failure), failure);
        } catch (MeshException unfit) {
            throw new BadInputException("cannot write " + file + ": " + unfit.getMessage(), unfit);
        }
        if (format == MeshFormat.TYP2) {
            List<String> lost = new ArrayList<>(mesh.faceRegionNames());
            lost.removeAll(IMPLIED_REGIONS);
            lost.addAll(mesh.cellRegionNames());
            if (!lost.isEmpty()) {
                log().println("hho: " + file + ": .typ2 has no regions, so these are left out: "
                        + String.join(", ", lost) + ".");
            }
        }
        out().println("Wrote " + file + ": " + mesh + ".");
        return ExitCode.PASSED;
    }
}
