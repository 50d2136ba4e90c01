package org.groundplan.survey.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.survey.Region;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * How the marked regions compare with the truth (Flagg 2016, 4.4.4). A share whose denominator is zero is NaN.
 *
 * @param byTarget the share of each target's items that the regions hold
 * @param area of the regions, in square units
 * @param falseShare the share of that area which is in no target's true area
 * @param meanError the mean distance of the items left out from the nearest region
 * @param nuisance the share of the roads and fields that is marked
 * @param walked the length of the tracks
 */
public record Score(
        double captured,
        List<Double> byTarget,
        double trueAreaCaptured,
        double area,
        double falseShare,
        int regions,
        double meanError,
        double worstError,
        double nuisance,
        double walked) {

    public static Score of(Realization truth, List<Region> regions) {
        Geometry marked = Region.outlines(regions);
        Ground ground = new Ground(marked);
        List<Locations> missed = truth.items().stream()
                .map(items -> items.where(i -> !ground.contains(items.x(i), items.y(i))))
                .toList();
        Locations allMissed = Locations.joined(missed);
        Geometry targets = Shapes.union(truth.scenario().targetAreas());
        Geometry nuisance = truth.scenario().nuisance();
        double hit = overlap(regions, targets);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        if (!marked.isEmpty()) {
            IndexedFacetDistance edges = new IndexedFacetDistance(marked);
            Arrays.stream(allMissed.coordinates())
                    .forEach(at -> errors.accept(edges.distance(Shapes.FACTORY.createPoint(at))));
        }
        return new Score(
                1
                        - allMissed.size()
                                / truth.items().stream()
                                        .mapToDouble(Locations::size)
                                        .sum(),
                IntStream.range(0, missed.size())
                        .mapToObj(i -> 1
                                - missed.get(i).size()
                                        / (double) truth.items().get(i).size())
                        .toList(),
                hit / targets.getArea(),
                marked.getArea(),
                1 - hit / marked.getArea(),
                regions.size(),
                errors.getCount() == 0 ? Double.NaN : errors.getAverage(),
                errors.getCount() == 0 ? Double.NaN : errors.getMax(),
                overlap(regions, nuisance) / nuisance.getArea(),
                Swath.totalLength(truth.tracks()));
    }

    private static double overlap(List<Region> regions, Geometry ground) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(ground);
        return regions.stream()
                .map(Region::outline)
                .filter(prepared::intersects)
                .mapToDouble(outline -> Shapes.intersection(outline, ground).getArea())
                .sum();
    }
}
