package org.groundplan.modules.delineate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SiteMap;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Raster;
import org.groundplan.io.gis.GisFiles;
import org.groundplan.io.raster.GridFile;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Areas;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Symbol;
import org.groundplan.site.Table;
import org.groundplan.survey.DecisionScores;
import org.groundplan.survey.DecisionScores.Decision;
import org.groundplan.survey.DecisionScores.Shares;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.locationtech.jts.geom.Geometry;

/** Scores the decisions that a map leads to against what is truly there (Bilisoly and McKenna 2003, figures 19 and 20). */
public final class ScoreDecisions implements LiveAnalysis {
    private static final LayerKey<Areas> RIGHTLY_MARKED = new LayerKey<>("rightly-marked", Areas.class);
    private static final LayerKey<Areas> FALSE_POSITIVES = new LayerKey<>("false-positives", Areas.class);
    private static final LayerKey<Areas> FALSE_NEGATIVES = new LayerKey<>("false-negatives", Areas.class);
    private static final LayerKey<Table> CURVE = new LayerKey<>("decision-curve", Table.class);

    private static final Parameter<Path> TRUTH = Parameter.of(
                    "file",
                    "Ground truth",
                    Types.inputFile(List.of(SharedParameters.TABLES, GisFiles.KIND, GridFile.KIND)))
            .help(
                    "A cell needs work if it holds one of these items, lies in one of these polygons, or is above the threshold in this grid.")
            .required()
            .positional()
            .build();
    private static final Parameter<Double> THRESHOLD = DelineationRule.THRESHOLD.toBuilder()
            .help(
                    "Cells are marked by their chance of exceeding this. By default, it is that of the map or of the regions.")
            .assumed(arguments ->
                    SiteMap.of(arguments.site()).flatMap(SiteMap::variable).map(AssumptionKeys::thresholdOf))
            .build();
    private static final Parameter<Double> RELIABILITY = Parameter.of(
                    "reliability", "Design reliability", NumberType.FRACTION)
            .help("A cell is left alone only where it is at least this likely to be under the threshold.")
            .byDefault("0.95")
            .build();

    /** One of the shares, as it is reported and drawn. */
    private record ShareSeries(String key, String label, Hue hue, ToDoubleFunction<Shares> share) {}

    private static final List<ShareSeries> SHARE_SERIES = List.of(
            new ShareSeries("correct", "Correct", Hue.GREEN, Shares::correct),
            new ShareSeries("falsePositive", "False positive", Hue.ORANGE, Shares::falsePositive),
            new ShareSeries("falseNegative", "False negative", Hue.RED, Shares::falseNegative));

    @Override
    public String id() {
        return "truth";
    }

    @Override
    public String title() {
        return "Compare with ground truth";
    }

    @Override
    public String action() {
        return "Compare";
    }

    @Override
    public String summary() {
        return "Counts the right decisions, false positives and false negatives of the map, where the truth is known.";
    }

    @Override
    public String method() {
        return "Each cell's decision is compared with the true values, areas or items that were given. A false"
                + " negative is ground that needed work and was left. The shares are by area.";
    }

