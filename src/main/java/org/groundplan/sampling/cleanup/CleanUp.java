package org.groundplan.sampling.cleanup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Quantiles;

/**
 * What a rule says must go.
 *
 * @param dug the blocks that are marked
 * @param needed over the realizations, the amount that the rule would need on the true ground
 * @param onTheMap the amount that the rule gives on the map of expected values, as in SADA
 * @param chance that the aim is really met once the marked blocks are gone
 */
@Internal
public record CleanUp(BitSet dug, Quantiles needed, double onTheMap, double chance) {
    /**
     * Every block above a threshold. A map is smoother than the ground, and so misjudges how much that is. With no confidence, the
     * likeliest blocks are marked until they make up the median amount.
     *
     * @param confidence if present, every block is marked that is not this sure to be clean
     * @param byEstimate whether to mark the blocks whose expected value is above it instead
     */
    public static CleanUp above(
            SimulatedBlocks blocks, double threshold, Optional<Double> confidence, boolean byEstimate) {
        double[] chances = blocks.chancesAbove(threshold);
        Quantiles needed = new Quantiles(blocks.amountsAbove(threshold, new BitSet()));
        BitSet mapped = blocks.where(block -> blocks.mean(block) > threshold);
        BitSet dug = confidence
                .map(sure -> blocks.where(block -> chances[block] > 1 - sure + 1e-12))
                .orElseGet(() ->
                        byEstimate ? mapped : blocks.first(blocks.ranked(block -> chances[block]), needed.median()));
        return new CleanUp(
                dug, needed, blocks.amountOf(mapped), share(blocks.amountsAbove(threshold, dug), left -> left == 0));
    }

    /**
     * The blocks with the highest expected values, until the site's mean meets a goal.
     *
     * @param after the value of the soil that replaces them
     * @param confidence if present, the chance with which the true mean is to meet the goal; if not, the expected mean meets it
     */
    public static CleanUp toMeet(SimulatedBlocks blocks, double goal, double after, Optional<Double> confidence) {
        int[] order = blocks.ranked(blocks::mean);
        double[] amounts = blocks.amountsToMeet(goal, after, order);
        Arrays.sort(amounts);
        double mapped = blocks.expectedAmountToMeet(goal, after, order);
        BitSet dug = blocks.first(
                order,
                confidence
                        .map(sure -> amounts[(int) Math.ceil(sure * amounts.length - 1e-9) - 1])
                        .orElse(mapped));
        return new CleanUp(
                dug, new Quantiles(amounts), mapped, share(blocks.meansAfter(dug, after), mean -> mean <= goal));
    }

    private static double share(double[] values, DoublePredicate test) {
        return Arrays.stream(values).filter(test).count() / (double) values.length;
    }
}
