package org.hhoverify.internal.catalogue.outputs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;

/** The arrays of a VTU file in inline, compressed binary. It shares no code with the writer, so a slip cannot cancel. */
record VtuArrays(String xml) {
    /** One row for each point or cell. */
    double[][] reals(String name, int components) throws IOException {
        ByteBuffer bytes = bytes(name, "Float64");
        double[][] rows = new double[bytes.remaining() / Double.BYTES / components][components];
        for (double[] row : rows) {
            Arrays.setAll(row, c -> bytes.getDouble());
        }
        return rows;
    }

    int[] integers(String name) throws IOException {
        ByteBuffer bytes = bytes(name, "Int32");
        int[] values = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        return values;
    }

    /** The header holds the number of blocks, two sizes, and then the packed size of each block. */
    private ByteBuffer bytes(String name, String type) throws IOException {
        Matcher array = Pattern.compile("<DataArray type=\"" + type + "\" Name=\"" + name + "\"[^>]*>")
                .matcher(xml);
        if (!array.find()) {
            throw new IOException("the VTU file has no " + type + " array '" + name + "'");
        }
        String text = xml.substring(array.end(), xml.indexOf('<', array.end())).strip();
        int blocks = decode(text.substring(0, 8)).getInt();
        int headerLength = ((3 + blocks) * Integer.BYTES + 2) / 3 * 4;
        ByteBuffer header = decode(text.substring(0, headerLength));
        ByteBuffer packed = decode(text.substring(headerLength));
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int block = 0; block < blocks; block++) {
            byte[] part = new byte[header.getInt((3 + block) * Integer.BYTES)];
            packed.get(part);
            try (InflaterInputStream inflated = new InflaterInputStream(new ByteArrayInputStream(part))) {
                inflated.transferTo(data);
            }
        }
        return ByteBuffer.wrap(data.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer decode(String base64) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
