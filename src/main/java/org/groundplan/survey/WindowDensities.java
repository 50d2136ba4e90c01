package org.groundplan.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Coverage;
import org.groundplan.geometry.DiscOverlap;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.geostat.Observations;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Anomaly density in circular moving windows, as VSP takes it (Flagg 2016, 3.2.5).
 *
 * <p>The first centre is at each transect's south or west end, and the next ones follow every D/6 along it. On fully covered
 * ground they lie on a lattice of D/6, and on counted segments at their middles. Density is the anomalies within D/2 of the
 * centre, over all the ground that was surveyed inside that circle (see {@link Coverage}). A counted segment is in a window, with
 * all its ground and its whole count, if its middle is. Areas are in the square of the coordinates' unit.
 */
public final class WindowDensities {
    /** The spacing of centres, the lags and the cells are all the window's diameter divided by this. */
    public static final int STEPS_IN_A_WINDOW = 6;

    private static final int MOST_WINDOWS = 5_000_000;

    private final Locations centres;
    private final double diameter;
    private final int[] transects;
    private final int[] counts;
    private final double[] areas;

    /** The share of each window's ground on the site that nobody saw. It is empty for a survey of transects alone. */
    private final double[] unseenShares;

    /**
     * Counts the anomalies and measures the surveyed ground in each window.
     *
     * @throws InputException if no surveyed ground lies on the site, the diameter is less than twice the widest swath, or
     *     there would be more than five million windows
     */
    public WindowDensities(Survey survey, double diameter, Progress progress) {
        check(survey, diameter);
        List<Locations> strings = centres(survey, diameter / STEPS_IN_A_WINDOW);
        centres = Locations.joined(strings);
        transects = IntStream.range(0, strings.size())
                .flatMap(line -> IntStream.range(0, strings.get(line).size()).map(i -> line))
                .toArray();
        this.diameter = diameter;
        counts = new int[centres.size()];
        areas = new double[centres.size()];
        PointIndex anomalies = new PointIndex(survey.anomalies());
        // An anomaly exactly on the rim is inside, however the coordinates round.
        double rim = diameter / 2 * (1 + 1e-9);
        DoubleBinaryOperator covered = survey.coverage().areasWithin(diameter / 2);
        Parallel.forBlocks(centres.size(), 256, "Counting in windows", progress, (from, to) -> {
            for (int i = from; i < to; i++) {
                counts[i] = anomalies.countWithin(centres.x(i), centres.y(i), rim);
                areas[i] = covered.applyAsDouble(centres.x(i), centres.y(i));
            }
        });
        unseenShares = new double[survey.isOfTransectsAlone() ? 0 : centres.size()];
        if (!survey.isOfTransectsAlone()) {
            addOtherEvidence(survey, rim, progress);
        }
    }

    /** The centres along each transect, then those on the fully covered ground, and then those on the counted segments. */
    private static List<Locations> centres(Survey survey, double step) {
        List<Locations> strings = new ArrayList<>();
        survey.coverage().swaths().forEach(swath -> strings.add(swath.line().pointsEvery(step)));
        if (!survey.fullGround().shape().isEmpty()) {
            strings.add(onLattice(survey.fullGround(), survey.site().envelope(), step));
        }
        Set<Coordinate> takenCells = new HashSet<>();
        List<Coordinate> middles = new ArrayList<>();
        for (CountedSegment segment : survey.segments()) {
            Coordinate middle = segment.middle();
            if (takenCells.add(new Coordinate(Math.floor(middle.x / step), Math.floor(middle.y / step)))) {
                middles.add(middle);
            }
        }
        strings.add(Locations.ofCoordinates(middles));
        return strings;
    }

