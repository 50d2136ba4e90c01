package org.groundplan.modules.delineate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SiteMap;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Raster;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Quantiles;
import org.groundplan.site.Analytes;
import org.groundplan.site.Chart;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Variable;
import org.groundplan.survey.ClearanceRule;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.groundplan.survey.Reshaping;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Geometry;

/** The regions in which a map passes a {@link DelineationRule}, smoothed, merged and buffered as asked. */
final class MapOutlines {
    private static final String SECTION = "Outlines";
    static final Parameter<Boolean> SMOOTH = Parameter.of("smooth", "Smooth outlines", Types.FLAG)
            .help("Contours between the cells' centres, in place of the cells' edges.")
            .section(SECTION)
            .build();
    static final Parameter<Double> MERGE = Parameter.of("merge", "Merge across gaps of", SharedParameters.GAP)
            .help("Regions nearer than this become one, with the ground between them.")
            .section(SECTION)
            .build();
    static final Parameter<Double> BUFFER = Parameter.of("buffer", "Buffer", SharedParameters.GAP)
            .help("Each region that is kept grows by this much, within the site.")
            .section(SECTION)
            .build();

    private record MapDistribution(SiteMap map) implements ClearanceRule.Distribution {
        @Override
        public Raster expected() {
            return map.estimate().raster();
        }

        @Override
        public Raster percentile(double probability) {
            return map.percentile(probability);
        }

        @Override
        public Raster exceeding(double threshold) {
            return map.exceeding(threshold);
        }
    }

    private MapOutlines() {}

