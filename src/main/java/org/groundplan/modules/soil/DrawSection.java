package org.groundplan.modules.soil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.geostat.simulation.Cells;
import org.groundplan.geostat.simulation.GridSimulation;
import org.groundplan.geostat.simulation.ModelPosterior;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.site.Analytes;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Estimates an analyte on the vertical plane under a line. */
@Internal
public final class DrawSection implements LiveAnalysis {
    private static final LayerKey<Tracks> LINE_LAYER = new LayerKey<>("section-line", Tracks.class);
    private static final int COLUMNS = 90;
    private static final int ROWS = 24;

    /** Samples within this share of the line's length from it are shown on the section. */
    private static final double NEAR = 0.05;

    private static final Need DEPTHS =
            new Need("samples at several depths", Place.LOAD_SURVEY, "import", MapInput::hasDepths);
    private static final Parameter<Polyline> LINE = Parameter.of("line", "Line of the section", GeometryTypes.LINE)
            .help("It may bend. Its start is on the left of the section.")
            .required()
            .build();
    private static final Parameter<Double> DEPTH = SoilBlocks.DEPTH.toBuilder()
            .label("Down to")
            .help("By default, it is the bottom of the deepest sample.")
            .section(Parameter.UNDER_CHART)
            .build();

    @Override
    public String id() {
        return "section";
    }

    @Override
    public String title() {
        return "Vertical section";
    }

    @Override
    public String summary() {
        return "Shows an analyte against depth under a line that you draw.";
    }

    @Override
    public String example() {
        return "works.gplan --line 'LINESTRING (0 50, 200 80)'";
    }

    @Override
    public String action() {
        return "Keep the section";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public List<Need> needs() {
        return List.of(DEPTHS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                AnalyteSamples.VALUE,
                LINE,
                DEPTH,
                MapInput.VERTICAL.toBuilder().section(Parameter.UNDER_CHART).build());
    }

    @Override
    public String method() {
        return "All the samples are kriged in three dimensions, on the Box-Cox scale and with the correlation that fit them best. The section shows the"
                + " median, which is smoother than the ground. Depths are from the surface, which is drawn level.";
    }

    @Override
    public List<String> references() {
        return List.of(Citations.DE_OLIVEIRA);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LINE_LAYER);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("Draw a line on the map, and the section shows here.");
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        MapInput data = MapInput.ofSamples(site, arguments, findings);
        SoilBlocks.requireEnough(data);
        Polyline line = arguments.get(LINE);
        double height = SoilBlocks.depth(arguments, findings) / ROWS;
        double width = line.length() / COLUMNS;
        LengthIndexedLine along = new LengthIndexedLine(Shapes.lineString(line));
        Locations places = Locations.ofCoordinates(IntStream.range(0, ROWS * COLUMNS)
                        .mapToObj(i -> along.extractPoint((i % COLUMNS + 0.5) * width))
                        .toList())
                .withDepths(i -> (Math.floorDiv(i, COLUMNS) + 0.5) * height);
        ModelPosterior.Model model = new ModelPosterior(data.observations(), progress).likeliest();
        double[] values = GridSimulation.median(
                data.observations(), model, new Cells(MapInput.stretched(places, arguments), 0, 0, 1));
        List<Series.Mark> cells = IntStream.range(0, values.length)
                .mapToObj(i -> Series.Mark.at((i % COLUMNS + 0.5) * width, values[i])
                        .between(-places.depth(i) - height / 2, -places.depth(i) + height / 2))
                .toList();
        List<Series.Mark> near = samplesNear(along, data, MapInput.verticalRatio(arguments), ROWS * height);
        if (near.isEmpty()) {
            findings.doubtful()
                    .warn("No sample lies near that line, so the section shows little more than the site's average.");
        }
        String name = Analytes.labelled(site, data.variable(), Words.capitalised(data.name()));
        findings.chart(Chart.of(
                "Section",
                new Chart.Axis("Along the line", Quantity.LENGTH),
                new Chart.Axis("Below the surface", Quantity.LENGTH),
                List.of(
                        new Series(name, Series.Kind.CELLS, Hue.BLUE, cells),
                        new Series("Samples", Series.Kind.DOTS, Hue.RED, near))));
        Table table = Table.of(
                Column.of("distance", "Along the line", Quantity.LENGTH, cells, Series.Mark::x),
                Column.ofNumbers("value", name, Quantity.PLAIN, values));
        List<Layer> layers = Stream.of(
                        LINE_LAYER.layer(
                                "Line of the section",
                                Tracks.numbered(List.of(new Swath(line, width / 10))),
                                Hue.ORANGE),
                        Layer.of("section", "Section", new Points(places, table), Hue.ORANGE)
                                .qualified(data.name())
                                .hidden())
                .map(layer -> layer.from(data.sources()))
                .toList();
        int highest = IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
        return findings.build(
                LayerGroups.replacing(site, LINE_LAYER, layers),
                "Under the line, " + data.name() + " is highest at about "
                        + Analytes.format(site, data.variable(), Numbers.significant(values[highest], 3)) + ", "
                        + Quantity.LENGTH.format(
                                Numbers.significant(cells.get(highest).x(), 3), site.unit()) + " along it and "
                        + Quantity.LENGTH.format(Numbers.significant(places.depth(highest), 2), site.unit())
                        + " down.");
    }

    private static List<Series.Mark> samplesNear(LengthIndexedLine along, MapInput data, double ratio, double depth) {
        Locations places = data.observations().locations();
        List<Series.Mark> marks = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            double distance = along.project(places.coordinate(i));
            if (along.extractPoint(distance).distance(places.coordinate(i)) <= NEAR * along.getEndIndex()
                    && places.depth(i) * ratio <= depth * (1 + 1e-9)) {
                marks.add(Series.Mark.at(distance, -places.depth(i) * ratio)
                        .noted("measured "
                                + Numbers.readable(data.observations().value(i))));
            }
        }
        return marks;
    }
}
