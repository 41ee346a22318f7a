package org.hhoverify.mesh.internal.gmsh;

import java.util.Locale;
import java.util.function.Predicate;
import org.hhoverify.mesh.MeshBuilder;

/** Reads MSH 2.2 and 4.1, text and binary. Physical groups become regions, under their names or else their numbers. */
public final class MshReader {
    private MshReader() {}

    public static MeshBuilder read(String source, byte[] bytes) {
        MshInput in = new MshInput(source, bytes);
        MshContent content = new MshContent(source, in);
        Predicate<String> sections =
                in.version == 2 ? new Msh2Sections(in, content)::read : new Msh4Sections(in, content)::read;
        while (in.tokens.hasNext()) {
            String section = in.tokens.word("a section");
            String name = section.toLowerCase(Locale.ROOT);
            if (!name.startsWith("$")) {
                throw in.tokens.unexpected("a section such as $Nodes", section);
            }
            if (name.equals("$physicalnames")) {
                content.readNames();
                in.endSection(section);
            } else if (sections.test(name)) {
                in.endSection(section);
            } else {
                in.skipSection(section);
            }
        }
        return content.builder();
    }
}
