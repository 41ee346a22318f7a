package org.hhoverify.mesh.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.format.Limits;
import org.hhoverify.mesh.internal.format.RfReader;
import org.hhoverify.mesh.internal.format.Typ2Reader;

/** Opens a mesh file, and picks its reader. */
final class MeshFiles {
    /** The file, its decoded text, and what is parsed from it. */
    private static final double HEAP_PER_FILE_BYTE = 4;

    private MeshFiles() {}

    static MeshBuilder read(Path file) {
        String source = file.toString();
        String extension = source.substring(source.lastIndexOf('.') + 1);
        String lower = extension.toLowerCase(Locale.ROOT);
        if (lower.equals("node") || lower.equals("ele")) {
            String stem = source.substring(0, source.length() - extension.length());
            boolean upper = !lower.equals(extension);
            Path nodes = Path.of(stem + (upper ? "NODE" : "node"));
            Path cells = Path.of(stem + (upper ? "ELE" : "ele"));
            return RfReader.read(nodes.toString(), bytes(nodes), cells.toString(), bytes(cells));
        }
        return Typ2Reader.read(source, bytes(file));
    }

    private static byte[] bytes(Path file) {
        String source = file.toString();
        if (!Files.isRegularFile(file)) {
            throw new MeshException(Kind.NOT_FOUND, source, Files.exists(file) ? "it is not a regular file" : "no such file");
        }
        try {
            long size = Files.size(file);
            if (size > Limits.FILE_BYTES) {
                throw new MeshException(Kind.TOO_LARGE, source, "the file is larger than the limit of 2 GB");
            }
            if (size == 0) {
                throw new MeshException(Kind.MALFORMED, source, "the file is empty");
            }
            Limits.requireHeap(source, HEAP_PER_FILE_BYTE * (double) size);
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
            throw new MeshException(Kind.NOT_FOUND, source, "the file cannot be read: " + cause);
        }
    }
}
