package org.groundplan.modules.sampling;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Seeds;
import org.groundplan.sampling.points.Lattice;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.locationtech.jts.geom.Coordinate;

/** Samples on a grid whose spacing is given, follows from their number, or finds a hot spot. */
record GridPlacement(Arguments arguments, Ground ground, Lattice lattice, Outcome.Builder findings) {
    private static final Predicate<Arguments> ON_A_GRID =
            SampleDesign.isOneOf(SampleDesign.SQUARE, SampleDesign.TRIANGULAR);

    static final Parameter<Double> SPACING = Parameter.of("spacing", "Or spacing", NumberType.LENGTH)
            .help("The distance from a sample to its neighbours.")
            .insteadOf(SampleDesign.COUNT)
            .onlyIf(ON_A_GRID)
            .build();
    static final Parameter<Ellipse> HOT_SPOT = Parameter.of("hot-spot", "Hot spot to find", SizeType.INSTANCE)
            .help("Its two full axes, such as 60x30, or one diameter.")
            .onlyIf(ON_A_GRID)
            .build();
    static final Parameter<Double> PROBABILITY = Parameter.of(
                    "probability", "Probability of hitting it", NumberType.FRACTION.above(0))
            .help("The spacing is solved so that some sample falls in the hot spot this often.")
            .byDefault("0.95")
            .onlyIf(ON_A_GRID.and(arguments ->
                    arguments.has(HOT_SPOT) && !arguments.has(SPACING) && !arguments.has(SampleDesign.COUNT)))
            .build();
    static final Parameter<Double> BEARING = Parameter.of("bearing", "Turn the grid by", NumberType.BEARING)
            .help("At 0, its rows run east-west.")
            .byDefault("0")
            .onlyIf(ON_A_GRID)
            .advanced()
            .build();

    private static final int MOST_SAMPLES = 20_000;
    private static final int TRIES_FOR_A_COUNT = 400;

    private record Layout(double spacing, List<Coordinate> nodes) {}

    SampleDesign.Placed place(Progress progress) {
        SplittableRandom random = Seeds.stream(arguments.get(SharedParameters.SEED));
        Optional<Ellipse> spot = arguments.find(HOT_SPOT);
        Layout laid = arguments
                .find(SPACING)
                .or(() -> spot.filter(unused -> !arguments.has(SampleDesign.COUNT))
                        .map(shape -> lattice.spacingToHit(shape, arguments.get(PROBABILITY))))
                .map(spacing -> lay(spacing, random))
                .orElseGet(() -> withCount(SampleDesign.count(arguments, findings), random, progress));
        if (laid.nodes.isEmpty()) {
            throw new InputException("At a spacing of " + Numbers.readable(laid.spacing)
                    + ", no node of the grid falls on the ground. Give a smaller one (--spacing).");
        }
        LengthUnit unit = arguments.site().unit();
        findings.figure("spacing", "Spacing", laid.spacing, Quantity.LENGTH);
        String sentence = "Placed " + Numbers.count(laid.nodes.size(), "sample") + ", "
                + Quantity.LENGTH.format(laid.spacing, unit) + " apart.";
        if (spot.isPresent()) {
            double chance = lattice.hitProbability(spot.get(), laid.spacing);
            findings.figure("probability", "Probability of hitting the hot spot", chance, Quantity.FRACTION)
                    .chart(chart(spot.get(), laid.spacing));
            sentence += " One falls in a hot spot of " + SizeType.describe(spot.get(), unit) + " with a chance of "
                    + Numbers.percent(chance) + ", if that lies wholly on the ground sampled.";
        }
        return new SampleDesign.Placed(Points.bare(Locations.ofCoordinates(laid.nodes)), sentence);
    }

    private Layout lay(double spacing, SplittableRandom random) {
        if (spacing < lattice.spacingFor(ground.area(), 1.1 * MOST_SAMPLES)) {
            throw new InputException("A spacing of " + Numbers.readable(spacing) + " would take more than "
                    + Numbers.count(MOST_SAMPLES, "sample") + ". Choose a wider one.");
        }
        return new Layout(spacing, lattice.lay(ground, spacing, Bearing.ofDegrees(arguments.get(BEARING)), random));
    }

    /**
     * A grid with {@code count} nodes on the ground, or the nearest to that found. The number depends on the origin, so
     * random origins are tried, with ever more varied spacings.
     */
    private Layout withCount(int count, SplittableRandom random, Progress progress) {
        double expected = lattice.spacingFor(ground.area(), count);
        Layout nearest = lay(expected, random);
        for (int i = 0; i < TRIES_FOR_A_COUNT && nearest.nodes.size() != count; i++) {
            progress.advance("Laying the grid", i / (double) TRIES_FOR_A_COUNT);
            Layout next = lay(
                    expected * (1 + random.nextDouble(-0.5, 0.5) * i / TRIES_FOR_A_COUNT / Math.sqrt(count)), random);
            nearest = Math.abs(next.nodes.size() - count) < Math.abs(nearest.nodes.size() - count) ? next : nearest;
        }
        if (nearest.nodes.size() != count) {
            findings.warn("No grid was found with exactly " + Numbers.count(count, "node") + " on this ground.");
        }
        return nearest;
    }

    private Chart chart(Ellipse spot, double spacing) {
        double last = Math.max(1.2 * spacing, lattice.spacingFor(spot.area(), 0.3));
        List<Series.Mark> marks = IntStream.rangeClosed(1, 30)
                .parallel()
                .mapToObj(i -> Series.Mark.at(last * i / 30, lattice.hitProbability(spot, last * i / 30)))
                .toList();
        return Chart.of(
                        "Hot-spot detection and spacing",
                        new Chart.Axis("Spacing", Quantity.LENGTH),
                        new Chart.Axis("Chance", Quantity.FRACTION),
                        List.of(new Series("", Series.Kind.LINE, Hue.BLUE, marks)))
                .withRule(spacing, Numbers.readable(spacing))
                .picking(SPACING.key());
    }
}
