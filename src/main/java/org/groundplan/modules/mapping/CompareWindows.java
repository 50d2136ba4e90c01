package org.groundplan.modules.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SmallMap;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.analysis.data.SurveyWindows;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geostat.Interpolator;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Areas;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.HeldOutCounts;
import org.groundplan.survey.Region;
import org.groundplan.survey.Stretches;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;

/** Recommends a window size by cross-validation, and shows what each size would flag, side by side. */
public final class CompareWindows implements Analysis {
    private static final LayerKey<Table> TRIALS = new LayerKey<>("window-sizes", Table.class);
    private static final int MOST_SIZES = 12;
    private static final Parameter<Double> SIZES = Parameter.of("sizes", "Window diameters", NumberType.LENGTH)
            .help("By default, they run from half the usual window to three times it.")
            .repeated()
            .build();

    private record Trial(double window, HeldOutCounts scores, int flagged, List<Region> regions) {}

    @Override
    public String id() {
        return "window-size";
    }

    @Override
    public String title() {
        return "Compare window sizes";
    }

    @Override
    public String summary() {
        return "Finds the window whose map best predicts left-out stretches of transect, and shows what each size would flag.";
    }

    @Override
    public String method() {
        return "For each diameter, the same stretches of transect are left out, the map is made from the rest, and"
                + " the counts found there are scored against it by the Poisson deviance, a measure of misfit for which lower is better.";
    }

    @Override
    public String example() {
        return "range.gplan --sizes 400 --sizes 800 --sizes 1200";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(TRIALS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(SIZES), FlaggingRule.PARAMETERS.stream()).toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        LengthUnit unit = site.unit();
        Survey survey = SiteSurvey.of(arguments, findings, progress);
        double usual = WindowDensities.proposeDiameter(survey);
        List<Double> sizes = arguments.has(SIZES)
                ? arguments.all(SIZES).stream().distinct().sorted().toList()
                : Stream.of(0.5, 0.7, 1.0, 1.4, 2.0, 3.0)
                        .map(factor -> Numbers.significant(usual * factor, 2))
                        .toList();
        if (sizes.size() > MOST_SIZES) {
            throw SIZES.invalid("At most " + MOST_SIZES + " can be compared at once.");
        }
        Stretches stretches = CrossValidate.stretches(survey);
        FlaggingRule rule = new FlaggingRule(survey, arguments, findings);
        List<Trial> trials = new ArrayList<>();
        for (double size : sizes) {
            Progress part = progress.during("Trying window sizes", trials.size() / (double) sizes.size());
            SurveyWindows windows = new SurveyWindows(survey, new WindowDensities(survey, size, part), size, unit);
            MapInput data = MapInput.of(windows);
            Interpolator usualMap =
                    InterpolationSettings.of(data, new Arguments(List.of(), site), Outcome.builder(), part);
            HeldOutCounts scores = new HeldOutCounts(
                    stretches,
                    size,
                    usualMap,
                    unit.squaresPerArea(),
                    CrossValidate.USUAL_FOLDS,
                    arguments.get(SharedParameters.SEED),
                    part);
            int[] flagged = rule.flagged(windows, part);
            Trial trial = new Trial(size, scores, flagged.length, rule.regions(windows, flagged));
            trials.add(trial);
            Areas outlines =
                    new Areas(trial.regions.stream().map(Region::outline).toList(), Table.blank(trial.regions.size()));
            Site small = site.withLayers(site.layer(Layers.BOUNDARY).stream().toList())
                    .with(Layer.of(Layers.REGIONS, "", outlines, Hue.PINK));
            findings.map(new SmallMap(
                    Quantity.LENGTH.format(size, unit) + ": " + Numbers.count(trial.regions.size(), "region"), small));
        }
        return report(trials, site, findings);
    }

    private static Outcome report(List<Trial> trials, Site site, Outcome.Builder findings) {
        Trial best = Collections.min(trials, Comparator.comparingDouble(trial -> trial.scores.deviance()));
        Table table = Table.of(
                Column.of("window", "Window", Quantity.LENGTH, trials, Trial::window),
                Column.of("deviance", "Misfit (deviance)", Quantity.PLAIN, trials, trial -> trial.scores.deviance()),
                Column.of("flagged", "Flags", Quantity.COUNT, trials, Trial::flagged),
                Column.of("regions", "Regions", Quantity.COUNT, trials, trial -> trial.regions.size()),
                Column.of(
                        "area",
                        "Area",
                        Quantity.AREA,
                        trials,
                        trial -> site.unit()
                                .toArea(trial.regions.stream()
                                        .mapToDouble(Region::area)
                                        .sum())));
        Series gains = new Series(
                "",
                Series.Kind.LINE,
                Hue.BLUE,
                trials.stream()
                        .map(trial ->
                                Series.Mark.at(trial.window, 1 - trial.scores.deviance() / trial.scores.flatDeviance()))
                        .toList());
        findings.figure("window", "Recommended window", best.window, Quantity.LENGTH)
                .table("windows", "Window sizes", table)
                .chart(Chart.of(
                                "Prediction of left-out counts",
                                new Chart.Axis("Window diameter", Quantity.LENGTH),
                                new Chart.Axis("Gain over a flat map", Quantity.FRACTION),
                                List.of(gains))
                        .withRule(best.window, Numbers.readable(best.window)));
        if (!(best.scores.deviance() < best.scores.flatDeviance())) {
            findings.warn("No window predicts better than a flat map, so the survey gives little sign of any pattern.");
        } else if (best.equals(trials.get(0)) || best.equals(trials.get(trials.size() - 1))) {
            findings.warn("The best size is at the end of those tried. One beyond it may be better still.");
        }
        return findings.build(
                site.with(TRIALS.layer("Window sizes", table, Hue.BLUE).from(Layers.SURVEY_SOURCES)),
                "A window of " + Quantity.LENGTH.format(best.window, site.unit())
                        + " predicts left-out stretches best. Keep it smaller than the targets that you seek.");
    }
}
