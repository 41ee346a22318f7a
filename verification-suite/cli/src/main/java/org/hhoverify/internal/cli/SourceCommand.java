package org.hhoverify.internal.cli;

import org.hhoverify.internal.formula.Language;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hho source}. */
@Command(
        name = "source",
        sortOptions = false,
        description =
                "Prints the body force, displacement and stress of a manufactured solution as Python or C functions.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SourceCommand extends Subcommand {
    @Mixin
    private LawOptions law;

    @Option(
            names = "--exact",
            required = true,
            paramLabel = "\"UX; UY[; UZ]\"",
            description = "The exact displacement, in x, y and z.")
    private String exact;

    @Option(names = "--lang", paramLabel = "python|c", description = "The language; python by default.")
    private Language language = Language.PYTHON;

    @Override
    public Integer call() {
        Material solid = law.material(Material.UNIT_BOX);
        Material material = law.isPlaneStress() ? solid.inPlaneStress() : solid;
        out().print(Manufactured.of(material, exact).source(language));
        return ExitCode.PASSED;
    }
}
