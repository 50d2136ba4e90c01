package org.groundplan.geostat.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geostat.Observations;
import org.groundplan.numeric.Quantiles;
import org.groundplan.sampling.cleanup.CleanUp;
import org.groundplan.sampling.cleanup.SimulatedBlocks;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** The truth here is made without the simulation's own code, and is not of its family of models. */
class GridSimulationTest {
    private static final int SIDE = 20;
    private static final Grid GRID = Grid.covering(new Envelope(0, SIDE, 0, SIDE), 1);

    private static double[] logNormalGround(RealMatrix root, Random random) {
        double deviation = 0.5 + random.nextDouble();
        double[] scores = root.operate(
                DoubleStream.generate(random::nextGaussian).limit(GRID.size()).toArray());
        return Arrays.stream(scores)
                .map(score -> 100 * Math.exp(deviation * score))
                .toArray();
    }

    /** Three round spills on a noisy background. */
    private static double[] spills(Random random) {
        double[] values = DoubleStream.generate(() -> 30).limit(GRID.size()).toArray();
        for (int spill = 0; spill < 3; spill++) {
            double x = SIDE * random.nextDouble();
            double y = SIDE * random.nextDouble();
            double radius = 2 + 2 * random.nextDouble();
            double peak = 200 + 800 * random.nextDouble();
            Arrays.setAll(
                    values,
                    cell -> values[cell]
                            + peak
                                    * Math.exp(-Math.pow(
                                            Math.hypot(GRID.centreX(cell) - x, GRID.centreY(cell) - y) / radius, 2)));
        }
        return Arrays.stream(values)
                .map(value -> value * Math.exp(0.3 * random.nextGaussian()))
                .toArray();
    }

    /** The root of a spherical correlation with a nugget. */
    private static RealMatrix root(double range, double nugget) {
        RealMatrix matrix = new Array2DRowRealMatrix(GRID.size(), GRID.size());
        for (int i = 0; i < GRID.size(); i++) {
            for (int j = 0; j < GRID.size(); j++) {
                double lag = Math.min(
                        1, Math.hypot(GRID.centreX(i) - GRID.centreX(j), GRID.centreY(i) - GRID.centreY(j)) / range);
                matrix.setEntry(i, j, i == j ? 1 : (1 - nugget) * (1 - 1.5 * lag + 0.5 * lag * lag * lag));
            }
        }
        return new CholeskyDecomposition(matrix).getL();
    }

    private static Observations sampled(double[] truth, int count, Random random) {
        int[] cells = random.ints(0, GRID.size()).distinct().limit(count).toArray();
        return Observations.of(
                GRID.centres(cells),
                Arrays.stream(cells).mapToDouble(cell -> truth[cell]).toArray());
    }

    private static float[][] simulated(Observations data, int realizations, long seed) {
        return GridSimulation.of(
                data,
                new ModelPosterior(data, Progress.NONE),
                Cells.of(GRID, List.of(0.0)),
                realizations,
                seed,
                Progress.NONE);
    }

    @Test
    void realizationsFollowTheSamplesAndTheSeed() {
        Random random = new Random(1);
        double[] truth = spills(random);
        Observations data = sampled(truth, 80, random);
        float[][] values = simulated(data, 40, 7);
        double[] means = IntStream.range(0, GRID.size())
                .mapToDouble(cell -> Arrays.stream(values)
                        .mapToDouble(own -> own[cell])
                        .average()
                        .orElseThrow())
                .toArray();
        assertThat(new PearsonsCorrelation().correlation(means, truth)).isGreaterThan(0.7);
        assertThat(simulated(data, 40, 7)).isDeepEqualTo(values);
        assertThat(simulated(data, 40, 8)[0]).isNotEqualTo(values[0]);
    }

    @Thorough
    @Test
    void intervalsAndChancesHoldOnTwoHundredSites() {
        Random random = new Random(1);
        List<RealMatrix> roots = List.of(root(5, 0.05), root(9, 0.3), root(14, 0.1));
        double[] sizes = DoubleStream.generate(() -> 1).limit(GRID.size()).toArray();
        int volumesHeld = 0;
        int goalVolumesHeld = 0;
        int goalsMet = 0;
        for (int site = 0; site < 200; site++) {
            double[] truth = site % 4 == 3 ? spills(random) : logNormalGround(roots.get(site % 4), random);
            Observations data = sampled(truth, 40 + random.nextInt(41), random);
            SimulatedBlocks blocks = new SimulatedBlocks(sizes, simulated(data, 200, site));
            Quantiles above =
                    CleanUp.above(blocks, 180, Optional.empty(), false).needed();
            long trulyAbove = Arrays.stream(truth).filter(value -> value > 180).count();
            volumesHeld += above.at(0.05) <= trulyAbove && trulyAbove <= above.at(0.95) ? 1 : 0;
            CleanUp plan = CleanUp.toMeet(blocks, 50, 0, Optional.of(0.9));
            int[] order = blocks.ranked(blocks::mean);
            int needed = 0;
            for (double left = Arrays.stream(truth).sum(); left > 50 * truth.length; needed++) {
                left -= truth[order[needed]];
            }
            goalVolumesHeld +=
                    plan.needed().at(0.05) <= needed && needed <= plan.needed().at(0.95) ? 1 : 0;
            goalsMet += needed <= plan.dug().cardinality() ? 1 : 0;
        }
        System.out.println("Of 200 sites: volume held " + volumesHeld + ", volume for the goal " + goalVolumesHeld
                + ", goal met " + goalsMet);
        assertThat(List.of(volumesHeld, goalVolumesHeld, goalsMet))
                .allSatisfy(count -> assertThat(count).isBetween(166, 192));
    }
}
