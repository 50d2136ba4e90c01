package org.groundplan.modules.closeout;

import java.util.Arrays;
import java.util.List;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.digs.Interest;
import org.groundplan.site.CoveredGround;
import org.groundplan.site.DigResults;
import org.groundplan.site.GroundScope;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.Survey;
import org.groundplan.survey.digs.Anomaly;
import org.groundplan.survey.digs.GroundWeights;
import org.groundplan.survey.digs.ItemEstimator;
import org.locationtech.jts.geom.Geometry;

/**
 * The chance that any one item on some ground was found by the site's own survey and digs, for a statement with no sample of its
 * own. Where that chance differs from place to place the least is taken, which can only make the statement weaker.
 */
final class SurveyedShare {
    /** Up to this share of the ground may be thinly surveyed, or be a sliver between outlines. */
    private static final double NEGLIGIBLE = 0.05;

    private static final double SLIVER = 0.001;

    private SurveyedShare() {}

    /** What the digs found on some ground, and the least share of any of its strata that was dug. */
    record Digs(int found, double share) {}

    /**
     * The share of the ground that was seen. Covered ground that was not placed at random vouches only for itself, so then it is
     * the share of the rest.
     *
     * @throws InputException if nothing speaks for some of the ground
     */
    static double ofGround(Site site, Geometry ground, Outcome.Builder findings, Progress progress) {
        Survey survey = SiteSurvey.of(site, GroundScope.EVERYTHING, Survey.DEFAULT_REACH, findings, progress);
        GroundWeights weights = new GroundWeights(new GroundWeights.Surroundings(survey), ground);
        if (weights.openArea() <= SLIVER * ground.getArea()) {
            return 1 - weights.openArea() / ground.getArea();
        }
        Geometry random = CoveredGround.union(CoveredGround.of(site).stream()
                .filter(CoveredGround::chosenAtRandom)
                .toList());
        double sampled = Shapes.intersection(
                        Shapes.intersection(random, survey.fullGround().shape()), ground)
                .getArea();
        double chosen = ground.getArea() - weights.openArea() - sampled;
        if (sampled + weights.swathArea() == 0) {
            throw new InputException(
                    "No survey represents " + Quantity.AREA.format(site.unit().toArea(weights.openArea()), site.unit())
                            + " of that ground: it has no track, and no covered ground that was placed at random (--placed-at-random)."
                            + " Survey it, or make the statement for the covered ground alone (--within-layer coverage).");
        }
        if (chosen > SLIVER * ground.getArea()) {
            findings.warn(
                    "Covered ground that was not placed at random represents only itself, so the share surveyed is that of the rest.");
        }
        if (sampled < weights.swathArea() && weights.thinShare() > NEGLIGIBLE) {
            throw new InputException(
                    Numbers.percent(weights.thinShare()) + " of that ground is far from the tracks, so the survey"
                            + " does not represent all of it. Close the gaps, or make the statement for the surveyed part (--within).");
        }
        return Math.min(1, (sampled + weights.swathArea()) / (sampled + weights.openArea()));
    }

    /**
     * All finds on some ground, and the share of its anomalies that was dug: all of them, or a random sample.
     *
     * @throws InputException if no random dig speaks for some of its anomalies
     */
    static Digs ofAnomalies(Site site, Geometry ground, Interest interest, Outcome.Builder findings) {
        if (!site.has(Layers.DIGS)) {
            throw FieldResults.FROM_DIGS.invalid("The site has no dig results. Load them first (--digs).");
        }
        DigPopulation population = new DigPopulation(site);
        List<Anomaly> anomalies =
                Arrays.stream(population.on(ground)).mapToObj(population::get).toList();
        ItemEstimator estimator = new ItemEstimator(interest::includes);
        anomalies.forEach(anomaly -> estimator.add(anomaly, 1));
        double share =
                anomalies.stream().allMatch(anomaly -> anomaly.found().isPresent()) ? 1 : estimator.leastShareDug();
        if (share == 0) {
            throw FieldResults.FROM_DIGS.invalid(
                    "Some anomalies on that ground were neither dug nor sampled by a random dig list."
                            + " Draw a list for all of that ground, and dig it.");
        }
        long undug = anomalies.stream()
                .filter(anomaly -> anomaly.drawn() && anomaly.found().isEmpty())
                .count();
        if (undug > 0) {
            findings.doubtful()
                    .warn(Numbers.count(undug, "listed anomaly has", "listed anomalies have")
                            + " no result. The statement holds only if that had nothing to do with what is there.");
        }
        Ground prepared = new Ground(ground);
        // Every find counts, however it was come by: one more can only raise the bound.
        long found = DigResults.of(site).stream()
                .filter(dig -> interest.includes(dig.found())
                        && dig.place().map(at -> prepared.contains(at.x, at.y)).orElse(true))
                .count();
        findings.figure("dugShare", "Lowest share dug in a stratum", share, Quantity.FRACTION);
        return new Digs((int) found, share);
    }
}
