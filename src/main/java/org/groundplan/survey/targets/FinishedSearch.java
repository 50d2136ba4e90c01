package org.groundplan.survey.targets;

import java.util.List;
import java.util.Optional;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Shapes;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Geometry;

/** A finished search for targets, with what went into it. */
@Internal
public record FinishedSearch(
        Survey survey, List<Dig> digs, Geometry site, TargetFinder.Posterior posterior, TargetMap map) {
    /** A second search for a smaller target counts if it is this sure of one. */
    private static final double LEAST_CHANCE_SMALLER = 0.9;

    public static FinishedSearch of(
            Survey survey,
            List<Dig> digs,
            Geometry site,
            Assumptions assumptions,
            TargetFinder.Effort effort,
            long seed,
            Progress progress) {
        TargetFinder.Posterior posterior = TargetFinder.find(survey, digs, site, assumptions, effort, seed, progress);
        return new FinishedSearch(survey, digs, site, posterior, new TargetMap(posterior, site, assumptions.size()));
    }

    /**
     * This search or, if it finds nothing but undug heaps that a target of half the size explains, the search for that. The model takes
     * a target far smaller than the guess for dumps, and "none" would hide it. Real dumps look the same, so the verdict is inconclusive.
     */
    public FinishedSearch orSmaller(Assumptions guess, long seed, Progress progress) {
        Ellipse half = Ellipse.of(guess.size().major() / 2, guess.size().minor() / 2);
        if (map.hasEvidence() || !digs.isEmpty() || terrain().heaps().isEmpty() || !suits(half, survey, site)) {
            return this;
        }
        Assumptions smaller = new Assumptions(half, guess.peak(), guess.targets(), guess.background());
        TargetFinder.Posterior second = TargetFinder.find(survey, site, smaller, seed, progress);
        return second.anyTarget() < LEAST_CHANCE_SMALLER
                ? this
                : new FinishedSearch(
                        survey,
                        digs,
                        site,
                        second,
                        new TargetMap(second, site, half, Optional.of(Verdict.INCONCLUSIVE)));
    }

    /** Whether a target is under half the site, several swaths wide, and not minute beside the site. */
    public static boolean suits(Ellipse size, Survey survey, Geometry site) {
        return size.area() <= site.getArea() / 2
                && size.minor() >= 4 * survey.widest()
                && site.getArea() <= 5e4 * size.minor() * size.minor();
    }

    public Terrain terrain() {
        return posterior.terrain().orElseThrow();
    }

    /** The draws, for planning more evidence when a share of the items is to be captured. */
    public Ensemble ensemble(double share) {
        return new Ensemble(posterior, map, site, share);
    }

    /** The square units that are marked for a share of the items. */
    public double areaFor(double share, Progress progress) {
        return Region.totalArea(map.regions(share, Optional.empty(), 0, progress));
    }

    /** The site without some regions. */
    public Geometry outside(List<Region> regions) {
        return Shapes.difference(site, Region.outlines(regions));
    }

    /** The items of targets that some regions are expected to hold. */
    public double itemsIn(List<Region> regions) {
        return regions.stream()
                .mapToDouble(region -> region.mean() * region.area())
                .sum();
    }
}
