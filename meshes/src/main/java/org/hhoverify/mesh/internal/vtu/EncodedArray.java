package org.hhoverify.mesh.internal.vtu;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.zip.Deflater;

/** The bytes of a data array, as VTK's inline binary: a table of blocks, then the zlib blocks, each part in base64. */
final class EncodedArray {
    private static final int BLOCK_BYTES = 1 << 15;

    private EncodedArray() {}

    static byte[] of(int[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact((long) Integer.BYTES * values.length));
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return of(bytes.array());
    }

    static byte[] of(double[][] rows, int components) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact((long) Double.BYTES * components * rows.length));
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        for (double[] row : rows) {
            for (int i = 0; i < components; i++) {
                bytes.putDouble(i < row.length ? row[i] : 0);
            }
        }
        return of(bytes.array());
    }

    static byte[] of(byte[] data) {
        int blocks = (data.length + BLOCK_BYTES - 1) / BLOCK_BYTES;
        ByteBuffer header = ByteBuffer.allocate(Math.toIntExact((3L + blocks) * Integer.BYTES));
        header.order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(blocks).putInt(BLOCK_BYTES).putInt(data.length % BLOCK_BYTES);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] scratch = new byte[BLOCK_BYTES];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        for (int start = 0; start < data.length; start += BLOCK_BYTES) {
            deflater.reset();
            deflater.setInput(data, start, Math.min(BLOCK_BYTES, data.length - start));
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(scratch, 0, deflater.deflate(scratch));
            }
            header.putInt((int) deflater.getBytesWritten());
        }
        deflater.end();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        text.writeBytes(Base64.getEncoder().encode(header.array()));
        text.writeBytes(Base64.getEncoder().encode(packed.toByteArray()));
        return text.toByteArray();
    }
}
