package org.groundplan.modules.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geostat.copula.CopulaFit;
import org.groundplan.geostat.copula.CopulaModel;
import org.groundplan.geostat.copula.Marginal;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.numeric.Normal;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;

/** Fits the four copula models to an analyte, and compares them. */
public final class FitCopula implements LiveAnalysis {
    @Override
    public String id() {
        return "copula-fit";
    }

    @Override
    public String title() {
        return "Fit a spatial distribution (copula)";
    }

    @Override
    public String summary() {
        return "Fits a copula model: a distribution for the values, which may be skewed, together with their correlation in space. Decisions by expected loss rest on it.";
    }

    @Override
    public String method() {
        return "Gaussian, log-Gaussian, Box-Cox and GEV distributions, each with a Matérn correlation of its normal"
                + " scores, are fitted by maximum likelihood and compared by their AIC (Marchant and others 2013).";
    }

    @Override
    public String example() {
        return "works.gplan --value lead";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public String action() {
        return "Keep the model";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SAMPLES);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.MARCHANT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MapInput.VALUE, MapInput.VERTICAL, SiteCopulaModel.MARGINAL, SiteCopulaModel.REFIT);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        MapInput data = MapInput.ofSamples(site, arguments, findings);
        SiteCopulaModel fitted = SiteCopulaModel.of(data, arguments, findings, progress);
        CopulaModel model = fitted.model();
        CopulaModel best = fitted.fits().models().stream()
                .filter(other -> other.equals(model) || !CopulaFit.hasRunOff(other))
                .findFirst()
                .orElseThrow();
        fitted.fits().models().stream()
                .filter(other -> !other.equals(model) && CopulaFit.hasRunOff(other))
                .forEach(
                        other -> findings.warn(
                                "The shape of the " + other.marginal().family().label()
                                        + " model ended at its bound, so its tail cannot be trusted, and it is used only if you choose it."));
        findings.table(
                        "models",
                        "Models, the best (lowest AIC) first",
                        ModelTable.forReading(fitted.fits().models()))
                .figure("logLikelihood", "Log-likelihood", model.logLikelihood(), Quantity.PLAIN)
                .figure("aic", "AIC", model.aic(), Quantity.PLAIN)
                .chart(chart(site, data, model.marginal()));
        String rank = model.equals(best)
                ? "fits " + data.name() + " best"
                : "has an AIC " + Numbers.readable(Numbers.significant(model.aic() - best.aic(), 2)) + " above the "
                        + best.marginal().family().label() + " model's";
        return findings.build(
                fitted.addTo(site),
                "The " + model.marginal().family().label() + " model " + rank
                        + ". Values are correlated up to about "
                        + Quantity.LENGTH.format(Numbers.significant(model.effectiveRange(), 2), site.unit())
                        + ", with a nugget of " + Numbers.percent(Math.rint(100 * model.nugget()) / 100) + ".");
    }

    /**
     * A chart of the samples' empirical distribution and the model's. Where the samples are correlated, a good model
     * need not follow them closely.
     */
    private static Chart chart(Site site, MapInput data, Marginal marginal) {
        double[] sorted = Arrays.stream(data.observations().values()).sorted().toArray();
        List<Series.Mark> samples = IntStream.range(0, sorted.length)
                .mapToObj(i -> Series.Mark.at(sorted[i], (i + 0.5) / sorted.length))
                .toList();
        return Chart.of(
                "Distribution",
                new Chart.Axis(data.labelled(site, Words.capitalised(data.name())), Quantity.PLAIN),
                new Chart.Axis("Share below", Quantity.FRACTION),
                List.of(
                        new Series("Samples", Series.Kind.DOTS, Hue.BLUE, samples),
                        Series.curve(
                                marginal.family().label(),
                                Hue.ORANGE,
                                sorted[0],
                                sorted[sorted.length - 1],
                                value -> Normal.cdf(marginal.score(value)))));
    }
}
