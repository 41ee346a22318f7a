package org.hhoverify.reports.internal.picture;

import java.util.HexFormat;

/** Colours for values from 0 to 1. Both maps can be read by colour-blind people. */
enum ColourMap {
    /** Nine samples of viridis (Smith and van der Walt, CC0), whose lightness rises evenly. */
    SEQUENTIAL("440154472d7b3b528b2c728e21918c28ae805ec962addc30fde725"),
    /** Blue to red, lightest in the middle, and equally light at equal distances from it. */
    DIVERGING("2455a48aa2d2f5f5f5dd8e85a81c2b");

    private final String samples;

    ColourMap(String samples) {
        this.samples = samples;
    }

    /** Such as {@code #21918c}. */
    String at(double fraction) {
        byte[] channels = HexFormat.of().parseHex(samples);
        int intervals = channels.length / 3 - 1;
        int interval = Math.min((int) (fraction * intervals), intervals - 1);
        double t = fraction * intervals - interval;
        byte[] mixed = new byte[3];
        for (int i = 0; i < 3; i++) {
            int from = Byte.toUnsignedInt(channels[3 * interval + i]);
            int to = Byte.toUnsignedInt(channels[3 * interval + 3 + i]);
            mixed[i] = (byte) Math.round(from + t * (to - from));
        }
        return "#" + HexFormat.of().formatHex(mixed);
    }
}
