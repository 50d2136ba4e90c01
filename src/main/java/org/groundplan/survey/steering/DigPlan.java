package org.groundplan.survey.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Locations;
import org.groundplan.survey.digs.Allocation;
import org.groundplan.survey.digs.StratifiedSample;
import org.groundplan.survey.targets.Blob;
import org.groundplan.survey.targets.Dig;
import org.groundplan.survey.targets.Ensemble;
import org.groundplan.survey.targets.Finding;
import org.locationtech.jts.geom.Coordinate;

/**
 * The anomalies to dig next. Some confirm each apparent target, since what looks certain may be a homestead. A few test the greatest dumps, which may be small targets. Most settle doubtful
 * ground, one by one by their {@link Forecast} gain. The rest are a simple random sample of all others, which finds what the model
 * has not thought of, and bounds what lies outside the regions.
 *
 * @param chance that of being drawn at random, for each anomaly that was open and was not chosen on purpose
 * @param savings those of the digs that were chosen on purpose, and then of the random ones
 */
@Internal
public record DigPlan(List<Pick> picks, double chance, Savings savings) {
    /** The share of a list that is drawn at random, unless the user says. */
    public static final double USUAL_RANDOM_SHARE = 0.25;

    /** A likely target gets digs in its core until it has this many. */
    private static final int CONFIRMING_DIGS = 3;

    private static final double MOST_HEAP_SHARE = 0.1;

    /** A dig speaks for a heap within this many guessed breadths. */
    private static final double HEAP_REACH = 0.12;

    /** The variance that misread results and stray items add to that of a dig. */
    private static final double MISREADING = 0.01;

    /** Why an anomaly is on the list. */
    public enum Reason {
        CONFIRM,
        HEAP,
        SETTLE,
        RANDOM
    }

    /** An anomaly, by its index among the places that were offered. */
    public record Pick(int anomaly, Reason reason) {}

    /**
     * Chooses up to a number of digs.
     *
     * @param open the places of the anomalies that can still be dug
     * @param dug the digs so far
     */
    public static DigPlan of(
            Ensemble ensemble,
            List<Finding> findings,
            Locations open,
            List<Dig> dug,
            int count,
            double randomShare,
            SplittableRandom random) {
        Chooser chooser = new Chooser(ensemble, open);
        int total = Math.min(count, open.size());
        int onPurpose = total - (int) Math.round(randomShare * total);
        for (Finding finding : findings) {
            if (finding.isLikely()) {
                chooser.confirm(finding, dug, onPurpose);
            }
        }
        chooser.testHeaps(dug, Math.min(onPurpose, chooser.picks.size() + (int) (MOST_HEAP_SHARE * total)));
        chooser.settle(onPurpose);
        int[] strata = IntStream.range(0, open.size())
                .map(i -> chooser.taken.get(i) ? -1 : 0)
                .toArray();
        StratifiedSample sample =
                new StratifiedSample(strata, 1, total - chooser.picks.size(), Allocation.EQUAL, random);
        Arrays.stream(sample.drawn()).forEach(anomaly -> chooser.take(anomaly, Reason.RANDOM));
        return new DigPlan(chooser.picks, sample.chance(0), new Savings(chooser.steps));
    }

    /** Whether some likely target has too few digs in its core. */
    public boolean confirmsAny() {
        return picks.stream().anyMatch(pick -> pick.reason == Reason.CONFIRM);
    }

    private static final class Chooser {
        private final Ensemble ensemble;
        private final Locations open;
        private final Forecast forecast;
        private final BitSet taken = new BitSet();
        private final List<Pick> picks = new ArrayList<>();
        private final List<Savings.Step> steps = new ArrayList<>();

        Chooser(Ensemble ensemble, Locations open) {
            this.ensemble = ensemble;
            this.open = open;
            forecast = new Forecast(ensemble, Chooser::targetShare);
        }

