package org.groundplan.survey.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.groundplan.survey.layout.LinePattern;
import org.locationtech.jts.geom.Coordinate;

/** Detection done literally, sharing no code with the product: every anomaly is a point, and every window counts them. */
record SlowSurvey(Target target, Search search, LinePattern pattern, double spacing) {
    double probability(int trials) {
        RandomGenerator random = new Well19937c(1);
        double mean = search.background() * (1 - search.falseNegatives()) * search.width() * search.window();
        int critical = new PoissonDistribution(mean).inverseCumulativeProbability(1 - search.significance()) + 1;
        return IntStream.range(0, trials)
                        .filter(trial -> detects(random, critical))
                        .count()
                / (double) trials;
    }

    private boolean detects(RandomGenerator random, int critical) {
        List<Coordinate> points = anomalies(random);
        // The target's major axis is the x axis here, and the lines are turned instead.
        double angle = target.bearing()
                .map(own -> Math.toRadians(own - pattern.bearing()))
                .orElse(random.nextDouble() * Math.PI);
        boolean found = fires(points, angle, spacing + search.width(), random, critical);
        return found
                || (pattern.crossRatio() > 0
                        && fires(
                                points,
                                angle + Math.PI / 2,
                                pattern.crossRatio() * spacing + search.width(),
                                random,
                                critical));
    }

    private List<Coordinate> anomalies(RandomGenerator random) {
        double a = target.shape().major() / 2;
        double b = target.shape().minor() / 2;
        double half = a + search.window() + search.width();
        List<Coordinate> points = new ArrayList<>();
        for (int i = count(random, search.background() * 4 * half * half); i > 0; i--) {
            points.add(new Coordinate((2 * random.nextDouble() - 1) * half, (2 * random.nextDouble() - 1) * half));
        }
        boolean even = target.spread() == Target.Spread.UNIFORM;
        for (int i = count(random, target.peak() * Math.PI * a * b * (even ? 1 : 2 / (3.0349 * 3.0349))); i > 0; i--) {
            double radius = even
                    ? Math.sqrt(random.nextDouble())
                    : Math.hypot(random.nextGaussian(), random.nextGaussian()) / 3.0349;
            double turn = 2 * Math.PI * random.nextDouble();
            points.add(new Coordinate(a * radius * Math.cos(turn), b * radius * Math.sin(turn)));
        }
        points.removeIf(point -> random.nextDouble() < search.falseNegatives());
        return points;
    }

    private boolean fires(List<Coordinate> points, double angle, double pitch, RandomGenerator random, int critical) {
        double a = target.shape().major() / 2;
        double b = target.shape().minor() / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double offset = -a - random.nextDouble() * pitch; offset < a; offset += pitch) {
            // The line is t (cos, sin) + offset (−sin, cos); it is inside the ellipse between the roots of a quadratic
            // in t.
            double square = cos * cos / (a * a) + sin * sin / (b * b);
            double linear = 2 * offset * sin * cos * (1 / (b * b) - 1 / (a * a));
            double constant = offset * offset * (sin * sin / (a * a) + cos * cos / (b * b)) - 1;
            double root = Math.sqrt(linear * linear - 4 * square * constant);
            double line = offset;
            double[] seen = points.stream()
                    .filter(at -> Math.abs(at.y * cos - at.x * sin - line) <= search.width() / 2)
                    .mapToDouble(at -> at.x * cos + at.y * sin)
                    .toArray();
            double half = search.window() / 2;
            for (double centre = (-linear - root) / (2 * square) - half;
                    centre <= (-linear + root) / (2 * square) + half;
                    centre += half / 3) {
                double middle = centre;
                if (Arrays.stream(seen)
                                .filter(along -> Math.abs(along - middle) <= half)
                                .count()
                        >= critical) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int count(RandomGenerator random, double mean) {
        return mean == 0 ? 0 : new PoissonDistribution(random, mean, 1e-12, 10_000_000).sample();
    }
}
