package org.groundplan.survey.targets;

import java.util.List;
import java.util.Optional;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Geometry;

/** A finished search for targets, with what went into it. */
@Internal
public record FinishedSearch(
        Survey survey, List<Dig> digs, Geometry site, TargetFinder.Posterior posterior, TargetMap map) {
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
