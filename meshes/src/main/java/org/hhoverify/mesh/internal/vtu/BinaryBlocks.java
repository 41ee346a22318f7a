package org.hhoverify.mesh.internal.vtu;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.function.LongConsumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The bytes of one binary data array: a header of sizes and then the data, raw or in base64, maybe compressed. */
final class BinaryBlocks {
    private final ByteBuffer input;
    private final boolean base64;
    private final ByteOrder order;
    private final boolean wideHeader;
    /** Bytes that were decoded but not yet asked for. */
    private final Deque<Byte> pending = new ArrayDeque<>();

    BinaryBlocks(ByteBuffer input, boolean base64, ByteOrder order, boolean wideHeader) {
        this.input = input;
        this.base64 = base64;
        this.order = order;
        this.wideHeader = wideHeader;
    }

    /** The guard is told the declared size, and throws if that is too much. */
    ByteBuffer plain(LongConsumer guard) throws DataFormatException {
        long size = size();
        guard.accept(size);
        return take(size);
    }

    /** Memory grows with what really inflates, and never beyond the declared size that the guard has accepted. */
    ByteBuffer inflated(LongConsumer guard) throws DataFormatException {
        long blocks = size();
        long blockSize = size();
        long partial = size();
        long lastSize = partial == 0 ? blockSize : partial;
        guard.accept(blocks == 0 ? 0 : (blocks - 1) * blockSize + lastSize);
        ByteBuffer sizes = take(blocks * (wideHeader ? 8 : 4));
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        Inflater inflater = new Inflater();
        try {
            for (long block = 1; block <= blocks; block++) {
                inflater.reset();
                inflater.setInput(take(size(sizes)));
                inflate(inflater, block == blocks ? lastSize : blockSize, data);
            }
        } finally {
            inflater.end();
        }
        return ByteBuffer.wrap(data.toByteArray()).order(order);
    }

    private static void inflate(Inflater inflater, long declared, ByteArrayOutputStream data)
            throws DataFormatException {
        byte[] scratch = new byte[8192];
        int count;
        do {
            count = inflater.inflate(scratch);
            data.write(scratch, 0, count);
        } while (count > 0 && inflater.getBytesWritten() <= declared);
        if (!inflater.finished() || inflater.getBytesWritten() != declared) {
            throw new DataFormatException("a block does not inflate to its declared " + declared + " bytes");
        }
    }

    private long size() throws DataFormatException {
        return size(take(wideHeader ? 8 : 4));
    }

    private long size(ByteBuffer header) throws DataFormatException {
        long size = wideHeader ? header.getLong() : header.getInt();
        if (size < 0 || size > Integer.MAX_VALUE) {
            throw new DataFormatException("its header declares more than 2 GB");
        }
        return size;
    }

    private ByteBuffer take(long length) throws DataFormatException {
        if (length > (long) input.remaining() + pending.size()) {
            throw truncated();
        }
        byte[] bytes = new byte[(int) length];
        if (base64) {
            decodeInto(bytes);
        } else {
            input.get(bytes);
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** Decodes four characters at a time, since the header and the data may each end in padding. */
    private void decodeInto(byte[] bytes) throws DataFormatException {
        byte[] group = new byte[4];
        byte[] decoded = new byte[3];
        for (int filled = 0; filled < bytes.length; filled++) {
            while (pending.isEmpty()) {
                for (int i = 0; i < group.length; i++) {
                    group[i] = nextCharacter();
                }
                try {
                    int count = Base64.getDecoder().decode(group, decoded);
                    for (int i = 0; i < count; i++) {
                        pending.add(decoded[i]);
                    }
                } catch (IllegalArgumentException notBase64) {
                    throw new DataFormatException("it is not valid base64");
                }
            }
            bytes[filled] = pending.remove();
        }
    }

    private byte nextCharacter() throws DataFormatException {
        while (input.hasRemaining()) {
            byte next = input.get();
            if (!Character.isWhitespace(next)) {
                return next;
            }
        }
        throw truncated();
    }

    private static DataFormatException truncated() {
        return new DataFormatException("it is shorter than its header declares");
    }
}
