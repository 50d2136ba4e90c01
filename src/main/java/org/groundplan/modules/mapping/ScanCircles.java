package org.groundplan.modules.mapping;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.Background;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;
import org.groundplan.survey.targets.Scan;
import org.locationtech.jts.geom.Geometry;

/** Kulldorff's scan: the circles that are significantly denser than the rest of the survey. */
public final class ScanCircles implements LiveAnalysis {
    private static final LayerKey<Areas> CIRCLES = new LayerKey<>("dense-circles", Areas.class);
    private static final int SURVEYS = 999;

    private static final Parameter<Double> DIAMETER = Parameter.of("max-diameter", "Largest circle", NumberType.LENGTH)
            .help("Its diameter, about that of the largest target. Circles down to a fifth of it are tried.")
            .build();
    private static final Parameter<Double> LEVEL = Parameter.of(
                    "level", "Significance level", NumberType.PROBABILITY.atLeast(0.001))
            .help("The chance that a survey of random background alone has any such circle.")
            .byDefault("0.05")
            .build();

    @Override
    public String id() {
        return "scan";
    }

    @Override
    public String title() {
        return "Scan for dense circles";
    }

    @Override
    public String summary() {
        return "Finds circles with more anomalies than chance would give, and their p-values. A circle shows a target's core, not its extent.";
    }

    @Override
    public String method() {
        return "Kulldorff's (1997) scan compares the density in circles with that outside them. Its p-values come"
                + " from random surveys along the same tracks, and assume a background with no clusters.";
    }

    @Override
    public String example() {
        return "range.gplan --max-diameter 1500";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.KULLDORFF);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(CIRCLES);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DIAMETER, LEVEL, SurveyParameters.REACH, SurveyParameters.GROUND, SharedParameters.SEED);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Survey survey = SiteSurvey.of(arguments, findings, progress);
        double window = WindowDensities.proposeDiameter(survey);
        double diameter = findings.givenOrProposed(arguments, DIAMETER, () -> 3 * window);
        if (diameter < 20 * survey.widest()) {
            throw DIAMETER.invalid("It must be at least twenty times the swath width.");
        }
        SiteSurvey.warnIfClustered(Background.of(survey, window), findings);
        double level = arguments.get(LEVEL);
        List<Scan.Cluster> all =
                new Scan(survey, diameter / 2).clusters(SURVEYS, level, arguments.get(SharedParameters.SEED), progress);
        List<Scan.Cluster> dense =
                all.stream().filter(cluster -> cluster.pValue() <= level).toList();
        double least = all.isEmpty() ? 1 : all.get(0).pValue();
        Table table = Table.of(
                Column.of("p", "p-value", Quantity.PLAIN, dense, Scan.Cluster::pValue),
                Column.of("count", "Anomalies", Quantity.COUNT, dense, Scan.Cluster::count),
                Column.of("expected", "Expected", Quantity.PLAIN, dense, Scan.Cluster::expected),
                Column.of("radius", "Radius", Quantity.LENGTH, dense, Scan.Cluster::radius),
                Column.of("x", "X", Quantity.COORDINATE, dense, cluster -> cluster.centre().x),
                Column.of("y", "Y", Quantity.COORDINATE, dense, cluster -> cluster.centre().y));
        List<Geometry> circles = dense.stream()
                .map(cluster -> Shapes.FACTORY.createPoint(cluster.centre()).buffer(cluster.radius(), 16))
                .toList();
        findings.table("circles", "Dense circles", table).figure("leastP", "Smallest p-value", least, Quantity.PLAIN);
        return findings.build(
                site.with(CIRCLES.layer("Dense circles", new Areas(circles, table), Hue.BLUE)
                        .from(Layers.SURVEY_SOURCES)),
                (dense.isEmpty() ? "No circle is" : Numbers.count(dense.size(), "circle is", "circles are"))
                        + " denser than chance would make, at a level of " + Numbers.readable(level)
                        + ". The smallest p-value is " + Numbers.readable(least) + ".");
    }
}
