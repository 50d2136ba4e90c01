package org.groundplan.modules.mapping;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.CommonParameters;
import org.groundplan.modules.Scope;
import org.groundplan.modules.SiteWindows;
import org.groundplan.modules.Surveys;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.Background;

/** Estimates the density of anomalies on ordinary ground. */
public final class EstimateBackground implements LiveAnalysis {
    private static final Parameter<Double> WINDOW = CommonParameters.WINDOW.toBuilder()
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
    public List<Parameter<?>> parameters() {
        return List.of(WINDOW, CommonParameters.REACH, Scope.PARAMETER);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        SiteWindows windows = SiteWindows.of(site, arguments, findings, progress);
        Background background = Background.of(windows.survey(), windows.diameter());
        Surveys.warnIfClustered(background, findings);
        double density = background.density() * site.unit().squaresPerArea();
        double margin = background.margin() * site.unit().squaresPerArea();
        Table result = Table.of(
                Column.ofNumbers("background", "Background", Quantity.DENSITY, density),
                Column.ofNumbers("low", "At least (95%)", Quantity.DENSITY, Math.max(0, density - margin)),
                Column.ofNumbers("high", "At most (95%)", Quantity.DENSITY, density + margin),
                Column.ofNumbers("dispersion", "Dispersion (1 if random)", Quantity.PLAIN, background.dispersion()),
                Column.ofNumbers("kept", "Survey that it rests on", Quantity.FRACTION, background.keptShare()));
        result.columns()
                .forEach(column -> findings.figure(column.name(), column.label(), column.number(0), column.quantity()));
        return findings.chart(windows.histogram().withRule(density, Numbers.readable(density)))
                .build(
                        site.with(Layer.of("background", "Background density", result, Hue.BLUE)
                                .from(Layers.SURVEY_SOURCES)),
                        "The background is " + Numbers.readable(Numbers.significant(density, 3)) + " ± "
                                + Quantity.DENSITY.format(Numbers.significant(margin, 2), site.unit()) + ".");
    }
}
