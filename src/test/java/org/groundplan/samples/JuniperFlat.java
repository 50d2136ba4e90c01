package org.groundplan.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.shapefile.Shapefile;
import org.groundplan.io.vector.Features;
import org.groundplan.site.Column;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Simulates the sample site sample-sites/juniper-flat. Its README there describes the recipe. */
public final class JuniperFlat {
    /** The corner from which all positions here are counted, in US survey feet of EPSG:2258. */
    static final double EAST = 1_412_000;

    static final double NORTH = 1_262_000;

    static final List<Target> TARGETS = List.of(
            new Target(1900, 4300, 1500, 950, 35, 260),
            new Target(5500, 1900, 2100, 950, 100, 220),
            new Target(5300, 4900, 900, 900, 0, 300));

    private static final double BACKGROUND = 45;
    private static final double WIDTH = 6;
    private static final double PITCH = 206;
    private static final double STEP = 40;
    private static final double SPEED = 4;
    private static final double ACRE = 43_560;
    private static final double SIGMAS_IN_AN_AXIS = 5.1517;
    private static final long SEED = 1942;

    private final RandomGenerator random = new MersenneTwister(SEED);

    /** An elliptical Gaussian target, with its full axes, the bearing of the long one, and its peak per acre. */
    record Target(double x, double y, double major, double minor, double bearing, double peak) {
        double density(double atX, double atY) {
            double sine = StrictMath.sin(Math.toRadians(bearing));
            double cosine = StrictMath.cos(Math.toRadians(bearing));
            double along = ((atX - x) * sine + (atY - y) * cosine) / major * SIGMAS_IN_AN_AXIS;
            double across = ((atX - x) * cosine - (atY - y) * sine) / minor * SIGMAS_IN_AN_AXIS;
            return peak * StrictMath.exp(-(along * along + across * across) / 2);
        }
    }

    private JuniperFlat() {}

    /** Writes the site's files into the folder named. */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]));
    }

    /** Where the targets truly are. */
    public static List<Point> targetCentres() {
        return TARGETS.stream()
                .map(target -> Shapes.FACTORY.createPoint(new Coordinate(EAST + target.x, NORTH + target.y)))
                .toList();
    }

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Geometry outline = Shapes.polygon(
                300, 400, 3900, 0, 7300, 700, 7600, 3300, 6700, 6100, 3700, 5600, 2900, 6300, 500, 5700, 0, 2900);
        Geometry ranch = Shapes.polygon(1500, 1300, 2500, 1200, 2650, 2000, 1650, 2200);
        Geometry site = Shapes.difference(outline, ranch);
        Table names = Table.of(Column.ofTexts("name", "Name", List.of("Juniper Flat")));
        Geometry placed = AffineTransformation.translationInstance(EAST, NORTH).transform(site);
        Shapefile.write(
                new Features(List.of(placed), names, Optional.of(Crs.ofCode(2258)), List.of()),
                2,
                folder.resolve("boundary.shp"));
        new JuniperFlat().survey(new Ground(site), folder);
    }

    private void survey(Ground site, Path folder) throws IOException {
        List<String> cog = new ArrayList<>(List.of("x,y,seconds"));
        List<String> anomalies = new ArrayList<>(List.of("ID,x,y,response"));
        double seconds = 0;
        for (int line = 0; 120 + line * PITCH < site.envelope().getMaxX(); line++) {
            Polyline path = wander(120 + line * PITCH);
            for (Polyline piece : site.clip(line % 2 == 0 ? path : path.reversed())) {
                Locations points = piece.vertices();
                if (cog.size() > 1) {
                    cog.add("");
                }
                for (int i = 0; i < points.size(); i++) {
                    seconds += i == 0 ? 120 : points.distance(i - 1, i) / SPEED;
                    cog.add(String.format(
                            Locale.ROOT, "%.2f,%.2f,%.0f", EAST + points.x(i), NORTH + points.y(i), seconds));
                    if (i > 0) {
                        detect(new LineSegment(points.coordinate(i - 1), points.coordinate(i)), anomalies);
                    }
                }
            }
        }
        Files.writeString(folder.resolve("survey.cog"), String.join("\n", cog) + "\n");
        Files.writeString(folder.resolve("survey.anomaly"), String.join("\n", anomalies) + "\n");
    }

    /** A line from south to north that sways as a towed array does. */
    private Polyline wander(double easting) {
        double phase = random.nextDouble() * 2 * Math.PI;
        double wavelength = 900 + 900 * random.nextDouble();
        double sway = 6 + 16 * random.nextDouble();
        double[] y =
                DoubleStream.iterate(-STEP, at -> at < 6400, at -> at + STEP).toArray();
        double[] x = Arrays.stream(y)
                .map(at -> easting + sway * StrictMath.sin(phase + 2 * Math.PI * at / wavelength))
                .toArray();
        return new Polyline(Locations.of(x, y));
    }

    /** A Poisson process in one step's swath, thinned from the highest density anywhere. */
    private void detect(LineSegment step, List<String> anomalies) {
        double ceiling = BACKGROUND + 310;
        int candidates =
                new PoissonDistribution(random, ceiling * step.getLength() * WIDTH / ACRE, 1e-12, 10_000).sample();
        for (int i = 0; i < candidates; i++) {
            Coordinate at = step.pointAlongOffset(random.nextDouble(), (random.nextDouble() - 0.5) * WIDTH);
            double density = BACKGROUND
                    + TARGETS.stream()
                            .mapToDouble(target -> target.density(at.x, at.y))
                            .sum();
            if (random.nextDouble() * ceiling < density) {
                double response = 5 + StrictMath.exp(2.5 + 0.9 * random.nextGaussian());
                anomalies.add(String.format(
                        Locale.ROOT, "%d,%.2f,%.2f,%.1f", anomalies.size(), EAST + at.x, NORTH + at.y, response));
            }
        }
    }
}
