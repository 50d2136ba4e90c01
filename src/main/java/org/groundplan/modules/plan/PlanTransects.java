package org.groundplan.modules.plan;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.CommonParameters;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Tracks;
import org.groundplan.survey.ParallelLines;
import org.locationtech.jts.geom.Geometry;

/** Lays parallel transects over the site. */
public final class PlanTransects implements LiveAnalysis {
    private static final Parameter<Double> SPACING = Parameter.of("spacing", "Spacing", CommonParameters.GAP)
            .help("The gap between the edges of two swaths, as in VSP.")
            .required()
            .suggest(site ->
                    CommonParameters.lastUsed("plan", "spacing").apply(site).or(() -> Optional.of(roughSpacing(site))))
            .build();
    private static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("The width of ground that the instrument sees.")
            .required()
            .suggest(site -> CommonParameters.lastUsed("plan", "width")
                    .apply(site)
                    .or(() -> Optional.of(site.unit().isMetric() ? "2" : "6")))
            .build();
    private static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help("Clockwise from north: 0 runs north-south, 90 east-west.")
            .byDefault("0")
            .build();

    @Override
    public String id() {
        return "plan";
    }

    @Override
    public String title() {
        return "Plan transects";
    }

    @Override
    public String summary() {
        return "Lays parallel transects over the site, around its holes and no-go areas.";
    }

    @Override
    public String example() {
        return "range.gplan --spacing 225 --width 6 --bearing 30";
    }

    @Override
    public Place place() {
        return Place.PLAN_TRANSECTS;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.GROUND);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPACING, WIDTH, BEARING);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        double width = arguments.get(WIDTH);
        double pitch = arguments.get(SPACING) + width;
        Geometry extent = Layers.extent(site);
        ParallelLines layout =
                new ParallelLines(new Ground(Layers.accessible(site, extent, width / 2)), arguments.get(BEARING));
        List<Swath> swaths = layout.lay(pitch, layout.centredOffset(pitch), progress).stream()
                .flatMap(List::stream)
                .map(line -> new Swath(line, width))
                .toList();
        if (swaths.isEmpty()) {
            throw new InputException("No transect falls on ground that can be entered. Choose a smaller spacing.");
        }
        double length = Swath.totalLength(swaths);
        double coverage = Math.min(1, length * width / extent.getArea());
        return Outcome.builder()
                .count("transects", "Transects", swaths.size())
                .figure("length", "Length", length, Quantity.LENGTH)
                .figure("spacing", "Spacing", arguments.get(SPACING), Quantity.LENGTH)
                .figure("coverage", "Coverage", coverage, Quantity.FRACTION)
                .build(
                        site.with(Layer.of(Layers.PLAN, "Planned transects", Tracks.numbered(swaths), Hue.BLUE)
                                .from(Layers.FIELD_SOURCES)),
                        Numbers.count(swaths.size(), "transect") + ", " + Quantity.distance(length, site.unit())
                                + " in all, cover " + Numbers.percent(coverage) + " of the site.");
    }

    private static String roughSpacing(Site site) {
        return Numbers.exact(
                Numbers.roundStep(Math.max(1, Math.sqrt(Layers.extent(site).getArea()) / 35)));
    }
}
