package org.groundplan.modules.delineate;

import java.util.Arrays;
import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Raster;
import org.groundplan.modules.CommonParameters;
import org.groundplan.modules.KrigedMap;
import org.groundplan.modules.Regions;
import org.groundplan.modules.Scope;
import org.groundplan.modules.Surveys;
import org.groundplan.numeric.Quantiles;
import org.groundplan.site.Chart;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.groundplan.survey.Reshaping;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Geometry;

/** The regions in which a map passes a {@link Rule}, smoothed, merged and buffered as asked. */
final class MapOutlines {
    private static final String SECTION = "Outlines";
    static final Parameter<Boolean> SMOOTH = Parameter.of("smooth", "Smooth outlines", Types.FLAG)
            .help("Contours between the cells' centres, in place of the cells' edges.")
            .section(SECTION)
            .build();
    static final Parameter<Double> MERGE = Parameter.of("merge", "Merge across gaps of", CommonParameters.GAP)
            .help("Regions nearer than this become one, with the ground between them.")
            .section(SECTION)
            .build();
    static final Parameter<Double> BUFFER = Parameter.of("buffer", "Buffer", CommonParameters.GAP)
            .help("Each region that is kept grows by this much, within the site.")
            .section(SECTION)
            .build();

    private MapOutlines() {}

    static Outcome of(Site site, Arguments arguments, Progress progress) {
        Layer layer = site.require(Layers.ESTIMATE);
        KrigedMap map = new KrigedMap(site);
        Rule rule = arguments.get(Rule.PARAMETER);
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, layer);
        double threshold = threshold(map, arguments, findings, progress);
        Quantity quantity = map.estimate().quantity();
        Raster scores = rule.scores(map, threshold, arguments);
        double level = rule.level(threshold, arguments);
        List<Region> regions = outlines(
                        withUnknownGround(scores, level, map, rule, findings), level, map.ground(), arguments, progress)
                .stream()
                .map(outline -> Region.on(map.estimate().raster(), outline))
                .toList();
        boolean byChance = rule == Rule.PROBABILITY;
        String shown = byChance
                ? "Chance of exceeding"
                : rule == Rule.ESTIMATE ? layer.title() : rule == Rule.UPPER_BOUND ? "Upper bound" : "Lower bound";
        Chart histogram = Chart.histogram(
                        "Values on the map",
                        new Chart.Axis(shown, byChance ? Quantity.FRACTION : quantity),
                        "Cells",
                        scores.knownValues().toArray(),
                        60)
                .withRule(level, (byChance ? Quantity.FRACTION : quantity).number(level));
        Quantity measured = byChance && quantity == Quantity.FRACTION ? Quantity.PLAIN : quantity;
        findings.chart(byChance ? histogram : histogram.picking(Rule.THRESHOLD.key()))
                .figure("threshold", "Threshold", threshold, measured);
        Site changed = Regions.store(site, regions, quantity, List.of(Layers.ESTIMATE), findings);
        double least = arguments.get(Regions.MIN_AREA);
        return findings.build(
                changed,
                rule.describe(regions.size(), arguments) + " " + measured.format(threshold, site.unit())
                        + (least > 0 ? " over at least " + Quantity.AREA.format(least, site.unit()) : "")
                        + (regions.isEmpty() ? "." : ": " + Regions.extent(regions, site) + "."));
    }

    private static double threshold(KrigedMap map, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Site site = arguments.site();
        Rule rule = arguments.get(Rule.PARAMETER);
        Quantity quantity = map.estimate().quantity();
        double[] values = map.estimate().raster().knownValues().toArray();
        double threshold;
        if (rule == Rule.SIGNIFICANCE && !arguments.has(Rule.THRESHOLD)) {
            threshold = findings.givenOrProposed(
                    arguments,
                    Rule.BACKGROUND,
                    () -> quantity == Quantity.DENSITY && Need.SURVEY.isMet().test(site)
                            ? Surveys.background(
                                    Surveys.of(
                                            site,
                                            Scope.of(site, Layers.ESTIMATE),
                                            Survey.DEFAULT_REACH,
                                            findings,
                                            progress),
                                    site.unit(),
                                    findings)
                            : Numbers.significant(new Quantiles(values).median(), 3));
        } else {
            threshold = findings.givenOrProposed(
                    arguments,
                    Rule.THRESHOLD,
                    () -> rule == Rule.PROBABILITY && !map.thresholds().isEmpty()
                            ? map.thresholds().get(0)
                            : quantity == Quantity.FRACTION ? 0.5 : Delineation.proposeThreshold(values));
        }
        if (threshold < 0 && quantity == Quantity.DENSITY) {
            throw Rule.THRESHOLD.invalid("A density cannot be negative.");
        }
        if (threshold > 1 && quantity == Quantity.FRACTION && rule == Rule.ESTIMATE) {
            throw Rule.THRESHOLD.invalid(
                    "This map holds probabilities, so give one from 0 to 1, or use the rule of design reliability (--rule probability).");
        }
        return threshold;
    }

    private static Raster withUnknownGround(
            Raster scores, double level, KrigedMap map, Rule rule, Outcome.Builder findings) {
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
                        : "They are not marked, but are not thereby clear."));
        double above = level + Math.abs(level) + 1;
        return rule.marksTheUnknown()
                ? new Raster(scores.grid(), cell -> Double.isNaN(scores.value(cell)) ? above : scores.value(cell))
                : scores;
    }

    /** Merging comes before the minimum area, so that small neighbours can reach it together; the buffer comes after. */
    private static List<Geometry> outlines(
            Raster scores, double level, Geometry ground, Arguments arguments, Progress progress) {
        double gap = arguments.find(MERGE).orElse(0.0);
        double buffer = arguments.find(BUFFER).orElse(0.0);
        double least = gap > 0 ? 0 : arguments.site().unit().toSquareUnits(arguments.get(Regions.MIN_AREA));
        List<Geometry> traced = arguments.isOn(SMOOTH)
                ? Reshaping.contours(scores, level, ground, progress)
                : new Delineation(scores, ground)
                        .regions(level, least, progress).stream()
                                .map(Region::outline)
                                .toList();
        List<Geometry> kept =
                Regions.largeEnough(gap > 0 ? Reshaping.joined(traced, gap, 0, ground) : traced, arguments);
        return buffer > 0 ? List.copyOf(Reshaping.joined(kept, 0, buffer, ground)) : kept;
    }
}
