package org.groundplan.render;

import java.util.List;
import java.util.stream.LongStream;
import org.groundplan.core.Numbers;

/** Round values for an axis or a legend. */
final class Ticks {
    private Ticks() {}

    /** At most about {@code most} multiples of a round step between two values. */
    static List<Double> between(double low, double high, double most) {
        if (!(high - low > 1e-9 * Math.abs(high))) {
            return List.of(low);
        }
        double step = Numbers.roundStep((high - low) / Math.max(1, most));
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToObj(multiple -> Numbers.significant(multiple * step, 12))
                .toList();
    }
}