        void confirm(Finding finding, List<Dig> dug, int limit) {
            Coordinate centre = new Coordinate(
                    finding.spread(Blob::x).median(), finding.spread(Blob::y).median());
            double core = finding.spread(blob -> Math.min(blob.along(), blob.across()))
                            .median()
                    / 3;
            long done = dug.stream()
                    .filter(dig -> dig.place().distance(centre) <= core)
                    .count();
            IntStream.range(0, open.size())
                    .filter(anomaly ->
                            !taken.get(anomaly) && open.coordinate(anomaly).distance(centre) <= 2 * core)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            anomaly -> open.coordinate(anomaly).distance(centre)))
                    .limit(Math.max(0, Math.min(CONFIRMING_DIGS - done, limit - picks.size())))
                    .forEach(anomaly -> take(anomaly, Reason.CONFIRM));
        }

        /** The model is sure that these are dumps, so no forecast would choose them. */
        void testHeaps(List<Dig> dug, int limit) {
            double reach = HEAP_REACH * ensemble.terrain().guessedBreadth();
            List<Coordinate> tested = Stream.concat(
                            dug.stream().map(Dig::place), picks.stream().map(pick -> open.coordinate(pick.anomaly)))
                    .collect(Collectors.toCollection(ArrayList::new));
            for (Coordinate heap : ensemble.terrain().heaps()) {
                if (picks.size() < limit && tested.stream().allMatch(place -> place.distance(heap) > reach)) {
                    nearestOpen(heap, reach).ifPresent(anomaly -> take(anomaly, Reason.HEAP));
                    tested.add(heap);
                }
            }
        }

        private Optional<Integer> nearestOpen(Coordinate place, double reach) {
            return IntStream.range(0, open.size())
                    .filter(anomaly ->
                            !taken.get(anomaly) && open.coordinate(anomaly).distance(place) <= reach)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            anomaly -> open.coordinate(anomaly).distance(place)));
        }

        /** Digs that would settle next to nothing are left to the random sample. */
        void settle(int limit) {
            int[] offered = offered();
            GreedyChoice choice = new GreedyChoice(offered.length, i -> forecast.gain(observation(offered[i])));
            double least = 1e-3 * ensemble.grid().cell() * ensemble.grid().cell();
            for (OptionalInt next = choice.next(); next.isPresent() && picks.size() < limit; next = choice.next()) {
                if (forecast.gain(observation(offered[next.getAsInt()])) < least) {
                    return;
                }
                take(offered[next.getAsInt()], Reason.SETTLE);
            }
        }

        void take(int anomaly, Reason reason) {
            Forecast.Observation observation = observation(anomaly);
            steps.add(new Savings.Step(1, forecast.gain(observation)));
            forecast.take(observation);
            taken.set(anomaly);
            picks.add(new Pick(anomaly, reason));
        }

        /** The anomalies of a cell are much alike, so a few from each are enough to choose from. */
        private int[] offered() {
            int[] counts = new int[ensemble.grid().size()];
            return IntStream.range(0, open.size())
                    .filter(anomaly -> !taken.get(anomaly))
                    .filter(anomaly -> ensemble.indexAt(open.x(anomaly), open.y(anomaly)).stream()
                            .anyMatch(cell -> counts[cell]++ < CONFIRMING_DIGS + 1))
                    .toArray();
        }

        /** An anomaly in a dump or on a fence is less likely to be a target's, and so tells less. */
        private Forecast.Observation observation(int anomaly) {
            OptionalInt index = ensemble.indexAt(open.x(anomaly), open.y(anomaly));
            if (index.isEmpty()) {
                return new Forecast.Observation(new int[0], 0, 1);
            }
            Ensemble.Cell cell = ensemble.cell(index.getAsInt()).orElseThrow();
            double spots = ensemble.terrain().spotsAt(open.x(anomaly), open.y(anomaly));
            double share = 0;
            double noise = 0;
            for (int draw = 0; draw < ensemble.draws(); draw++) {
                double chance = cell.targets()[draw] / (cell.targets()[draw] + cell.background()[draw] + spots);
                share += chance / ensemble.draws();
                noise += chance * (1 - chance) / ensemble.draws();
            }
            double undiluted = forecast.meanSignal(index.getAsInt());
            return new Forecast.Observation(
                    new int[] {index.getAsInt()}, undiluted > 0 ? share / undiluted : 0, noise + MISREADING);
        }

        private static float[] targetShare(Ensemble.Cell cell) {
            float[] share = new float[cell.targets().length];
            for (int draw = 0; draw < share.length; draw++) {
                share[draw] = cell.targets()[draw] / (cell.targets()[draw] + cell.background()[draw]);
            }
            return share;
        }
    }
}
