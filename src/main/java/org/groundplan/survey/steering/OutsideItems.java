package org.groundplan.survey.steering;

import java.util.List;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Ground;
import org.groundplan.survey.Region;
import org.groundplan.survey.digs.PartEstimate;
import org.groundplan.survey.targets.FinishedSearch;

/**
 * The munitions-related items that lie outside the regions.
 *
 * <p>The bound is that of the random digs there, which rests on the sampling alone. But the regions were drawn around some of
 * the finds, which leaves too few outside them, and fragments come in heaps. To allow for both, the bound that is stated at 90% is
 * the top of the two-sided 90% interval, plus what one more find would stand for.
 * The estimate is the greater of the sample's and the model's, since a small sample that finds nothing would read as clean ground.
 *
 * @param high NaN if some of the ground was not seen at all
 * @param randomDigs how many random digs lie outside the regions
 * @param unsampled how many anomalies there no random dig speaks for. The bound takes them all for munitions.
 * @param thinShare the share of that ground which is far from the tracks
 */
@Internal
public record OutsideItems(double estimate, double high, int randomDigs, int unsampled, double thinShare) {
    public static final double CONFIDENCE = 0.9;

    /** Takes what the digs say of the ground outside the regions, at {@link #CONFIDENCE}. */
    public static OutsideItems of(FinishedSearch search, List<Region> regions, PartEstimate sampled, double thinShare) {
        double area = search.site().getArea() - Region.totalArea(regions);
        double ofTargets = Math.max(0, search.map().items() - search.itemsIn(regions));
        Ground rest = new Ground(search.outside(regions));
        boolean noneStrayed =
                search.digs().stream().noneMatch(dig -> dig.munitions() && rest.contains(dig.place().x, dig.place().y));
        // With no find outside, the share of strays is only the prior's, and says nothing of this site.
        double strays =
                noneStrayed ? 0 : search.terrain().strays() * search.posterior().background() * area;
        double drawn = sampled.onGround().value();
        double estimate = Math.max(ofTargets + strays, Double.isNaN(drawn) ? 0 : drawn);
        double oneFind = sampled.randomDigs() == 0 ? 0 : search.posterior().background() * area / sampled.randomDigs();
        boolean allKnown = sampled.onGround().high() == drawn;
        // Where every anomaly was seen and dug, the number is known, and the model has nothing to add.
        return new OutsideItems(
                allKnown ? drawn : estimate,
                allKnown ? drawn : Math.max(estimate, sampled.onGround().high() + oneFind),
                sampled.randomDigs(),
                sampled.onGround().unsampled(),
                thinShare);
    }
}
