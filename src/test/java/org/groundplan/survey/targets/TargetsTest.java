package org.groundplan.survey.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.numeric.Quantiles;
import org.groundplan.numeric.Seeds;
import org.groundplan.support.Scatter;
import org.groundplan.support.Thorough;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.groundplan.survey.simulation.Analyst;
import org.groundplan.survey.simulation.Realization;
import org.groundplan.survey.simulation.Scenario;
import org.groundplan.survey.simulation.Score;
import org.groundplan.survey.simulation.Source;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class TargetsTest {
    private static final double ACRE = 43_560;
    private static final Geometry SITE = Shapes.polygon(0, 0, 4000, 0, 4000, 3000, 0, 3000);
    private static final Blob TARGET = new Blob(1500, 1700, 1300, 800, 0.6, 400 / ACRE);
    private static final Source BACKGROUND = new Source.Background(100 / ACRE);
    private static final Assumptions GUESS =
            new Assumptions(Ellipse.of(1200, 800), 300 / ACRE, Assumptions.USUAL_TARGETS, Optional.empty());

    private static Realization simulated(long seed, Source... sources) {
        return Realization.of(
                new Scenario(SITE, List.of(sources)),
                Scenario.parallelLines(SITE, 150, 6, 30, Seeds.stream(seed, 9)),
                0,
                seed,
                Progress.NONE);
    }

    @Test
    void aSurveyFindsWhatItsSwathsShouldHold() {
        List<Swath> tracks = List.of(new Swath(Polyline.through(0, 1700, 1500, 1700, 3000, 200), 40));
        Scenario scenario =
                new Scenario(SITE, List.of(new Source.Clusters(2 / ACRE, 50, 75), new Source.Target(TARGET)));
        Geometry swath = Shapes.lineString(tracks.get(0).line()).buffer(20);
        SummaryStatistics found = new SummaryStatistics();
        SummaryStatistics items = new SummaryStatistics();
        for (int seed = 0; seed < 60; seed++) {
            Realization made = Realization.of(scenario, tracks, 0.25, seed, Progress.NONE);
            Locations own = made.items().get(0);
            Ground seen = new Ground(swath);
            found.addValue(made.found().size()
                    - 0.75 * own.where(i -> seen.contains(own.x(i), own.y(i))).size());
            items.addValue(own.size());
        }
        assertThat(found.getMean())
                .isCloseTo(
                        0.75 * 100 * Shapes.intersection(swath, SITE).getArea() / ACRE,
                        within(3.5 * found.getStandardDeviation() / Math.sqrt(60)));
        assertThat(found.getVariance()).isGreaterThan(3 * found.getMean());
        assertThat(items.getMean())
                .isCloseTo(2 * Math.PI * 400 / ACRE * (1300 / 5.1517) * (800 / 5.1517), withinPercentage(1));
    }

    @Test
    void theTrueEllipseScoresAsItsClosedFormSays() {
        Score score = Score.of(
                simulated(1, BACKGROUND, new Source.Target(TARGET)), List.of(new Region(TARGET.outline(), 0, 0)));
        assertThat(score.captured()).isCloseTo(1 - Math.exp(-Math.pow(5.1517 / 2, 2) / 2), within(0.014));
        assertThat(score.trueAreaCaptured()).isCloseTo(1, within(1e-9));
        assertThat(score.falseShare()).isCloseTo(0, within(1e-9));
    }

    /** With next to no surveyed ground the posterior is the prior, which shows that births and deaths are in balance. */
    @Test
    void withNoDataTheChainsGiveBackThePrior() {
        Survey nothing = new Survey(
                new Ground(SITE),
                List.of(new Swath(Polyline.through(10, 10, 10, 11), 1e-3)),
                Locations.ofPairs(),
                3,
                Progress.NONE);
        TargetFinder.Posterior posterior = TargetFinder.find(
                nothing, SITE, new Assumptions(GUESS.size(), GUESS.peak(), 1, Optional.of(0.002)), 1, Progress.NONE);
        assertThat(posterior.anyTarget()).isCloseTo(0.5, within(0.06));
        assertThat(posterior.draws().stream()
                        .mapToInt(draw -> draw.blobs().size())
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.2));
    }

    /** What a search made of a site with the clear target. */
    private record Found(Finding first, double background, double captured, double promised) {
        static Found on(long seed) {
            Realization made = simulated(seed, BACKGROUND, new Source.Target(TARGET));
            TargetFinder.Posterior posterior =
                    TargetFinder.find(made.survey(Progress.NONE), SITE, GUESS, seed, Progress.NONE);
            TargetMap map = new TargetMap(posterior, SITE, GUESS.size());
            List<Region> regions =
                    new Delineation(map.density(), SITE).regions(map.levelFor(map.areaFor(0.9)), 0, Progress.NONE);
            return new Found(
                    map.findings().get(0),
                    posterior.background() * ACRE,
                    Score.of(made, regions).captured(),
                    map.sharesHeld(regions).get(0));
        }
    }

    @Test
    void aClearTargetIsFoundInItsPlace() {
        List<Found> all = IntStream.range(0, 9).mapToObj(Found::on).toList();

        // In about one search of twelve, a chain is slow to take the target over from dumps or from the field.
        Quantiles chances = new Quantiles(
                all.stream().mapToDouble(found -> found.first.probability()).toArray());
        assertThat(chances.median()).isGreaterThan(0.95);
        assertThat(all).allSatisfy(found -> {
            assertThat(found.first.isLikely()).isTrue();
            assertThat(found.first.spread(Blob::x).median()).isCloseTo(1500, within(150.0));
        });
        assertThat(all.stream().mapToDouble(Found::background).average().orElseThrow())
                .isCloseTo(100, within(4.0));
    }

    /** Of 300 intervals that each hold with a chance of 90%, 270 ± 5.2 do, and the limits are three times that either way. */
    @Thorough
    @Test
    void itsIntervalsAndItsShareCapturedAreAsPromised() {
        List<Found> all = IntStream.range(0, 300).mapToObj(Found::on).toList();

        assertThat(all.stream()
                        .map(found -> found.first.items())
                        .filter(items -> items.at(0.05) < TARGET.items() && TARGET.items() < items.at(0.95))
                        .count())
                .isBetween(254L, 286L);
        // The share is an expectation over the prior, so for one target it may be off, but hardly on the unsafe side.
        assertThat(all.stream().mapToDouble(Found::captured).average().orElseThrow())
                .isGreaterThan(0.89);
        assertThat(all.stream()
                        .mapToDouble(found -> found.captured - found.promised)
                        .average()
                        .orElseThrow())
                .isBetween(-0.01, 0.03);
        assertThat(all.stream().mapToDouble(Found::background).average().orElseThrow())
                .isCloseTo(100, within(1.5));
    }

    /** A rate of one in ten would pass this one time in a hundred. */
    @Thorough
    @Test
    void backgroundAloneIsSeldomTakenForATarget() {
        long alarms = IntStream.range(0, 200)
                .mapToObj(seed -> TargetFinder.find(
                        simulated(seed, BACKGROUND).survey(Progress.NONE), SITE, GUESS, seed, Progress.NONE))
                .filter(posterior -> new TargetMap(posterior, SITE, GUESS.size()).verdict() == Verdict.FOUND)
                .count();

        assertThat(alarms).isLessThanOrEqualTo(10);
    }

    /** On a site this small, one estimate of the dispersion is good only to about a third. */
    @Thorough
    @Test
    void theClusteringOfABackgroundIsSeen() {
        double dispersion = IntStream.range(0, 30)
                .mapToObj(seed ->
                        simulated(seed, new Source.Clusters(2 / ACRE, 50, 75)).survey(Progress.NONE))
                .mapToDouble(survey ->
                        TargetFinder.find(survey, SITE, GUESS, 1, Progress.NONE).dispersion())
                .average()
                .orElseThrow();

        assertThat(dispersion).isGreaterThan(1.6);
    }

    @Thorough
    @Test
    void aTargetSmallerThanGuessedIsMarkedThoughItCouldBeAPatch() {
        Assumptions tooLarge = new Assumptions(Ellipse.of(2600, 1600), GUESS.peak(), GUESS.targets(), Optional.empty());
        for (int seed = 0; seed < 8; seed++) {
            Realization made = simulated(seed, BACKGROUND, new Source.Target(TARGET));
            List<Region> regions =
                    new Analyst.Finder(tooLarge, 0.95, 0).mark(made.survey(Progress.NONE), seed, Progress.NONE);
            assertThat(Score.of(made, regions).captured()).isGreaterThan(0.9);
        }
    }

    @Test
    void theKernelIsUnbiasedOnAndBetweenTheTracks() {
        Survey survey = simulated(2, new Source.Background(3000 / ACRE)).survey(Progress.NONE);
        KernelIntensity kernel = new KernelIntensity(survey, 200);
        Locations places = Scatter.points(new Random(1), 200, 3000);
        assertThat(IntStream.range(0, 200).mapToDouble(i -> ACRE * kernel.at(places.x(i), places.y(i))))
                .allMatch(density -> Math.abs(density / 3000 - 1) < 0.2);
    }

    /** The mean of 600 even p-values in fortieths is 0.5125 ± 0.012, and 30 ± 5.3 of them are at most 0.05. */
    @Thorough
    @Test
    void theScansPValuesAreEvenForBackground() {
        double[] pValues = IntStream.range(0, 600)
                .mapToDouble(seed -> new Scan(simulated(seed, BACKGROUND).survey(Progress.NONE), 1000)
                        .clusters(39, 0.05, seed, Progress.NONE)
                        .get(0)
                        .pValue())
                .toArray();

        assertThat(Arrays.stream(pValues).average().orElseThrow()).isCloseTo(0.5125, within(0.036));
        assertThat(Arrays.stream(pValues).filter(p -> p <= 0.05).count()).isBetween(14L, 46L);
    }

    @Test
    void theScanFindsATarget() {
        Scan.Cluster first = new Scan(
                        simulated(1, BACKGROUND, new Source.Target(TARGET)).survey(Progress.NONE), 800)
                .clusters(99, 0.05, 1, Progress.NONE)
                .get(0);
        assertThat(first.pValue()).isEqualTo(0.01);
        assertThat(first.centre().distance(TARGET.at(0, 0))).isLessThan(250);
    }
}
