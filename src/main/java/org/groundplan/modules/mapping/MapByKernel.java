package org.groundplan.modules.mapping;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Numbers;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.layers.GridCells;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Statistic;
import org.groundplan.site.Variable;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;
import org.groundplan.survey.targets.KernelIntensity;

/** Maps anomaly density with a kernel, which needs neither windows nor a variogram. */
public final class MapByKernel implements LiveAnalysis {
    private static final Parameter<Double> BANDWIDTH = Parameter.of("bandwidth", "Bandwidth", NumberType.LENGTH)
            .help("The standard deviation of the smoothing. By default, it is chosen by cross-validation.")
            .build();
    private static final Parameter<Double> CELL =
            SharedParameters.CELL.toBuilder().advanced().build();

    @Override
    public String id() {
        return "kernel";
    }

    @Override
    public String title() {
        return "Map density by kernel";
    }

    @Override
    public String summary() {
        return "Smooths the anomalies over the ground that was surveyed. The map takes the place of a kriged one, but has no variance.";
    }

    @Override
    public String method() {
        return "The anomalies are weighted by a Gaussian kernel, and divided by the surveyed area weighted alike.";
    }

    @Override
    public String example() {
        return "range.gplan --bandwidth 200";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.ESTIMATE);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BANDWIDTH, CELL, SurveyParameters.REACH, SurveyParameters.GROUND);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Survey survey = SiteSurvey.of(arguments, findings, progress);
        double bandwidth = findings.givenOrProposed(
                arguments,
                BANDWIDTH,
                () -> KernelIntensity.crossValidated(survey, WindowDensities.proposeDiameter(survey), progress));
        if (bandwidth < 2 * survey.widest()) {
            throw BANDWIDTH.invalid("It must be at least twice the swath width.");
        }
        double cell = findings.givenOrProposed(arguments, CELL, () -> Numbers.significant(bandwidth / 3, 1));
        GridCells cells = new GridCells(
                Grid.covering(Layers.extent(site).getEnvelopeInternal(), cell),
                survey.site().shape());
        KernelIntensity kernel = new KernelIntensity(survey, bandwidth);
        Locations centres = cells.centres();
        double[] densities = new double[centres.size()];
        Parallel.forBlocks(
                densities.length,
                256,
                "Smoothing",
                progress,
                (from, to) -> IntStream.range(from, to)
                        .forEach(i ->
                                densities[i] = site.unit().squaresPerArea() * kernel.at(centres.x(i), centres.y(i))));
        DoubleSummaryStatistics range =
                Arrays.stream(densities).filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            throw CELL.invalid("No cell of this size lies near surveyed ground. Choose a smaller one.");
        }
        if (range.getCount() < densities.length) {
            findings.warn(Numbers.count(densities.length - range.getCount(), "cell")
                    + " too far from all surveyed ground were left without a value.");
        }
        findings.figure("bandwidth", "Bandwidth", bandwidth, Quantity.LENGTH)
                .figure("total", "Anomalies on the map", site.unit().toArea(cells.integral(densities)), Quantity.PLAIN);
        Layer map = LayerKey.ESTIMATE
                .layer("Anomaly density", cells.surface(densities, Quantity.DENSITY), Hue.BLUE)
                .qualified(MappingMethod.KERNEL.inProse())
                .from(Layers.SURVEY_SOURCES)
                .with(ResultKeys.VARIABLE, Variable.ANOMALY_DENSITY)
                .with(ResultKeys.STATISTIC, Statistic.VALUE)
                .with(ResultKeys.METHOD, MappingMethod.KERNEL)
                .with(ResultKeys.GROUND, arguments.get(SurveyParameters.GROUND));
        return findings.build(
                LayerGroups.replacing(
                        site.hiding(Layers.ANOMALIES).hiding(Layers.COUNTS), LayerKey.ESTIMATE, List.of(map)),
                "The anomaly density runs from " + Numbers.readable(range.getMin()) + " to "
                        + Quantity.DENSITY.format(range.getMax(), site.unit()) + ".");
    }
}
