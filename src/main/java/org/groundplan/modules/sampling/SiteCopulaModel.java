package org.groundplan.modules.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.LastResult;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.copula.CopulaField;
import org.groundplan.geostat.copula.CopulaFit;
import org.groundplan.geostat.copula.CopulaModel;
import org.groundplan.geostat.copula.Marginal;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Metadata;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;

/** The copula model of an analyte: the one that the site has, or else a new fit. */
record SiteCopulaModel(MapInput data, ModelTable.Fits fits, CopulaModel model) {
    static final Parameter<Marginal.Family> MARGINAL = Parameter.of(
                    "marginal", "Distribution", Types.choice(Marginal.Family.class, Marginal.Family::label))
            .help(
                    "By default, it is the one chosen before, or else the best fit (lowest AIC) whose shape is not at a bound.")
            .build();
    static final Parameter<Boolean> REFIT = Parameter.of("refit", "Fit again, to the later samples too", Types.FLAG)
            .help(
                    "Later samples were put where the first ones left doubt, so they over-represent values near the threshold, and would bias the model.")
            .onlyIf(arguments -> ModelTable.hasEarlierPhase(arguments.site()))
            .build();

    private static final int LEAST_SAMPLES = 12;
    private static final int AMPLE_SAMPLES = 50;

    /** The last fit is cached, because a wizard asks for the same one at every keystroke. */
    private static final LastResult<Inputs, List<CopulaModel>> LAST_FIT = new LastResult<>();

    private record Inputs(Locations places, List<Double> values) {}

    static SiteCopulaModel of(MapInput data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        ModelTable.Fits all =
                storedFits(data, arguments, findings).orElseGet(() -> fitted(data, arguments, findings, progress));
        ModelTable.Fits fits = all.choosing(findings.givenOrProposed(arguments, MARGINAL, all::chosen));
        CopulaModel model = fits.model()
                .orElseThrow(
                        () -> MARGINAL.invalid(notPositive(data, fits.chosen().label() + " distribution takes")
                                + " Choose the Gaussian or the GEV, or give such results a small positive value."));
        double[] foreign = Arrays.stream(data.observations().values())
                .filter(value -> !Double.isFinite(model.marginal().score(value)))
                .toArray();
        if (foreign.length > 0) {
            throw MARGINAL.invalid(
                    "The " + fits.chosen().label() + " distribution that was fitted cannot hold the later result "
                            + Numbers.readable(foreign[0]) + ". Choose another, or fit again (--refit).");
        }
        List<String> bounded = CopulaFit.atBounds(
                model, data.observations().locations().envelope().getDiameter());
        if (!bounded.isEmpty()) {
            findings.warn("The fit of the " + fits.chosen().label() + " model ended at the limit of its "
                    + Words.list(bounded, "and") + ", which the data do not pin down.");
        }
        findings.note("marginal", "Distribution", Types.idOf(fits.chosen()));
        return new SiteCopulaModel(data, fits, model);
    }

    /** The model conditioned on the samples of every phase. It warns if they fit the model badly. */
    CopulaField field(Outcome.Builder findings) {
        CopulaField field = new CopulaField(model, data.observations());
        if (field.misfit() > 1.5) {
            findings.warn(
                    "The samples stray from the model " + Numbers.readable(Numbers.significant(field.misfit(), 2))
                            + " times as much as it expects, so it is too sure of itself. Consider fitting it again (--refit).");
        }
        return field;
    }

    /** The metadata of a map that is made from this model. */
    Metadata metadata(Arguments arguments) {
        return data.metadata(arguments).with(ResultKeys.METHOD, MappingMethod.COPULA);
    }

    Site addTo(Site site) {
        return ModelTable.store(site, fits);
    }

    private static Optional<ModelTable.Fits> storedFits(MapInput data, Arguments arguments, Outcome.Builder findings) {
        Optional<ModelTable.Fits> stored = ModelTable.read(arguments.site(), data.name());
        if (stored.isEmpty()) {
            return stored;
        }
        ModelTable.Fits fits = stored.get();
        boolean sameRatio = fits.verticalRatio() == MapInput.verticalRatio(arguments);
        if (fits.step() == ModelTable.stepOfSamples(arguments.site())) {
            return stored.filter(
                    same -> sameRatio && fits.samples() == data.observations().size());
        }
        if (arguments.isOn(REFIT)) {
            findings.warn(
                    "The model now rests on the later samples too. If they were aimed at doubtful ground, it is biased towards the threshold.");
            return Optional.empty();
        }
        if (!sameRatio) {
            throw MapInput.VERTICAL.invalid("The first phase's model has " + Numbers.exact(fits.verticalRatio())
                    + ". Keep that, or fit again (--refit).");
        }
        findings.warn(
                "The model stays that of the first " + Numbers.count(fits.samples(), "sample")
                        + ", though all the results are used with it."
                        + " Later samples are aimed at doubtful ground, and fitting to them would bias it. You can still choose to fit it again (--refit).");
        return stored;
    }

    private static ModelTable.Fits fitted(
            MapInput data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Observations samples = data.observations();
        if (samples.size() < LEAST_SAMPLES) {
            throw new InputException("There are too few samples to fit a model: " + samples.size() + ", where "
                    + LEAST_SAMPLES + " are needed.");
        }
        if (samples.isConstant()) {
            throw new InputException(
                    "Every value is " + Numbers.readable(samples.value(0)) + ", so no distribution can be fitted.");
        }
        if (samples.size() < AMPLE_SAMPLES) {
            findings.warn(
                    "A model fitted to only " + data.count() + " is very uncertain, and so is all that rests on it.");
        }
        if (samples.size() > CopulaFit.MOST_EXACT) {
            findings.warn(
                    "With so many samples, the likelihood takes groups of them as independent. Compare it only among these models.");
        }
        if (samples.statistics().getMin() <= 0) {
            findings.warn(notPositive(data, "log-Gaussian and Box-Cox distributions take") + " They were not fitted.");
        }
        List<Double> values = Arrays.stream(samples.values()).boxed().toList();
        List<CopulaModel> models =
                LAST_FIT.get(new Inputs(samples.locations(), values), () -> CopulaFit.ranked(samples, progress));
        CopulaModel best = CopulaFit.preferred(models);
        return new ModelTable.Fits(
                data.name(),
                models,
                best.marginal().family(),
                samples.size(),
                ModelTable.stepOfSamples(arguments.site()),
                MapInput.verticalRatio(arguments));
    }

    private static String notPositive(MapInput data, String subject) {
        long count = Arrays.stream(data.observations().values())
                .filter(value -> value <= 0)
                .count();
        return "The " + subject + " only values above zero, and " + Numbers.count(count, "sample is", "samples are")
                + " zero or negative.";
    }
}
