package org.groundplan.geostat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.groundplan.core.InputException;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;

/**
 * The best linear unbiased prediction under an unknown constant mean (Cressie 1993, 3.2), on all cores.
 *
 * <p>It is exact at the data. Estimates are in the unit of the values, and variances in its square. Where the equations
 * are singular, as with a Gaussian model and no nugget, a millionth of the variogram's size is added to the nugget for
 * all targets, and the result says so.
 *
 * <p>With all n points, it takes 16 n² bytes, n³/3 operations once, and n² for each target. With the nearest k, it takes
 * k³/3 for each target whose neighbours differ from those of the one before.
 */
public final class OrdinaryKriging {
    private static final int BLOCK = 128;
    private static final int MOST_POINTS = 20_000;
    private static final double STABILISER = 1e-6;
    private static final String TASK = "Kriging";

    private final Observations data;
    private final Variogram variogram;
    private final int neighbours;

    public OrdinaryKriging(Observations data, Variogram variogram, Neighbourhood neighbourhood) {
        if (data.size() == 0) {
            throw new InputException("There are no values to krige.");
        }
        this.data = data;
        this.variogram = variogram;
        this.neighbours = Math.min(data.size(), neighbourhood.count());
        String work = "Kriging from " + Numbers.count(neighbours, "point") + " at once";
        String remedy = "Use fewer neighbours (--neighbours 50).";
        if (neighbours > MOST_POINTS) {
            throw new InputException(work + " would take hours. " + remedy);
        }
        int systems = neighbours == data.size() ? 1 : Runtime.getRuntime().availableProcessors();
        Limits.requireMemory(16.0 * neighbours * neighbours * systems, work, remedy);
    }

    /** Roughly how many operations so many targets take. */
    public double effort(int targets) {
        double factoring = Math.pow(neighbours, 3) / 3 + 20.0 * neighbours * neighbours;
        double solving = (double) neighbours * neighbours * targets;
        return solving + factoring * (neighbours == data.size() ? 1 : targets);
    }

    /** Predicts at each target. */
    public Predictions predict(Locations targets, Progress progress) {
        double[] estimates = new double[targets.size()];
        double[] variances = new double[targets.size()];
        double size = variogram.gamma(Math.max(data.locations().envelope().getDiameter(), 1));
        if (size == 0) {
            if (!data.isConstant()) {
                throw new InputException("The variogram is zero everywhere, but the values vary. Give it a sill.");
            }
            Arrays.fill(estimates, data.value(0));
            return new Predictions(estimates, variances, 0);
        }
        try {
            solve(variogram, targets, estimates, variances, progress);
            return new Predictions(estimates, variances, 0);
        } catch (KrigingSystem.SingularException unstable) {
            double added = size * STABILISER;
            try {
                solve(variogram.withNugget(variogram.nugget() + added), targets, estimates, variances, progress);
            } catch (KrigingSystem.SingularException e) {
                throw new InputException("The kriging equations have no solution. Give the variogram a nugget.", e);
            }
            return new Predictions(estimates, variances, added);
        }
    }

    private void solve(Variogram model, Locations targets, double[] estimates, double[] variances, Progress progress) {
        if (neighbours == data.size()) {
            progress.advance(TASK, 0);
            KrigingSystem system =
                    new KrigingSystem(data, IntStream.range(0, data.size()).toArray(), model);
            Parallel.forBlocks(
                    targets.size(),
                    BLOCK,
                    TASK,
                    progress,
                    (from, to) -> system.predict(targets, from, to, estimates, variances));
            return;
        }
        PointIndex index = new PointIndex(data.locations());
        Parallel.forBlocks(targets.size(), BLOCK, TASK, progress, (from, to) -> {
            int runStart = from;
            int[] members = nearest(index, targets, from);
            for (int t = from + 1; t <= to; t++) {
                int[] next = t < to ? nearest(index, targets, t) : new int[0];
                if (!Arrays.equals(next, members)) {
                    new KrigingSystem(data, members, model).predict(targets, runStart, t, estimates, variances);
                    runStart = t;
                    members = next;
                }
            }
        });
    }

    private int[] nearest(PointIndex index, Locations targets, int target) {
        return index.nearest(targets.x(target), targets.y(target), targets.depth(target), neighbours);
    }
}
