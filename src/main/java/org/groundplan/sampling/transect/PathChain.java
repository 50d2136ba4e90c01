package org.groundplan.sampling.transect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.groundplan.numeric.Annealer;
import org.groundplan.sampling.variance.Additions;
import org.groundplan.sampling.variance.KnownData;
import org.locationtech.jts.geom.Coordinate;

/** One or more paths under the annealer. It dwells on one stretch for some trials, which keeps the updates short. */
final class PathChain implements Annealer.Chain<List<List<Coordinate>>> {
    private static final int TRIALS_AT_A_PLACE = 16;
    private static final int[] HALF_STRETCHES = {2, 2, 3, 3, 4, 5, 8};
    private static final int TRIES_FOR_A_TRIAL = 8;

    private final Rules rules;
    private final Criterion criterion;
    private final Additions<Coordinate> additions;
    private List<List<Coordinate>> paths = List.of();
    private List<List<Coordinate>> proposed = List.of();
    private int trials;
    private int path;
    private int point;
    private int half;

    PathChain(KnownData known, Rules rules, Criterion criterion, int count) {
        this.rules = rules;
        this.criterion = criterion;
        additions = Additions.onSurface(known, count * (rules.legs() + 1), criterion == Criterion.A);
    }

    /** The cost of some paths, which may be unfinished. */
    double cost(List<List<Coordinate>> some) {
        additions.hold(some.stream().flatMap(List::stream).toList());
        return criterion.cost(additions);
    }

    @Override
    public double reset(List<List<Coordinate>> state) {
        paths = state;
        return cost(state);
    }

    @Override
    public double propose(SplittableRandom random) {
        if (trials++ % TRIALS_AT_A_PLACE == 0) {
            moveOn(random);
        }
        Reshaper reshaper = new Reshaper(rules, random);
        for (int attempt = 0; attempt < TRIES_FOR_A_TRIAL; attempt++) {
            Optional<List<Coordinate>> changed = reshaper.around(paths.get(path), point, half);
            if (changed.isPresent()) {
                proposed = new ArrayList<>(paths);
                proposed.set(path, changed.get());
                return cost(proposed);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public List<List<Coordinate>> accept() {
        paths = proposed;
        return paths;
    }

    /** Chooses the next stretch, and takes out the points that are about to change, so that they come back last. */
    private void moveOn(SplittableRandom random) {
        boolean atAnEnd = random.nextInt(8) == 0;
        path = random.nextInt(paths.size());
        point = atAnEnd ? rules.legs() * random.nextInt(2) : random.nextInt(rules.legs() + 1);
        half = HALF_STRETCHES[random.nextInt(HALF_STRETCHES.length)] * (atAnEnd ? 2 : 1);
        List<List<Coordinate>> steady = new ArrayList<>(paths);
        steady.set(
                path,
                IntStream.range(1, rules.legs() - 1)
                        .filter(i -> Math.abs(i - point) >= half)
                        .mapToObj(paths.get(path)::get)
                        .toList());
        cost(steady);
    }
}
