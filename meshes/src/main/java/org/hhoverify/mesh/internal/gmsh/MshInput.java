package org.hhoverify.mesh.internal.gmsh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.format.Tokens;
import org.hhoverify.mesh.internal.text.Text;

/** The values of an MSH file, in text or in binary as its {@code $MeshFormat} section says. */
final class MshInput {
    final Tokens tokens;
    /** 2 or 4. */
    final int version;

    final boolean binary;
    private final long sizeBytes;
    private final ByteOrder order;

    /** Reads up to the end of {@code $MeshFormat}. */
    MshInput(String source, byte[] bytes) {
        tokens = isBinary(source, bytes) ? Tokens.ofBinary(source, bytes) : Tokens.ofText(source, bytes);
        while (!tokens.peek().equalsIgnoreCase("$MeshFormat")) {
            String section = tokens.word("$MeshFormat");
            if (section.equals("$NOD")) {
                throw tokens.error(Kind.UNSUPPORTED, "MSH 1 is not read; save with 'gmsh -format msh41'");
            }
            if (!section.startsWith("$")) {
                throw tokens.unexpected("Gmsh's $MeshFormat", section);
            }
            skipSection(section);
        }
        tokens.word("$MeshFormat");
        String stated = tokens.word("the format's version");
        if (!stated.matches("2(\\.[012]0*)?|4\\.10*")) {
            throw tokens.error(
                    Kind.UNSUPPORTED,
                    "MSH version " + Tokens.quote(stated)
                            + " is not read, only 2.2 and 4.1; save with 'gmsh -format msh41'");
        }
        version = stated.charAt(0) - '0';
        long type = tokens.integer("the file type");
        sizeBytes = tokens.integer("the data size");
        binary = type == 1;
        if (type != 0 && !(binary && (sizeBytes == 8 || (sizeBytes == 4 && version == 4)))) {
            throw tokens.error(
                    Kind.MALFORMED, "the file type " + type + " with the data size " + sizeBytes + " is not valid");
        }
        order = binary ? byteOrder() : ByteOrder.LITTLE_ENDIAN;
        endSection("$MeshFormat");
    }

    /** Moves from a line of text to the data after it. */
    void startData() {
        if (binary) {
            tokens.restOfLine();
        }
    }

    void endSection(String section) {
        String end = "$End" + section.substring(1);
        String word = tokens.word(end);
        if (!word.equalsIgnoreCase(end)) {
            throw tokens.unexpected(end + " after the declared number of entries", word);
        }
    }

    void skipSection(String section) {
        tokens.skipPast("$End" + section.substring(1));
    }

    /** In text, an entry ends its line; more means that it has the wrong length. */
    void endEntry(String what) {
        if (!binary && tokens.hasNextOnLine()) {
            throw tokens.unexpected("the end of the line after " + what, tokens.peek());
        }
    }

    /** A C {@code int}. */
    int integer(String what) {
        long value = binary ? take(4, what).getInt() : tokens.integer(what);
        if (value != (int) value) {
            throw tokens.unexpected(what, Long.toString(value));
        }
        return (int) value;
    }

    /** The tag of a node or an element: a {@code size_t} in version 4, an {@code int} in version 2. */
    long tag(String what) {
        if (!binary) {
            return tokens.integer(what);
        }
        return version == 4 && sizeBytes == 8
                ? take(8, what).getLong()
                : take(4, what).getInt();
    }

    int count(String what) {
        return tokens.plausible(tag(what), what);
    }

    double number(String what) {
        return binary ? take(8, what).getDouble() : tokens.number(what);
    }

    void skipNumbers(int count, String what) {
        for (int i = 0; i < count; i++) {
            number(what);
        }
    }

    double[] point() {
        double[] point = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            point[axis] = tokens.finite(number("a coordinate"));
        }
        return point;
    }

    int dimension() {
        int dimension = integer("a dimension");
        if (dimension < 0 || dimension > 3) {
            throw tokens.unexpected("a dimension from 0 to 3", Integer.toString(dimension));
        }
        return dimension;
    }

    ElementType elementType() {
        int number = integer("an element type");
        return ElementType.numbered(number)
                .orElseThrow(() -> tokens.error(Kind.UNSUPPORTED, "the element type " + number + " is not known"));
    }

    private ByteBuffer take(int length, String what) {
        return tokens.take(length, what).order(order);
    }

    private ByteOrder byteOrder() {
        tokens.restOfLine();
        int one = tokens.take(4, "the byte-order mark").getInt();
        if (one != 1 && Integer.reverseBytes(one) != 1) {
            throw tokens.error(
                    Kind.MALFORMED, "the file says that it is binary, but has no binary 1 to show its byte order");
        }
        return one == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private static boolean isBinary(String source, byte[] bytes) {
        Charset charset = Text.charset(bytes);
        Tokens raw = Tokens.ofBinary(source, bytes);
        if (!(charset.equals(UTF_8) || charset.equals(Text.LEGACY)) || !raw.find("$MeshFormat") || !raw.hasNext()) {
            return false;
        }
        raw.word("the format's version");
        return raw.peek().equals("1");
    }
}
