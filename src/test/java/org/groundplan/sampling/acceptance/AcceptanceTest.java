package org.groundplan.sampling.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.numeric.Poisson;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;

class AcceptanceTest {
    private static final int TRIALS = 20_000;

    /** Three and a half standard errors of a share near 0.1. */
    private static final double CHANCE = 3.5 * Math.sqrt(0.09 / TRIALS);

    @Test
    void givesTheFiguresOfVsp() {
        ItemCount informed = ItemCount.informed(2, 20, 0.75, 1);
        assertThat(informed.shareNeeded(50, 0.99)).isCloseTo(0.00361, within(5e-6));
        assertThat(informed.unitsNeeded(952.375 * 43_560 / 1800, 50, 0.99)).isEqualTo(84);
        assertThat(ItemCount.flat(1).shareNeeded(50, 0.99)).isCloseTo(1 - Math.pow(0.01, 1 / 51.0), within(1e-10));
        assertThat(new AcceptOnZero(23_029).count(0.99, 0.99)).isEqualTo(454);
        assertThat(new AcceptOnZero(23_029).exactCount(0.99, 0.99)).isEqualTo(453);
    }

    @Property(seed = "1")
    void theCellsPosteriorIsThatOfBayessRule(@ForAll long seed) {
        Random random = new Random(seed);
        int cells = 1 + random.nextInt(40);
        int searched = random.nextInt(cells + 1);
        int found = random.nextInt(searched + 1);
        double weight = random.nextDouble(0.2, 30);
        double[] posterior = IntStream.rangeClosed(0, cells)
                .mapToDouble(unclean -> ways(cells, unclean)
                        * Math.exp(Beta.logBeta(1 + unclean, weight + cells - unclean))
                        * ways(unclean, found)
                        * ways(cells - unclean, searched - found))
                .toArray();
        int limit = random.nextInt(cells + 1);
        assertThat(new CellCount(cells, weight).confidence(searched / (double) cells, found, limit))
                .isCloseTo(
                        Arrays.stream(posterior, 0, limit + 1).sum()
                                / Arrays.stream(posterior).sum(),
                        within(1e-9));
    }

    @Property(seed = "1", tries = 300)
    void verificationNeverClaimsMoreThanIsExactlyTrueAndItsThreeAnswersAgree(@ForAll long seed) {
        Random random = new Random(seed);
        int population = (int) Math.exp(random.nextDouble(0, 9));
        double confidence = random.nextDouble(0.5, 0.999);
        double clean = random.nextInt(10) == 0 ? 1 : random.nextDouble(0.5, 1);
        AcceptOnZero rule = new AcceptOnZero(population);
        int count = rule.count(confidence, clean);
        int tooMany = (int) (population * (1 - clean)) + 1;
        double missed = IntStream.range(0, count)
                .mapToDouble(i -> Math.max(0, population - tooMany - i) / (double) (population - i))
                .reduce(1, (product, factor) -> product * factor);
        assertThat(missed).isLessThanOrEqualTo(1 - confidence + 1e-9);
        assertThat(rule.confidence(count - 1, clean)).isLessThan(confidence);
        assertThat(rule.clean(count, confidence)).isGreaterThanOrEqualTo(clean - 1e-9);
    }

    @Test
    void withAFlatPriorTheBoundHoldsWhateverTheTrueNumber() {
        ItemCount model = ItemCount.flat(0.8);
        long[] bounds = IntStream.range(0, 300)
                .mapToLong(found -> model.upperBound(0.1, found, 0.9))
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        for (int items : new int[] {(int) bounds[0] + 1, (int) bounds[3] + 1, 250}) {
            double wrong = share(() -> bounds[
                            (int) random.doubles(items)
                                    .filter(chance -> chance < 0.08)
                                    .count()]
                    < items);
            assertThat(wrong).isBetween(0.06, 0.1 + CHANCE);
        }
    }

