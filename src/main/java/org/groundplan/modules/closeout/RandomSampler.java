package org.groundplan.modules.closeout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.parameters.CostItem;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.parameters.StatementGround;
import org.groundplan.numeric.Seeds;
import org.groundplan.sampling.acceptance.RandomSample;
import org.groundplan.sampling.acceptance.ShortTransects;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.DigResults;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Metadata;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.SampleFrame;
import org.groundplan.site.SampleKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.survey.layout.Costs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Draws short transects, or the places of anomalies, at random from the chosen ground, and prices them. */
final class RandomSampler {
    static final Parameter<Ellipse> UNIT = Parameter.of("unit", "Size of a transect", SizeType.INSTANCE)
            .help("Its length and width. By default, they are 300 × 6 ft, or 100 × 2 m.")
            .build();
    static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help("Of the transects, clockwise from north.")
            .byDefault("0")
            .advanced()
            .build();
    static final String TRANSECT = "transect";

    static final List<Parameter<?>> PRICES = Stream.<Parameter<?>>concat(
                    Stream.of(Prices.PER_UNIT), Prices.ALL.stream())
            .toList();

    private static final int MOST_PLACED = 200_000;

    private final Arguments arguments;
    private final Outcome.Builder findings;
    private final Geometry ground;
    private final SampleFrame frame;
    private final List<String> sources;

    /** Gives the frame's units at some indices, in that order, as tracks or points. */
    private final Function<int[], LayerData> units;

    private RandomSampler(
            Arguments arguments,
            Outcome.Builder findings,
            Geometry ground,
            SampleFrame frame,
            List<String> sources,
            Function<int[], LayerData> units) {
        this.arguments = arguments;
        this.findings = findings;
        this.ground = ground;
        this.frame = frame;
        this.sources = sources;
        this.units = units;
    }

    static Ellipse transect(Arguments arguments, Outcome.Builder findings) {
        return findings.givenOrProposed(
                arguments, UNIT, () -> arguments.site().unit().isMetric() ? Ellipse.of(100, 2) : Ellipse.of(300, 6));
    }

    /** The frame of ground that is known only by its area. */
    static SampleFrame ofArea(double area, Ellipse transect, LengthUnit unit) {
        double units = unit.toSquareUnits(area) / (transect.major() * transect.minor());
        if (units > 1e9) {
            throw UNIT.invalid("That is minute beside the area. Check both, and their units.");
        }
        return new SampleFrame("", area, units, Optional.of(transect), TRANSECT);
    }

    static RandomSampler ofTransects(Arguments arguments, Outcome.Builder findings, Progress progress) {
        Ellipse size = transect(arguments, findings);
        StatementGround where = arguments.get(StatementGround.PARAMETER);
        Geometry ground = where.ground(arguments, size.minor() / 2, findings);
        ShortTransects all = new ShortTransects(ground, size.major(), size.minor(), arguments.get(BEARING), progress);
        if (all.size() == 0) {
            throw UNIT.invalid("The ground is narrower than a transect.");
        }
        double mean = ground.getArea() / all.size() / size.minor();
        if (mean < 0.8 * size.major()) {
            findings.warn("The ground is narrow or broken, so its transects are "
                    + Quantity.LENGTH.format(mean, arguments.site().unit())
                    + " long on average. Another bearing or a shorter transect may suit it better.");
        }
        SampleFrame frame = new SampleFrame(
                where.phrase(arguments), area(arguments, ground), all.size(), Optional.of(size), TRANSECT);
        return new RandomSampler(
                arguments,
                findings,
                ground,
                frame,
                where.sources(arguments),
                chosen ->
                        Tracks.numbered(Arrays.stream(chosen).mapToObj(all::get).toList()));
    }

    static RandomSampler ofPoints(Layer layer, Points points, Arguments arguments, Outcome.Builder findings) {
        StatementGround where = arguments.get(StatementGround.PARAMETER);
        Geometry ground = where.ground(arguments, 0, findings);
        Ground prepared = new Ground(ground);
        Locations places = points.locations();
        Points inside = points.select(IntStream.range(0, points.size())
                .parallel()
                .filter(i -> prepared.contains(places.x(i), places.y(i)))
                .toArray());
        if (inside.size() == 0) {
            throw new InputException("No point of \"" + layer.title() + "\" lies on that ground.");
        }
        SampleFrame frame = new SampleFrame(
                where.phrase(arguments), area(arguments, ground), inside.size(), Optional.empty(), "anomaly location");
        List<String> sources = Stream.concat(where.sources(arguments).stream(), Stream.of(layer.name()))
                .toList();
        return new RandomSampler(arguments, findings, ground, frame, sources, chosen -> {
            Points picked = inside.select(chosen);
            return new Points(
                    picked.locations(), picked.attributes().with(Column.counting("number", "No.", chosen.length)));
        });
    }

    /** Prices a sample that is not placed, and so has no travel. */
    static double price(SampleFrame frame, int count, Arguments arguments, Outcome.Builder findings) {
        return price(frame, count, count * frame.transect().map(Ellipse::major).orElse(0.0), 0, arguments, findings);
    }

    SampleFrame frame() {
        return frame;
    }

    /** The site with a sample placed on it, and the sample's cost. */
    record Placed(Site site, double cost) {}