    /** The centres of the map's usual cells that lie on some ground, and a point in each plot that has none of them. */
    private static Locations onLattice(Ground ground, Envelope site, double step) {
        List<Locations> all = new ArrayList<>();
        for (Polygon plot : Shapes.polygons(ground.shape())) {
            Envelope box = plot.getEnvelopeInternal();
            Envelope aligned = new Envelope(
                    site.getMinX() + step * Math.floor((box.getMinX() - site.getMinX()) / step),
                    box.getMaxX(),
                    site.getMinY() + step * Math.floor((box.getMinY() - site.getMinY()) / step),
                    box.getMaxY());
            Locations inside = new Ground(plot).centresOf(Grid.covering(aligned, step));
            all.add(
                    inside.size() > 0
                            ? inside
                            : Locations.ofCoordinates(plot.getInteriorPoint().getCoordinate()));
        }
        return Locations.joined(all);
    }

    private void addOtherEvidence(Survey survey, double rim, Progress progress) {
        DiscOverlap full = new DiscOverlap(survey.fullGround());
        DiscOverlap site = new DiscOverlap(survey.site());
        List<CountedSegment> segments = survey.segments();
        PointIndex middles = new PointIndex(Locations.ofCoordinates(
                segments.stream().map(CountedSegment::middle).toList()));
        Parallel.forBlocks(centres.size(), 256, "Counting in windows", progress, (from, to) -> {
            for (int i = from; i < to; i++) {
                int window = i;
                areas[i] += full.area(centres.x(i), centres.y(i), diameter / 2);
                // Counted segments may retrace each other, so only the other kinds show that ground is exhausted.
                unseenShares[i] = Math.max(0, 1 - areas[i] / site.area(centres.x(i), centres.y(i), diameter / 2));
                middles.forEachWithin(centres.x(i), centres.y(i), rim, segment -> {
                    counts[window] += segments.get(segment).count();
                    areas[window] += segments.get(segment).area();
                });
            }
        });
    }

    /**
     * A round diameter that suits a survey: 2.4 times the distance between transects, counted segments or scattered grids, so
     * that a window takes in its neighbours, or more if it would then hold fewer than 15 anomalies on average. It is at most a
     * third of the surveyed ground's breadth, but spans two counted segments.
     */
    public static double proposeDiameter(Survey survey) {
        return WindowSize.propose(survey);
    }

    public Locations centres() {
        return centres;
    }

    public int size() {
        return counts.length;
    }

    public double diameter() {
        return diameter;
    }

    /**
     * The index of the transect that a window is centred on. Windows on fully covered ground share one number past those, and
     * windows on counted segments another.
     */
    public int transect(int window) {
        return transects[window];
    }

    /**
     * The densities times a factor, as observations in which each transect is one string of data.
     *
     * <p>Unless the survey is of transects alone, each has the error variance m (1 − f) / A of a Poisson count, for the mean
     * density m, the area A surveyed in the window, and the share f of the window's ground that this is.
     */
    public Observations observations(double factor) {
        double[] values =
                IntStream.range(0, size()).mapToDouble(i -> density(i) * factor).toArray();
        if (unseenShares.length == 0) {
            return Observations.of(centres, values, this::transect);
        }
        double mean = Arrays.stream(values).average().orElse(0);
        return Observations.of(centres, values, this::transect, i -> mean * factor * unseenShares[i] / areas[i]);
    }

    /** The number of anomalies in a window. */
    public int count(int window) {
        return counts[window];
    }

    /** The area surveyed within a window. */
    public double area(int window) {
        return areas[window];
    }

    /** The anomalies per square unit surveyed in a window. */
    public double density(int window) {
        return counts[window] / areas[window];
    }

    private static void check(Survey survey, double diameter) {
        if (survey.surveyedArea() == 0) {
            throw new InputException("No track lies on the site. Check the boundary and the survey's coordinates.");
        }
        double widest = survey.widest();
        if (diameter < 2 * widest) {
            throw new InputException("The window (" + Numbers.readable(diameter)
                    + ") must be at least twice the swath width (" + Numbers.readable(widest) + ").");
        }
        double step = diameter / STEPS_IN_A_WINDOW;
        double windows = Swath.totalLength(survey.coverage().swaths()) / step
                + survey.fullGround().area() / (step * step);
        if (windows > MOST_WINDOWS) {
            throw new InputException("A window of " + Numbers.readable(diameter) + " would make "
                    + Numbers.readable(windows) + " windows. Choose a larger window (--window).");
        }
    }
}
