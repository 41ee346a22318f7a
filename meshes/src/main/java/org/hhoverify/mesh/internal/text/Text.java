package org.hhoverify.mesh.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes the bytes of a text file, whichever editor or system saved it. */
public final class Text {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    /** What bytes that are not Unicode are taken for. Digits and ASCII letters are the same in every code page. */
    public static final Charset LEGACY = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 64;

    private Text() {}

    /** The text, with every line end as {@code \n}, and without byte-order marks or a DOS end-of-file mark. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charset(bytes))
                .replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    }

    /** UTF-16 or UTF-32 by the byte-order mark or the pattern of zero bytes; else UTF-8 if valid; else {@link #LEGACY}. */
    public static Charset charset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || (zeroAt(bytes, 2, 4) && zeroAt(bytes, 3, 4))) {
            return UTF_32LE;
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || (zeroAt(bytes, 0, 4) && zeroAt(bytes, 1, 4))) {
            return UTF_32BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || zeroAt(bytes, 1, 2)) {
            return UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || zeroAt(bytes, 0, 2)) {
            return UTF_16BE;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes) ? UTF_8 : LEGACY;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether most of the first code units of this width have a zero byte at this offset. */
    private static boolean zeroAt(byte[] bytes, int offset, int width) {
        int units = Math.min(bytes.length, SAMPLE_BYTES) / width;
        int zeros = 0;
        for (int unit = 0; unit < units; unit++) {
            zeros += bytes[unit * width + offset] == 0 ? 1 : 0;
        }
        return 2 * zeros > units;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(input, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
