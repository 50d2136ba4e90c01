package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.layers.NewSampleLayer;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.CostItem;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.site.Areas;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Geometry;

/** The layer of new samples. */
final class NewSamples {
    static final Parameter<Double> SAMPLE_COST =
            Prices.PER_SAMPLE.toBuilder().section("").build();

    private static final LayerKey<Areas> AREAS = new LayerKey<>("sampling-areas", Areas.class);

    private NewSamples() {}

    /**
     * The site with the layer "new-samples", and with the polygons that they were kept within. Each sample has its
     * number in this round, and a name whose number continues from the count of the site's samples.
     */
    static Site store(Arguments arguments, Site site, Points samples, Outcome.Builder findings) {
        Layer numbered = NewSampleLayer.of(site, samples, sources(arguments));
        findings.count("count", "New samples", samples.size())
                .table("samples", "New samples", ((Points) numbered.data()).withCoordinates());

        arguments
                .find(SAMPLE_COST)
                .ifPresent(
                        price -> CostItem.each("Samples", samples.size(), price).report(site, findings));
        List<Geometry> polygons = arguments.all(AllowedGround.WITHIN).stream()
                .map(Shapes::repaired)
                .toList();
        List<Layer> layers = new ArrayList<>();
        if (!polygons.isEmpty()) {
            layers.add(
                    AREAS.layer("Ground for new samples", new Areas(polygons, Table.blank(polygons.size())), Hue.PINK));
        }
        layers.add(numbered);
        return LayerGroups.replacing(site, LayerKey.NEW_SAMPLES, layers);
    }

    private static List<String> sources(Arguments arguments) {
        Stream<String> chosen = Stream.of(AllowedGround.WITHIN_LAYER, AnnealedPlacement.WEIGHT_MAP)
                .flatMap(parameter -> arguments.find(parameter).stream())
                .map(layer -> arguments.site().require(layer).name());
        return Stream.concat(Stream.of(Layers.BOUNDARY, Layers.NO_GO, Layers.SAMPLES), chosen)
                .distinct()
                .toList();
    }
}
