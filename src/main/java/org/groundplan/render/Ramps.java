package org.groundplan.render;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.groundplan.site.StyleKeys;

/** The colours of each ramp, interpolated between a few. Viridis and magma are those of van der Walt and Smith (2015). */
final class Ramps {
    private static final int LEVELS = 256;
    private static final Map<StyleKeys.Ramp, int[]> COLOURS = new EnumMap<>(StyleKeys.Ramp.class);

    static {
        for (StyleKeys.Ramp ramp : StyleKeys.Ramp.values()) {
            COLOURS.put(
                    ramp,
                    IntStream.range(0, LEVELS)
                            .map(level -> blend(stops(ramp), level))
                            .toArray());
        }
    }

    private Ramps() {}

    /** The colour at a share of the way along a ramp. */
    static int at(StyleKeys.Ramp ramp, double share) {
        return Objects.requireNonNull(COLOURS.get(ramp))[
                (int) Math.round(Math.max(0, Math.min(1, share)) * (LEVELS - 1))];
    }

    private static int[] stops(StyleKeys.Ramp ramp) {
        return switch (ramp) {
            case VIRIDIS ->
                new int[] {0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21908C, 0x27AD81, 0x5DC863, 0xAADC32, 0xFDE725};
            case MAGMA ->
                new int[] {0x000004, 0x1C1044, 0x4F127B, 0x812581, 0xB5367A, 0xE55064, 0xFB8761, 0xFEC287, 0xFCFDBF};
            case HEAT -> new int[] {0xFFF7CC, 0xFDC35F, 0xF0702B, 0xC4201F, 0x6B0A1E};
            case BLUES -> new int[] {0xF2F7FD, 0xA9CBE8, 0x4A90C9, 0x0B2F6B};
            case GREYS -> new int[] {0xF7F7F7, 0x1A1A1A};
            case BLUE_RED -> new int[] {0x1F4E9E, 0x7FB0D8, 0xF5F5F5, 0xEE9A78, 0xA8202A};
        };
    }

    private static int blend(int[] stops, int level) {
        double position = level / (LEVELS - 1.0) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        int colour = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (stops[below] >> shift) & 0xFF;
            int to = (stops[below + 1] >> shift) & 0xFF;
            colour |= (int) Math.round(from + (position - below) * (to - from)) << shift;
        }
        return colour;
    }
}
