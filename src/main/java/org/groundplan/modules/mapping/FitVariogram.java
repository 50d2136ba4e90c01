package org.groundplan.modules.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.geostatistics.VariogramAnalysis;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Estimates a variogram and fits models to it. */
public final class FitVariogram implements LiveAnalysis {
    private static final LayerKey<Table> LAGS = new LayerKey<>("variogram", Table.class);
    private static final LayerKey<Table> DIRECTIONAL = new LayerKey<>("directional-variograms", Table.class);

    @Override
    public String id() {
        return "variogram";
    }

    @Override
    public String title() {
        return "Fit variogram";
    }

    @Override
    public String summary() {
        return "Estimates how values differ with distance, and compares the models fitted to that.";
    }

    @Override
    public String method() {
        return "Half the mean squared difference of the pairs in each lag (Matheron's estimator) is fitted by"
                + " Cressie's weighted least squares, and the model with the least sum is taken unless one is named"
                + " (Flagg 2016, 3.3.1).";
    }

    @Override
    public String example() {
        return "range.gplan --window 800";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY_OR_SAMPLES);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.FLAGG);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LAGS);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The variogram is charted here.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> first = List.of(
                MapInput.WINDOW,
                MapInput.VALUE,
                MapInput.VERTICAL,
                VariogramAnalysis.VARIOGRAM,
                InterpolationSettings.LOG,
                InterpolationSettings.LOG_OFFSET);
        return Stream.of(
                        first,
                        VariogramAnalysis.ESTIMATION,
                        List.<Parameter<?>>of(MapInput.REACH, SurveyParameters.GROUND))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        MapInput data =
                InterpolationSettings.onKrigedScale(MapInput.of(site, arguments, findings, progress), arguments);
        VariogramAnalysis result = VariogramAnalysis.of(data, arguments, findings, progress);
        List<VariogramFit> fits = result.fits();
        double misfit = result.empirical().misfit(result.variogram());
        findings.figure("misfit", "Weighted sum of squares", misfit, Quantity.PLAIN);
        if (fits.size() > 1) {
            findings.table(
                    "fits",
                    "Models, the best first",
                    Table.of(
                            Column.of(
                                    "misfit",
                                    "Misfit (weighted sum of squares)",
                                    Quantity.PLAIN,
                                    fits,
                                    VariogramFit::misfit),
                            Column.ofTexts(
                                    "model",
                                    "Model",
                                    fits.stream()
                                            .map(fit -> fit.variogram().toString())
                                            .toList())));
        }
        String heading = VariogramAnalysis.semivariance(data, arguments);
        Table bins = result.bins(data, heading);
        List<Layer> layers = new ArrayList<>();
        if (!result.directional().isEmpty()) {
            findings.table("directions", "", result.directionalBins(data, heading));
            layers.add(DIRECTIONAL.layer("Directional variograms", result.directionalBins(data, heading), Hue.BLUE));
        }
        layers.add(LAGS.layer("Empirical variogram", bins, Hue.BLUE));
        Metadata metadata = data.metadata(arguments)
                .with(ResultKeys.TRANSFORM, data.transform())
                .with(ResultKeys.VARIOGRAM, result.variogram());
        layers.replaceAll(
                layer -> layer.qualified(data.name()).described(metadata).from(data.sources()));
        String model = result.variogram().structures().get(0).model().inProse();
        String verdict =
                fits.size() > 1 ? " fits best" : " has a weighted sum of squares of " + Numbers.readable(misfit);
        return findings.table("bins", "Lags", bins)
                .build(
                        LayerGroups.replacing(site, LAGS, layers),
                        "For " + data.name() + " in " + data.count() + ", the " + model + " model" + verdict + ".");
    }
}