    @Test
    void withAnInformedPriorTheStatementHoldsOverSitesFromThatPrior() {
        ItemCount model = ItemCount.informed(2, 20, 0.75, 1);
        double share = model.shareNeeded(15, 0.9);
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(1));
        int[] sites = IntStream.range(0, TRIALS)
                .map(i -> new Poisson(random.nextGamma(2, (1 - model.rest()) / model.rest()))
                        .draw(random.nextUniform(0, 1)))
                .toArray();
        assertThat(Arrays.stream(sites).filter(items -> items <= 20).count() / (double) TRIALS)
                .isCloseTo(0.75, within(0.011));
        int[] passed = Arrays.stream(sites)
                .filter(items -> IntStream.range(0, items).allMatch(item -> random.nextUniform(0, 1) > share))
                .toArray();
        assertThat(Arrays.stream(passed).filter(items -> items <= 15).count() / (double) passed.length)
                .isCloseTo(0.9, within(3.5 * Math.sqrt(0.09 / passed.length)));
    }

    @Test
    void presumedCleanGroundIsAsCleanAsStatedOverSitesFromThePrior() {
        CellCount model = CellCount.informed(400, 20, 0.7);
        int count = (int) model.unitsNeeded(400, 12, 0.9);
        SplittableRandom random = new SplittableRandom(1);
        int[] passed = IntStream.range(0, TRIALS)
                .map(site -> {
                    double chance = 1 - Math.pow(random.nextDouble(), 1 / model.weight());
                    return (int)
                            random.doubles(400).filter(draw -> draw < chance).count();
                })
                .filter(unclean -> RandomSample.of(count, 400, random)[0] >= unclean)
                .toArray();
        assertThat(Arrays.stream(passed).filter(unclean -> unclean <= 12).count() / (double) passed.length)
                .isCloseTo(0.9, within(3.5 * Math.sqrt(0.09 / passed.length)));
    }

    /** The unclean transects all lie together along the western edge, which is the hardest place to reach. */
    @Test
    void verificationPassesTooDirtyGroundNoMoreOftenThanItsConfidenceAllows() {
        ShortTransects all =
                new ShortTransects(Shapes.polygon(0, 300, 900, 0, 1500, 700, 500, 1000), 100, 6, 0, Progress.NONE);
        int count = new AcceptOnZero(all.size()).count(0.9, 0.98);
        long unclean = new Hypergeometric(all.size()).allowed(0.98) + 1;
        SplittableRandom random = new SplittableRandom(1);
        assertThat(share(() -> RandomSample.of(count, all.size(), random)[0] >= unclean))
                .isBetween(0.08, 0.1 + CHANCE);
    }

    @Test
    void seededItemsBoundTheChanceOfFinding() {
        assertThat(AcceptOnZero.seedsNeeded(0.9, 0.95)).isEqualTo(29);
        assertThat(AcceptOnZero.leastRecovery(29, 29, 0.95)).isCloseTo(Math.pow(0.05, 1 / 29.0), within(1e-9));
        assertThat(1 - new BinomialDistribution(20, AcceptOnZero.leastRecovery(20, 17, 0.95)).cumulativeProbability(16))
                .isCloseTo(0.05, within(1e-9));
    }

    @Property(seed = "1", tries = 6)
    void theTransectsCoverTheGroundOnce(@ForAll @IntRange(max = 179) int bearing) {
        Geometry ground = Shapes.difference(
                Shapes.polygon(0, 0, 900, 100, 700, 800, 100, 600), Shapes.polygon(300, 300, 500, 300, 400, 500));
        ShortTransects all = new ShortTransects(ground, 150, 10, bearing, Progress.NONE);
        List<Swath> swaths = IntStream.range(0, all.size()).mapToObj(all::get).toList();
        Geometry covered = Shapes.union(swaths.stream()
                .map(swath -> Shapes.lineString(swath.line()).buffer(5, 1, BufferParameters.CAP_FLAT))
                .toList());
        assertThat(swaths).allMatch(swath -> new Ground(ground).covers(swath.line()));
        assertThat(covered.getArea()).isCloseTo(10 * Swath.totalLength(swaths), withinPercentage(0.001));
        assertThat(Shapes.difference(ground, covered).getArea()).isLessThan(0.02 * ground.getArea());
    }

    private static double ways(int all, int chosen) {
        return chosen > all ? 0 : CombinatoricsUtils.binomialCoefficientDouble(all, chosen);
    }

    private static double share(BooleanSupplier happens) {
        return IntStream.range(0, TRIALS)
                        .filter(trial -> happens.getAsBoolean())
                        .count()
                / (double) TRIALS;
    }
}
