package org.groundplan.modules.mapping;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.analysis.data.SurveyWindows;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Variable;
import org.groundplan.survey.Background;

/** Estimates the density of anomalies on ordinary ground. */
public final class EstimateBackground implements LiveAnalysis {
    private static final LayerKey<Table> BACKGROUND = new LayerKey<>("background", Table.class);
    private static final Parameter<Double> WINDOW = SurveyParameters.WINDOW.toBuilder()
            .help(
                    "Ground is set aside where a circle of about this size around it is dense. It should be about a target area's size.")
            .build();

    @Override
    public String id() {
        return "background";
    }

    @Override
    public String title() {
        return "Estimate background";
    }

    @Override
    public String summary() {
        return "Estimates the density of anomalies on ordinary ground, without the target areas in the survey.";
    }

    @Override
    public String method() {
        return "Stretches of transect whose surroundings are denser than the estimate are set aside until it"
                + " settles. Broad, faint targets still raise it a little.";
    }

    @Override
    public String example() {
        return "range.gplan";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(BACKGROUND);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The histogram of the densities is drawn here.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WINDOW, SurveyParameters.REACH, SurveyParameters.GROUND);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        SurveyWindows windows = SurveyWindows.of(site, arguments, findings, progress);
        Background background = Background.of(windows.survey(), windows.diameter());
        SiteSurvey.warnIfClustered(background, findings);
        double density = background.density() * site.unit().squaresPerArea();
        double margin = background.margin() * site.unit().squaresPerArea();
        Table result = Table.of(
                Column.ofNumbers("background", "Background", Quantity.DENSITY, density),
                Column.ofNumbers("low", "95% interval, low", Quantity.DENSITY, Math.max(0, density - margin)),
                Column.ofNumbers("high", "95% interval, high", Quantity.DENSITY, density + margin),
                Column.ofNumbers("dispersion", "Dispersion (1 if random)", Quantity.PLAIN, background.dispersion()),
                Column.ofNumbers("kept", "Share of the survey used", Quantity.FRACTION, background.keptShare()));
        result.columns()
                .forEach(column -> findings.figure(column.name(), column.label(), column.number(0), column.quantity()));
        findings.carry(assumptions -> assumptions.carrying(AssumptionKeys.BACKGROUND, Numbers.significant(density, 3)));
        return findings.chart(windows.histogram().withRule(density, Numbers.readable(density)))
                .build(
                        site.with(BACKGROUND
                                .layer("Background density", result, Hue.BLUE)
                                .with(ResultKeys.VARIABLE, Variable.ANOMALY_DENSITY)
                                .from(Layers.SURVEY_SOURCES)),
                        "The background is " + Numbers.readable(Numbers.significant(density, 3)) + " ± "
                                + Quantity.DENSITY.format(Numbers.significant(margin, 2), site.unit()) + ".");
    }
}