    /**
     * Draws a sample of {@code count} units with {@code seeded} test items among them, in place of any earlier sample.
     *
     * @param plan the settings that say what the sample is to show
     * @throws InputException if the sample is too large to place
     */
    Placed place(int count, int seeded, SampleLayers layers, Metadata plan) {
        if (count > MOST_PLACED) {
            throw new InputException(
                    "That takes " + frame.count(count, arguments.site().unit())
                            + ", which is too many to place at random. Survey all of the ground, or use longer transects (--unit).");
        }
        int seed = arguments.get(SharedParameters.SEED);
        // Each kind of sample has its own stream, so that one does not repeat another.
        int[] drawn = RandomSample.of(
                count, frame.population(), Seeds.stream(seed, layers.id().hashCode()));
        int[] order = RandomSample.visitingOrder(starts(units.apply(drawn)));
        LayerData sample = units.apply(Arrays.stream(order).map(i -> drawn[i]).toArray());
        int buried = count > 0 ? seeded : 0;
        List<Layer> made = new ArrayList<>(List.of(
                layers.ground()
                        .layer(
                                layers.title() + " ground",
                                new Areas(List.of(ground), frameTable()),
                                layers.groundHue()),
                layers.lead()
                        .layer(layers.title() + " sample", sample, layers.sampleHue())
                        .labelledBy(sample instanceof Points ? "number" : "")
                        .described(plan)
                        .with(ResultKeys.SAMPLE_FRAME, frame)
                        .with(SampleKeys.EARLIER_DIG_ROUNDS, DigResults.lastRound(arguments.site()))
                        .with(SampleKeys.SEEDED, buried)));
        if (buried > 0) {
            made.add(layers.seeds().layer("Seeded test items", seeds(sample, buried, Seeds.stream(seed, -1)), Hue.RED));
        }
        made.replaceAll(layer -> layer.from(sources));
        Site uncluttered = arguments
                .site()
                .hiding(Layers.ESTIMATE)
                .hiding(Layers.ANOMALIES)
                .hiding(Layers.TRANSECTS);
        // The earlier sample is removed first. It may have been points rather than tracks, or the reverse, and its
        // position in the drawing order would then not suit this one.
        Site site = LayerGroups.replacing(uncluttered.without(layers.lead().name()), layers.lead(), made);
        Locations starts = starts(sample);
        double travel = IntStream.range(1, count)
                .mapToDouble(i -> starts.distance(i - 1, i))
                .sum();
        double length = sample instanceof Tracks tracks ? Swath.totalLength(tracks.swaths()) : 0;
        return new Placed(site, price(frame, count, length, travel, arguments, findings));
    }

    /** The frame as the attributes of the sample's ground, so that it goes with an export. */
    private Table frameTable() {
        return Table.of(
                Column.ofTexts("name", "Ground", List.of(frame.where())),
                Column.ofNumbers("area", "Area", Quantity.AREA, frame.area()),
                Column.ofNumbers("units", "Units", Quantity.COUNT, frame.units()),
                Column.ofTexts("kind", "Kind", List.of(frame.noun())),
                Column.ofNumbers(
                        "length",
                        "Length",
                        Quantity.LENGTH,
                        frame.transect().map(Ellipse::major).orElse(Double.NaN)),
                Column.ofNumbers(
                        "width",
                        "Width",
                        Quantity.LENGTH,
                        frame.transect().map(Ellipse::minor).orElse(Double.NaN)));
    }

    /** The places of seeded items, each anywhere along its transect. */
    private static Points seeds(LayerData sample, int count, SplittableRandom random) {
        int[] hosts = RandomSample.hosts(count, sample.attributes().rows(), random);
        Locations starts = starts(sample);
        List<Coordinate> places = Arrays.stream(hosts)
                .mapToObj(host -> sample instanceof Tracks tracks
                        ? new LineSegment(
                                        starts.coordinate(host),
                                        tracks.swaths().get(host).line().end())
                                .pointAlong(random.nextDouble())
                        : starts.coordinate(host))
                .toList();
        return new Points(
                Locations.ofCoordinates(places),
                Table.of(
                        Column.counting("seed", "No.", count),
                        Column.of("unit", "In unit", Quantity.COUNT, count, i -> hosts[i] + 1)));
    }

    private static Locations starts(LayerData sample) {
        return sample instanceof Tracks tracks
                ? Locations.ofCoordinates(tracks.swaths().stream()
                        .map(swath -> swath.line().start())
                        .toList())
                : ((Points) sample).locations();
    }

    private static double price(
            SampleFrame frame, int count, double length, double travel, Arguments arguments, Outcome.Builder findings) {
        if (count == 0) {
            findings.figure("cost", "Cost", 0, Quantity.PLAIN);
            return 0;
        }
        frame.transect().ifPresent(size -> findings.figure("length", "Length", length, Quantity.LENGTH));
        Costs.Work work =
                new Costs.Work(length, frame.transect().map(Ellipse::minor).orElse(0.0), count - 1, travel);
        return Prices.report(
                work,
                CostItem.each(
                        frame.transect().isPresent() ? "Transects" : "Digs",
                        count,
                        arguments.find(Prices.PER_UNIT).orElse(0.0)),
                arguments,
                findings);
    }

    private static double area(Arguments arguments, Geometry ground) {
        return arguments.site().unit().toArea(ground.getArea());
    }
}