    static Outcome of(Site site, Arguments arguments, Progress progress) {
        SiteMap map = SiteMap.of(site).orElseThrow();
        Layer layer = map.layer();
        DelineationRule rule = arguments.get(DelineationRule.PARAMETER);
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, layer);
        double threshold = threshold(map, arguments, findings, progress);
        Quantity quantity = map.estimate().quantity();
        Raster scores = rule.clearance().scores(new MapDistribution(map), threshold, rule.sureness(arguments));
        double level = rule.clearance().level(threshold, rule.sureness(arguments));
        List<Region> regions = outlines(
                        withUnknownGround(scores, level, map, rule.clearance(), findings),
                        level,
                        map.ground(),
                        arguments,
                        progress)
                .stream()
                .map(outline -> Region.on(map.estimate().raster(), outline))
                .toList();
        boolean byChance = rule == DelineationRule.PROBABILITY;
        String shown = byChance
                ? "Chance of exceeding"
                : rule == DelineationRule.ESTIMATE
                        ? layer.shortTitle()
                        : rule == DelineationRule.UPPER_BOUND ? "Upper bound" : "Lower bound";
        Optional<Variable> variable = map.variable().filter(any -> byChance || !map.isOfProbability());
        UnaryOperator<String> withUnit = label ->
                variable.map(own -> Analytes.labelled(site, own, label)).orElse(label);
        Chart histogram = Chart.histogram(
                        "Values on the map",
                        new Chart.Axis(
                                byChance ? shown : withUnit.apply(shown), byChance ? Quantity.FRACTION : quantity),
                        "Cells",
                        scores.knownValues().toArray(),
                        60)
                .withRule(level, (byChance ? Quantity.FRACTION : quantity).number(level));
        Quantity measured = variable.map(Variable::quantity).orElse(quantity);
        String inWords = variable.map(own -> Analytes.format(site, own, threshold))
                .orElse(measured.format(threshold, site.unit()));
        findings.chart(byChance ? histogram : histogram.picking(DelineationRule.THRESHOLD.key()))
                .figure("threshold", withUnit.apply("Threshold"), threshold, measured);
        Layer outlined = RegionLayer.of(
                        site, regions, quantity, List.of(Layers.ESTIMATE, Layers.BOUNDARY, Layers.NUISANCE), findings)
                .qualified(
                        map.variable()
                                .filter(Variable::isAnalyte)
                                .map(Variable::name)
                                .orElse(""),
                        rule.qualifier(inWords))
                .described(map.variable()
                        .map(own -> Analytes.describing(site, own))
                        .orElse(Metadata.NONE))
                .with(ResultKeys.GROUND, map.scope())
                .with(
                        ResultKeys.THRESHOLDS,
                        byChance || !map.isOfProbability() ? List.of(threshold) : map.thresholds());
        double least = arguments.get(RegionLayer.MIN_AREA);
        return findings.build(
                site.with(outlined),
                rule.describe(regions.size(), arguments) + " " + inWords
                        + (least > 0 ? " over at least " + Quantity.AREA.format(least, site.unit()) : "")
                        + (regions.isEmpty() ? "." : ": " + RegionLayer.extent(regions, site) + "."));
    }

    private static double threshold(SiteMap map, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Site site = arguments.site();
        DelineationRule rule = arguments.get(DelineationRule.PARAMETER);
        Quantity quantity = map.estimate().quantity();
        double[] values = map.estimate().raster().knownValues().toArray();
        double threshold;
        if (rule == DelineationRule.SIGNIFICANCE && !arguments.has(DelineationRule.THRESHOLD)) {
            threshold = findings.givenOrProposed(
                    arguments,
                    DelineationRule.BACKGROUND,
                    () -> quantity == Quantity.DENSITY && Need.SURVEY.isMet().test(site)
                            ? SiteSurvey.background(
                                    SiteSurvey.of(site, map.scope(), Survey.DEFAULT_REACH, findings, progress),
                                    site.unit(),
                                    findings)
                            : Numbers.significant(new Quantiles(values).median(), 3));
        } else {
            threshold = findings.givenOrProposed(
                    arguments,
                    DelineationRule.THRESHOLD,
                    () -> rule == DelineationRule.PROBABILITY
                                    && !map.thresholds().isEmpty()
                            ? map.thresholds().get(0)
                            : quantity == Quantity.FRACTION ? 0.5 : Delineation.proposeThreshold(values));
        }
        if (threshold < 0 && quantity == Quantity.DENSITY) {
            throw DelineationRule.THRESHOLD.invalid("A density cannot be negative.");
        }
        if (threshold > 1 && quantity == Quantity.FRACTION && rule == DelineationRule.ESTIMATE) {
            throw DelineationRule.THRESHOLD.invalid(
                    "This map holds probabilities, so give one from 0 to 1, or use the rule of design reliability (--rule probability).");
        }
        return threshold;
    }

    private static Raster withUnknownGround(
            Raster scores, double level, SiteMap map, ClearanceRule rule, Outcome.Builder findings) {
        CellCover cover = new CellCover(scores.grid(), map.ground());
        long unknown = Arrays.stream(cover.touched())
                .filter(cell -> Double.isNaN(scores.value(cell)))
                .count();
        if (unknown == 0) {
            return scores;
        }
        findings.warn("The map has no value in " + Numbers.count(unknown, "cell") + " of the site. "
                + (rule.marksTheUnknown()
                        ? "They are marked, because they are not shown to be clear."
                        : "They are not marked, but have not been shown to be clear."));
        return rule.withUnknownDecided(scores, level);
    }

    /**
     * Traces the outlines of the cells above a level. Merging comes before the minimum area, so that small neighbours
     * can reach it together; the buffer comes after.
     */
    private static List<Geometry> outlines(
            Raster scores, double level, Geometry ground, Arguments arguments, Progress progress) {
        double gap = arguments.find(MERGE).orElse(0.0);
        double buffer = arguments.find(BUFFER).orElse(0.0);
        double least = gap > 0 ? 0 : arguments.site().unit().toSquareUnits(arguments.get(RegionLayer.MIN_AREA));
        List<Geometry> traced = arguments.isOn(SMOOTH)
                ? Reshaping.contours(scores, level, ground, progress)
                : new Delineation(scores, ground)
                        .regions(level, least, progress).stream()
                                .map(Region::outline)
                                .toList();
        List<Geometry> kept =
                RegionLayer.largeEnough(gap > 0 ? Reshaping.joined(traced, gap, 0, ground) : traced, arguments);
        return buffer > 0 ? List.copyOf(Reshaping.joined(kept, 0, buffer, ground)) : kept;
    }
}
