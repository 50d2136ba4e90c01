package org.groundplan.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Shapes;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.copula.CopulaModel;
import org.groundplan.geostat.copula.Marginal;
import org.groundplan.support.DirectKriging;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Simulated lead of the size and design of the survey in Marchant and others (2013): 219 pairs of samples a metre apart,
 * one pair in each of as many squares of 100 m, on a site of 952 cells of 50 m.
 */
public final class PairedSurvey {
    public static final Geometry BOUNDARY = Shapes.polygon(0, 0, 1700, 0, 1700, 1400, 0, 1400);
    public static final CopulaModel TRUTH =
            new CopulaModel(new Marginal(Marginal.Family.BOX_COX, 300, 1.1, 0.1), 114, 0.6, 0.15, 0);

    private PairedSurvey() {}

    /** Samples drawn from a model, by plain matrix algebra. */
    public static Observations draw(CopulaModel model, long seed) {
        Random random = new Random(seed);
        List<Coordinate> places = new ArrayList<>();
        for (int square = 0; square < 219; square++) {
            Coordinate at = new Coordinate(
                    (square % 17 + 0.98 * random.nextDouble()) * 100, (square / 17 + random.nextDouble()) * 100);
            places.addAll(List.of(at, new Coordinate(at.x + 1, at.y)));
        }
        Locations locations = Locations.ofCoordinates(places);
        RealMatrix root = new CholeskyDecomposition(
                        DirectKriging.matrix(model.correlation().variogram(), locations, locations))
                .getL();
        double[] scores = root.operate(
                DoubleStream.generate(random::nextGaussian).limit(places.size()).toArray());
        return Observations.of(
                locations, Arrays.stream(scores).map(model.marginal()::value).toArray());
    }
}