    @Override
    public String example() {
        return "range.gplan dug-items.csv --threshold 140 --reliability 0.9";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.MAP);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(RIGHTLY_MARKED);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TRUTH, THRESHOLD, RELIABILITY);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, site.require(Layers.ESTIMATE));
        SiteMap map = SiteMap.of(site).orElseThrow();
        double threshold = findings.givenOrProposed(
                arguments,
                THRESHOLD,
                () -> map.thresholds().stream()
                        .findFirst()
                        .or(() -> site.metadata(LayerKey.REGIONS, ResultKeys.THRESHOLDS)
                                .filter(any -> site.metadata(LayerKey.REGIONS, ResultKeys.VARIABLE)
                                        .equals(map.variable()))
                                .flatMap(thresholds -> thresholds.stream().findFirst()))
                        .orElseThrow(() -> THRESHOLD.invalid("This is needed.")));
        Raster chance = map.exceeding(threshold);
        Geometry ground = map.ground();
        DecisionScores cases = new DecisionScores(
                TruthFile.read(arguments.get(TRUTH), chance.grid(), threshold, site, findings, progress),
                chance,
                new CellCover(chance.grid(), ground));
        double reliability = arguments.get(RELIABILITY);
        Shares shares = cases.shares(reliability)
                .orElseThrow(() -> TRUTH.invalid("It says nothing about any cell of the site."));
        Table table = addCurve(cases, reliability, shares, findings);
        Function<Decision, Areas> ofKind = decision -> {
            Raster mask = new Raster(
                    chance.grid(), cell -> cases.at(cell, reliability).equals(Optional.of(decision)) ? 1 : 0);
            List<Geometry> patches = new Delineation(mask, ground)
                    .regions(0, 0, progress).stream().map(Region::outline).toList();
            return new Areas(
                    patches,
                    Table.of(Column.of(
                            "area",
                            "Area",
                            Quantity.AREA,
                            patches,
                            patch -> site.unit().toArea(patch.getArea()))));
        };
        List<Layer> layers = Stream.of(
                        CURVE.layer("Decisions by reliability", table, Hue.BLUE),
                        RIGHTLY_MARKED.layer("Rightly marked", ofKind.apply(Decision.RIGHTLY_MARKED), Hue.GREEN),
                        FALSE_POSITIVES
                                .layer("False positives", ofKind.apply(Decision.FALSE_POSITIVE), Hue.ORANGE)
                                .drawnAs(Symbol.FILL),
                        FALSE_NEGATIVES
                                .layer("False negatives", ofKind.apply(Decision.FALSE_NEGATIVE), Hue.RED)
                                .drawnAs(Symbol.HAZARD))
                .map(layer -> layer.from(List.of(Layers.ESTIMATE))
                        .described(Metadata.NONE.withAny(ResultKeys.VARIABLE, map.variable()))
                        .with(ResultKeys.THRESHOLDS, List.of(threshold)))
                .toList();
        return findings.build(
                LayerGroups.replacing(site.hiding(Layers.ESTIMATE).hiding(Layers.REGIONS), RIGHTLY_MARKED, layers),
                "At a reliability of " + Numbers.percent(reliability) + ", " + Numbers.percent(shares.correct())
                        + " of the site is decided rightly, " + Numbers.percent(shares.falsePositive())
                        + " is marked needlessly (false positives), and " + Numbers.percent(shares.falseNegative())
                        + " is wrongly left (false negatives).");
    }

    /**
     * Reports the shares at one reliability, charts them for reliabilities from 1% to 99%, and returns the table of
     * that chart.
     */
    private static Table addCurve(DecisionScores cases, double reliability, Shares shares, Outcome.Builder findings) {
        List<Shares> curve = IntStream.rangeClosed(1, 99)
                .parallel()
                .mapToObj(percent -> cases.shares(percent / 100.0).orElseThrow())
                .toList();
        Table table = Table.of(Column.of(
                "reliability", "Design reliability", Quantity.FRACTION, curve.size(), row -> (row + 1) / 100.0));
        List<Series> series = new ArrayList<>();
        for (ShareSeries line : SHARE_SERIES) {
            Column column = Column.of(line.key(), line.label(), Quantity.FRACTION, curve, line.share());
            table = table.with(column);
            findings.figure(column.name(), column.label(), line.share().applyAsDouble(shares), Quantity.FRACTION);
            series.add(new Series(
                    column.label(),
                    Series.Kind.LINE,
                    line.hue(),
                    IntStream.range(0, curve.size())
                            .mapToObj(row -> Series.Mark.at((row + 1) / 100.0, column.number(row)))
                            .toList()));
        }
        findings.table("curve", "", table)
                .chart(Chart.of(
                                "Decisions",
                                new Chart.Axis("Design reliability", Quantity.FRACTION),
                                new Chart.Axis("Share of the site", Quantity.FRACTION),
                                series)
                        .withRule(reliability, Numbers.percent(reliability))
                        .picking(RELIABILITY.key()));
        return table;
    }
}
