package org.hhoverify.mesh.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.format.Limits;
import org.hhoverify.mesh.internal.format.RfReader;
import org.hhoverify.mesh.internal.format.Typ2Reader;
import org.hhoverify.mesh.internal.gmsh.MshReader;
import org.hhoverify.mesh.internal.text.Text;
import org.hhoverify.mesh.internal.vtu.VtuReader;

/** Opens a mesh file, and picks its reader. */
final class MeshFiles {
    /** The file, its decoded text, and what is parsed from it. */
    private static final double HEAP_PER_FILE_BYTE = 4;

    private static final int SNIFFED_BYTES = 1024;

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
        if (!Files.exists(file) && Files.exists(Path.of(source + ".ele"))) {
            return read(Path.of(source + ".ele"));
        }
        byte[] bytes = bytes(file);
        return switch (format(source, lower, bytes)) {
            case VTU -> VtuReader.read(source, bytes);
            case MSH -> MshReader.read(source, bytes);
            case TYP2 -> Typ2Reader.read(source, bytes);
        };
    }

    /** By the way the file starts; failing that by its extension, so that the reader can say what is wrong. */
    private static MeshFormat format(String source, String extension, byte[] bytes) {
        String start = Text.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED_BYTES)))
                .stripLeading();
        if (bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B) {
            throw new MeshException(Kind.UNSUPPORTED, source, "the file is compressed with gzip; unpack it first");
        }
        if (start.startsWith("$")) {
            return MeshFormat.MSH;
        }
        if (start.startsWith("<")) {
            return MeshFormat.VTU;
        }
        if (start.lines().anyMatch(line -> line.strip().equalsIgnoreCase("vertices"))) {
            return MeshFormat.TYP2;
        }
        if (!extension.matches("msh|vtu|typ2")) {
            throw new MeshException(
                    Kind.UNSUPPORTED,
                    source,
                    "not a mesh format that is read: .msh (Gmsh), .vtu, .typ2, or .node with .ele (RF)");
        }
        return MeshFormat.of(source);
    }

    private static byte[] bytes(Path file) {
        String source = file.toString();
        if (!Files.isRegularFile(file)) {
            throw new MeshException(
                    Kind.NOT_FOUND, source, Files.exists(file) ? "it is not a regular file" : "no such file");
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
