package org.groundplan.modules;

import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Progress;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;

/** The window densities of a site's survey, in the site's units. */
public record SiteWindows(Survey survey, WindowDensities windows, double diameter, LengthUnit unit) {
    /** Counts in windows of the diameter given ({@link CommonParameters#WINDOW}), or of one that it proposes. */
    public static SiteWindows of(Site site, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Survey survey = Surveys.of(
                site, arguments.get(Scope.PARAMETER), arguments.get(CommonParameters.REACH), findings, progress);
        double diameter = findings.givenOrProposed(
                arguments, CommonParameters.WINDOW, () -> WindowDensities.proposeDiameter(survey));
        WindowDensities windows = new WindowDensities(survey, diameter, progress);
        findings.figure("window", "Window diameter", diameter, Quantity.LENGTH)
                .count("windows", "Windows", windows.size());
        return new SiteWindows(survey, windows, diameter, site.unit());
    }

    /** Per acre or hectare. */
    public double[] densities() {
        return IntStream.range(0, windows.size())
                .mapToDouble(i -> windows.density(i) * unit.squaresPerArea())
                .toArray();
    }

    /** The centres, with the count, area and density of each. */
    public Points points() {
        Table attributes = Table.of(
                Column.of("count", "Anomalies", Quantity.COUNT, windows.size(), windows::count),
                Column.of("area", "Surveyed area", Quantity.AREA, windows.size(), i -> unit.toArea(windows.area(i))),
                Column.ofNumbers("density", "Density", Quantity.DENSITY, densities()));
        return new Points(windows.centres(), attributes);
    }

    public Chart histogram() {
        return Chart.histogram(
                "Window densities", new Chart.Axis("Density", Quantity.DENSITY), "Windows", densities(), 50);
    }

    public Layer layer() {
        return Layer.of(Layers.WINDOWS, "Window densities", points(), Hue.GREEN)
                .colouredBy("density")
                .from(Layers.SURVEY_SOURCES);
    }
}
