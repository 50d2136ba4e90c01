package org.groundplan.survey.digs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.numeric.Seeds;
import org.groundplan.support.Scatter;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.layout.Tour;
import org.junit.jupiter.api.Test;

class DigSamplingTest {
    @Test
    void digsAreSharedAsAskedButEveryStratumGetsTwo() {
        int[] sizes = {900, 100, 0, 1, 4};
        assertThat(Allocation.PROPORTIONAL.share(103, sizes)).containsExactly(90, 10, 0, 1, 2);
        assertThat(Allocation.SQUARE_ROOT.share(43, sizes)).containsExactly(30, 10, 0, 1, 2);
        assertThat(Allocation.EQUAL.share(45, sizes)).containsExactly(20, 20, 0, 1, 4);
        assertThat(Allocation.EQUAL.share(5000, sizes)).containsExactly(sizes);
    }

    @Test
    void eachAnomalyIsDrawnAsOftenAsItsChanceSays() {
        int[] strata = {0, 1, 0, -1, 0, 1, 0, 0, 1, 0, 0, 0};
        int[] times = new int[strata.length];
        StratifiedSample sample = null;
        for (int seed = 0; seed < 10_000; seed++) {
            sample = new StratifiedSample(strata, 2, 4, Allocation.EQUAL, Seeds.stream(seed));
            Arrays.stream(sample.drawn()).forEach(unit -> times[unit]++);
        }
        for (int unit = 0; unit < strata.length; unit++) {
            assertThat(times[unit] / 10_000.0)
                    .isCloseTo(strata[unit] < 0 ? 0 : sample.chance(strata[unit]), within(0.016));
        }
        assertThat(List.of(sample.chance(0), sample.chance(1))).containsExactly(0.25, 2.0 / 3);
    }

    @Test
    void theWalkVisitsEachPlaceOnceAndIsNearTheShortest() {
        Locations places = Scatter.points(new Random(5), 400, 1000);
        int[] order = Tour.ofPlaces(places, Progress.NONE);
        assertThat(Arrays.stream(order).sorted())
                .containsExactlyElementsOf(IntStream.range(0, 400).boxed().toList());
        // The shortest tour of n random points is about 0.75 √(n × area) at this n (Beardwood, Halton and Hammersley).
        assertThat(Tour.length(places.select(order))).isLessThan(1.12 * 0.75 * Math.sqrt(400 * 1e6));
    }

    @Test
    void oneLargeStratumGivesJeffreyssInterval() {
        ItemEstimator.Estimate estimate =
                estimator(List.of(new Part(200_000, 50, 7, 0))).estimate(0.9, 1);
        BetaDistribution jeffreys = new BetaDistribution(7.5, 43.5);
        assertThat(estimate.value()).isCloseTo(28_000, within(1e-6));
        assertThat(estimate.low())
                .isCloseTo(200_000 * jeffreys.inverseCumulativeProbability(0.05), withinPercentage(0.1));
        assertThat(estimate.high())
                .isCloseTo(200_000 * jeffreys.inverseCumulativeProbability(0.95), withinPercentage(0.1));
    }

    @Test
    void diggingEverythingLeavesNoDoubt() {
        assertThat(estimator(List.of(new Part(40, 40, 7, 0))).estimate(0.9, 1))
                .isEqualTo(new ItemEstimator.Estimate(7, 7, 7, 0));
    }

    @Test
    void whatNoDigSpeaksForWidensTheIntervalByAllThatItCouldBe() {
        ItemEstimator.Estimate plain =
                estimator(List.of(new Part(500, 50, 10, 0))).estimate(0.9, 1);
        ItemEstimator.Estimate partly = estimator(List.of(new Part(500, 50, 10, 0), new Part(300, 0, 0, 0)))
                .estimate(0.9, 1);
        assertThat(List.of(partly.low(), partly.high(), (double) partly.unsampled()))
                .containsExactly(plain.low(), plain.high() + 300, 300.0);

        ItemEstimator.Estimate unfinished =
                estimator(List.of(new Part(500, 50, 10, 20))).estimate(0.9, 1);
        assertThat(unfinished.value()).isEqualTo(plain.value());
        assertThat(unfinished.low())
                .isEqualTo(estimator(List.of(new Part(500, 70, 10, 0)))
                        .estimate(0.9, 1)
                        .low());
        assertThat(unfinished.high())
                .isEqualTo(estimator(List.of(new Part(500, 70, 30, 0)))
                        .estimate(0.9, 1)
                        .high());
    }

    @Test
    void aThinlyDugStratumWithNoFindStillRaisesTheBound() {
        ItemEstimator.Estimate estimate = estimator(List.of(new Part(100, 90, 45, 0), new Part(10_000, 20, 0, 0)))
                .estimate(0.9, 1);
        assertThat(estimate.value()).isCloseTo(50, within(1e-9));
        assertThat(estimate.high())
                .isCloseTo(
                        50 + 10_000 * new BetaDistribution(0.5, 20.5).inverseCumulativeProbability(0.95),
                        withinPercentage(8));
    }

    /** A stratum's anomalies, how many were dug, how many of those were munitions, and how many more were drawn but not dug. */
    private record Part(int size, int dug, int found, int undug) {}

    private static ItemEstimator estimator(List<Part> parts) {
        ItemEstimator estimator = new ItemEstimator(DigClass::isMunitionsRelated);
        for (Part part : parts) {
            List<Double> chance = List.of((part.dug + part.undug) / (double) part.size);
            for (int i = 0; i < part.size; i++) {
                Optional<DigClass> found = Optional.of(i < part.found ? DigClass.MUNITIONS_DEBRIS : DigClass.GEOLOGY);
                estimator.add(
                        new Anomaly(chance, i < part.dug + part.undug, i < part.dug ? found : Optional.empty()), 1);
            }
        }
        return estimator;
    }
}
