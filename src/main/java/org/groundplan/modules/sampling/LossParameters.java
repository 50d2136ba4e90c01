package org.groundplan.modules.sampling;

import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geostat.copula.CopulaField;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.sampling.loss.LossMap;
import org.groundplan.sampling.loss.Losses;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Quantity;

/** The threshold, the cost of each kind of error, and the ground on which a decision is made. */
final class LossParameters {
    static final Parameter<Double> THRESHOLD = MapInput.threshold(
                    Parameter.of("threshold", "Threshold", NumberType.ANY))
            .help("Ground whose value is above this needs remediation.")
            .build();
    static final Parameter<Double> PRICE = Parameter.of(
                    "needless-cost",
                    "Cost of remediating clean ground",
                    NumberType.of(Quantity.DENSITY).above(0))
            .help(
                    "The loss from remediating an acre, or hectare, whose value is one unit under the threshold. It grows in proportion.")
            .byDefault("1")
            .assumed(MapInput.ofVariable(AssumptionKeys::needlessCostOf))
            .build();
    static final Parameter<Double> ALPHA = Parameter.of(
                    "alpha",
                    "Cost ratio, missed to needless",
                    NumberType.ANY.atLeast(1e-3).atMost(1e4))
            .help(
                    "How many times costlier it is to leave contaminated ground than to remediate clean ground, at the same distance from the threshold.")
            .byDefault("3")
            .assumed(MapInput.ofVariable(AssumptionKeys::lossRatioOf))
            .build();
    static final Parameter<Boolean> BLOCKS = Parameter.of("blocks", "Decide by each cell's mean", Types.FLAG)
            .help("For remediation block by block. Otherwise a cell is decided by the value at its centre.")
            .build();

    private LossParameters() {}

    /** The expected losses of all the grid's cells. It warns if they rest much on the model's tail. */
    static LossMap map(
            Arguments arguments, CopulaField field, SamplingGrid grid, Outcome.Builder findings, Progress progress) {
        Losses losses = new Losses(arguments.get(THRESHOLD), arguments.get(ALPHA));
        LossMap map = arguments.isOn(BLOCKS)
                ? LossMap.ofBlocks(
                        field, grid.stretched(), grid.cell(), losses, arguments.get(SharedParameters.SEED), progress)
                : LossMap.ofPoints(field, grid.stretched(), losses, progress);
        if (losses.threshold() >= field.largest()) {
            findings.warn(
                    "No sample is above the threshold, so all that is said of exceeding it rests on the model's tail.");
        } else if (map.shareFromTail() > 0.25) {
            findings.warn(
                    Numbers.percent(Numbers.significant(map.shareFromTail(), 2))
                            + " of the expected loss comes from values above any that"
                            + " was sampled, and so from the model's tail. See whether another distribution agrees (--marginal).");
        }
        return map;
    }

    /** The factor that turns a sum of losses over cells into money. */
    static double money(Arguments arguments, SamplingGrid grid) {
        return arguments.get(PRICE) * grid.cellArea();
    }
}
