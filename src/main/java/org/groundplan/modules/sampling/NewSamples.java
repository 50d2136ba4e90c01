package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.ShapeTypes;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Geometry;

/** Where new samples may go, and the layer that holds them. */
final class NewSamples {
    static final Parameter<Geometry> WITHIN = Parameter.of("within", "Only within", ShapeTypes.POLYGON)
            .help("New samples go only inside these polygons.")
            .repeated()
            .build();
    static final Parameter<String> WITHIN_LAYER = Parameter.of(
                    "within-layer", "Or within a layer", Types.layer(layer -> layer.data() instanceof Areas))
            .help("A layer of areas, such as the delineated regions.")
            .advanced()
            .build();
    static final Parameter<Double> SAMPLE_COST = Parameter.of(
                    "sample-cost", "Cost of a sample", NumberType.ANY.atLeast(0))
            .help("To take and analyse it.")
            .build();

    private NewSamples() {}

    /** The ground that can be entered, within the polygons that are given. */
    static Geometry ground(Arguments arguments) {
        Site site = arguments.site();
        List<Geometry> chosen = new ArrayList<>(
                arguments.all(WITHIN).stream().map(Shapes::repaired).toList());
        arguments.find(WITHIN_LAYER).map(site::require).ifPresent(layer -> {
            if (!(layer.data() instanceof Areas areas)) {
                throw WITHIN_LAYER.invalid("\"" + layer.title() + "\" holds no areas.");
            }
            chosen.add(areas.union());
        });
        Geometry accessible = Layers.accessibleOrRefuse(site, 0);
        Geometry ground = chosen.isEmpty() ? accessible : Shapes.intersection(accessible, Shapes.union(chosen));
        if (ground.isEmpty()) {
            throw (arguments.has(WITHIN) ? WITHIN : WITHIN_LAYER).invalid("No ground that can be entered lies there.");
        }
        return ground;
    }

    /**
     * The site with the layer "new-samples", and with the polygons that they were kept within. Each has its number in
     * this round, and a name that goes on from the samples that the site has.
     */
    static Site store(Arguments arguments, Site site, Points samples, Outcome.Builder findings) {
        int earlier = Layers.points(site, Layers.SAMPLES).size();
        List<Column> columns = new ArrayList<>(List.of(
                Column.counting("number", "No.", samples.size()),
                Column.ofTexts(
                        "name",
                        "Name",
                        IntStream.rangeClosed(1, samples.size())
                                .mapToObj(i -> "S" + (earlier + i))
                                .toList())));
        columns.addAll(samples.attributes().columns());
        Points numbered = new Points(samples.locations(), new Table(samples.size(), columns));
        findings.count("count", "New samples", samples.size())
                .table("samples", "New samples", numbered.withCoordinates());

        List<Geometry> polygons =
                arguments.all(WITHIN).stream().map(Shapes::repaired).toList();
        Site outlined = polygons.isEmpty()
                ? site.without("sampling-areas")
                : site.with(Layer.of(
                        "sampling-areas",
                        "Ground for new samples",
                        new Areas(polygons, Table.blank(polygons.size())),
                        Hue.PINK));
        return outlined.with(Layer.of(Layers.NEW_SAMPLES, "New samples", numbered, Hue.RED)
                .from(List.of(Layers.BOUNDARY, Layers.NO_GO, Layers.SAMPLES)));
    }
}
