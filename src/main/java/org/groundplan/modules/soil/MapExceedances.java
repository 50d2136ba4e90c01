package org.groundplan.modules.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.site.Analytes;
import org.groundplan.site.Areas;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Variable;
import org.locationtech.jts.geom.Geometry;

/** Maps the ground where any of several analytes is above its threshold. */
@Internal
public final class MapExceedances implements LiveAnalysis {
    private static final LayerKey<Areas> OUTLINE = new LayerKey<>("any-above", Areas.class);

    private record Limit(String analyte, double threshold) {
        static Limit parse(String text) {
            int sign = text.lastIndexOf('=');
            if (sign < 1) {
                throw new InputException("Write the analyte and its threshold, like lead=200.");
            }
            return new Limit(text.substring(0, sign).strip(), Numbers.parse(text.substring(sign + 1)));
        }

        String text() {
            return analyte + "=" + Numbers.exact(threshold);
        }
    }

    private static final Parameter<Limit> LIMITS = Parameter.of(
                    "limit",
                    "Thresholds",
                    Types.sampled(
                            Types.lengthy(Types.of("ANALYTE=T", new Editor.Text(), Limit::parse, Limit::text)),
                            "lead=200; arsenic=20"))
            .help("Such as lead=200, each in its analyte's unit.")
            .required()
            .repeated()
            .suggest(MapExceedances::assumed)
            .build();
    private static final Parameter<Double> CONFIDENCE = Parameter.of("confidence", "Confidence", NumberType.PROBABILITY)
            .help("Ground is outlined unless it is this sure to be under every threshold.")
            .byDefault("0.5")
            .build();

    private static final Parameter<Double> DEPTH = SoilBlocks.DEPTH.toBuilder()
            .label("Down to")
            .help("By default, it is the bottom of the deepest sample.")
            .onlyIf(MapInput.VERTICAL::appliesTo)
            .build();

    @Override
    public String id() {
        return "any-above";
    }

    @Override
    public String title() {
        return "Map all exceedances";
    }

    @Override
    public String summary() {
        return "Maps the chance that any of several analytes is above its own threshold, and outlines that ground.";
    }

    @Override
    public String example() {
        return "works.gplan --limit lead=200 --limit arsenic=20";
    }

    @Override
    public String action() {
        return "Map them";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SAMPLES);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(LIMITS, CONFIDENCE, DEPTH), SoilBlocks.PARAMETERS.stream())
                .toList();
    }

    @Override
    public String method() {
        return "Each analyte is simulated by itself, as for a volume (De Oliveira and others 1997). Their chances are combined as if they were independent"
                + " given the samples, which overstates the chance somewhat where analytes occur together.";
    }

    @Override
    public List<String> references() {
        return List.of(Citations.DE_OLIVEIRA);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(OUTLINE);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        List<Limit> limits = arguments.all(LIMITS);
        List<Variable> analytes = analytes(site, limits);
        // One vertical ratio serves all the analytes, so that the history can record it.
        Arguments first = arguments.with(MapInput.VALUE, analytes.get(0).name());
        Arguments shared =
                MapInput.hasDepths(site) ? first.with(MapInput.VERTICAL, MapInput.verticalRatio(first)) : first;
        MapInput.ofSamples(site, first, findings);
        SoilBlocks soil =
                new SoilBlocks(shared, MapInput.hasDepths(site) ? SoilBlocks.depth(shared, findings) : 1, findings);
        List<double[]> chances = new ArrayList<>();
        for (int i = 0; i < limits.size(); i++) {
            MapInput data = MapInput.ofSamples(
                    site, shared.with(MapInput.VALUE, analytes.get(i).name()), findings);
            chances.add(soil.simulate(data, i, findings, progress).chancesAbove(limits.get(i).threshold));
        }
        Surface any = soil.surface(
                block -> 1 - chances.stream().mapToDouble(own -> 1 - own[block]).reduce(1, (one, other) -> one * other),
                Quantity.FRACTION);
        Function<Surface, Geometry> doubtful =
                map -> soil.outline(cell -> map.raster().value(cell) > 1 - arguments.get(CONFIDENCE));
        Geometry outline = doubtful.apply(any);
        double area = site.unit().toArea(outline.getArea());
        ToDoubleFunction<double[]> areaOfOne = own -> site.unit()
                .toArea(doubtful.apply(soil.surface(block -> own[block], Quantity.FRACTION))
                        .getArea());
        List<String> units = analytes.stream()
                .map(own -> Analytes.unit(site, own).orElse(""))
                .toList();
        Table table = Table.of(
                Column.ofTexts(
                        "analyte",
                        "Analyte",
                        analytes.stream().map(Variable::name).toList()),
                Column.of("threshold", "Threshold", Quantity.PLAIN, limits, Limit::threshold),
                Column.ofTexts("unit", "Unit", units),
                Column.of("area", "Area for this analyte alone", Quantity.AREA, chances, areaOfOne));
        findings.figure("area", "Area outlined", area, Quantity.AREA).table("analytes", "By analyte", table);
        String names = Words.list(analytes.stream().map(Variable::name).toList(), "or");
        List<Layer> layers = Stream.of(
                        OUTLINE.layer("Any threshold exceeded", pieces(site, outline), Hue.ORANGE),
                        Layer.of("any-above-chance", "Chance of any exceedance", any, Hue.BLUE))
                .map(layer -> layer.qualified(names).from(List.of(Layers.BOUNDARY, Layers.NUISANCE, Layers.SAMPLES)))
                .toList();
        return findings.build(
                LayerGroups.replacing(site.hiding(Layers.ESTIMATE), OUTLINE, layers),
                "On " + Quantity.AREA.format(area, site.unit()) + ", the chance that " + names
                        + " is above its threshold is over " + Numbers.percent(1 - arguments.get(CONFIDENCE)) + ".");
    }

    private static List<Variable> analytes(Site site, List<Limit> limits) {
        String known = Words.list(Analytes.of(site).stream().map(Variable::name).toList(), "and");
        List<Variable> analytes = limits.stream()
                .map(limit -> Analytes.named(site, limit.analyte)
                        .orElseThrow(() -> LIMITS.invalid("The samples have only " + known + ".")))
                .toList();
        if (Set.copyOf(analytes).size() < analytes.size()) {
            throw LIMITS.invalid("Give each analyte once.");
        }
        return analytes;
    }

    private static Areas pieces(Site site, Geometry outline) {
        List<Geometry> pieces = List.copyOf(Shapes.polygons(outline));
        return new Areas(
                pieces,
                Table.of(Column.of(
                        "area",
                        "Area",
                        Quantity.AREA,
                        pieces,
                        piece -> site.unit().toArea(piece.getArea()))));
    }

    private static Optional<String> assumed(Site site) {
        return Analytes.of(site).stream()
                .flatMap(analyte -> site
                        .assumptions()
                        .find(AssumptionKeys.thresholdOf(analyte))
                        .map(level -> new Limit(analyte.name(), level).text())
                        .stream())
                .reduce((one, other) -> one + "; " + other);
    }
}
