package org.groundplan.sampling.cleanup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Vectors;

/**
 * Blocks of soil with many realizations of their values, and SADA's two rules of remedial design on them (Stewart and Purucker 2000).
 * Amounts are in the unit of the blocks' sizes. A block with no size is off the site.
 */
@Internal
public final class SimulatedBlocks {
    private final double[] sizes;
    private final float[][] values;
    private final double total;
    private final double[] means;

    /** Takes each block's size, and for each realization its value in each block. The arrays are kept, and must not be changed. */
    public SimulatedBlocks(double[] sizes, float[][] values) {
        this.sizes = sizes;
        this.values = values;
        total = Arrays.stream(sizes).sum();
        means = averaged(value -> value);
    }

    public double total() {
        return total;
    }

    /** A block's expected value. */
    public double mean(int block) {
        return means[block];
    }

    /** For each block, its chance of being above a threshold. */
    public double[] chancesAbove(double threshold) {
        return averaged(value -> value > threshold ? 1 : 0);
    }

    /** For each realization, the amount above a threshold among the blocks that are not dug. */
    public double[] amountsAbove(double threshold, BitSet dug) {
        return eachRealization(own -> {
            double amount = 0;
            for (int block = 0; block < sizes.length; block++) {
                amount += own[block] > threshold && !dug.get(block) ? sizes[block] : 0;
            }
            return amount;
        });
    }

    /** For each realization, the site's mean once some blocks are replaced by soil with the value {@code after}. */
    public double[] meansAfter(BitSet dug, double after) {
        return eachRealization(own -> {
            double sum = 0;
            for (int block = 0; block < sizes.length; block++) {
                sum += sizes[block] * (dug.get(block) ? after : own[block]);
            }
            return sum / total;
        });
    }

    /** The blocks of the site by falling priority. Among equals, the one with the higher expected value comes first. */
    public int[] ranked(IntToDoubleFunction priority) {
        return IntStream.range(0, sizes.length)
                .filter(block -> sizes[block] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(priority::applyAsDouble)
                        .thenComparingDouble(block -> means[block])
                        .reversed())
                .mapToInt(block -> block)
                .toArray();
    }

    /** For each realization, the amount that must go, in a given order, before the site's mean meets a goal. It is all if even that fails. */
    public double[] amountsToMeet(double goal, double after, int[] order) {
        return eachRealization(own -> amountToMeet(block -> own[block], goal, after, order));
    }

    /** The same for the expected values, which is SADA's rule. */
    public double expectedAmountToMeet(double goal, double after, int[] order) {
        return amountToMeet(this::mean, goal, after, order);
    }

    /** The first blocks of an order, until they make up an amount. */
    public BitSet first(int[] order, double amount) {
        BitSet blocks = new BitSet();
        double taken = 0;
        for (int i = 0; i < order.length && taken < amount * (1 - 1e-12); i++) {
            blocks.set(order[i]);
            taken += sizes[order[i]];
        }
        return blocks;
    }

    /** The blocks of the site that pass a test. */
    public BitSet where(IntPredicate test) {
        BitSet blocks = new BitSet();
        IntStream.range(0, sizes.length)
                .filter(block -> sizes[block] > 0 && test.test(block))
                .forEach(blocks::set);
        return blocks;
    }

    public double amountOf(BitSet blocks) {
        return blocks.stream().mapToDouble(block -> sizes[block]).sum();
    }

    private double amountToMeet(IntToDoubleFunction value, double goal, double after, int[] order) {
        double excess = -goal * total;
        for (int block = 0; block < sizes.length; block++) {
            excess += sizes[block] * value.applyAsDouble(block);
        }
        double amount = 0;
        for (int i = 0; i < order.length && excess > 0; i++) {
            excess -= sizes[order[i]] * (value.applyAsDouble(order[i]) - after);
            amount += sizes[order[i]];
        }
        return amount;
    }

    private double[] eachRealization(ToDoubleFunction<float[]> measure) {
        return Arrays.stream(values).parallel().mapToDouble(measure).toArray();
    }

    private double[] averaged(DoubleUnaryOperator function) {
        double[] sums = new double[sizes.length];
        for (float[] own : values) {
            for (int block = 0; block < sums.length; block++) {
                sums[block] += function.applyAsDouble(own[block]);
            }
        }
        Vectors.divide(sums, values.length);
        return sums;
    }
}
