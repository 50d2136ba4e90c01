package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.AnnealingRun;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Site;

/** Says where to sample next, by the user's goal, and whether that is worth it. */
public final class NextSamples implements Analysis {
    /**
     * Up to these sizes a model is fitted in a moment, so the loss is forecast for every strategy without being asked
     * for.
     */
    private static final int FEW_SAMPLES = 200;

    private static final int FEW_CELLS = 10_000;

    private static final Parameter<Boolean> FORECAST = Parameter.of(
                    "forecast", "Forecast the loss, even if slow", Types.FLAG)
            .help("With a threshold, the expected loss before and after is given anyway where that is quick.")
            .onlyIf(arguments -> !SamplingStrategy.isByLoss(arguments))
            .build();

    @Override
    public String id() {
        return "next-samples";
    }

    @Override
    public String title() {
        return "Next samples";
    }

    @Override
    public String summary() {
        return "Says where to sample next, and whether that is worth its cost.";
    }

    @Override
    public String method() {
        return "SADA's strategies pick the best cell, take its estimate as its result, and interpolate again"
                + " (Stewart and Purucker 2000). By expected loss, all places are annealed together for the least"
                + " forecast loss under a copula model (Marchant and others 2013).";
    }

    @Override
    public String example() {
        return "works.gplan --strategy expected-loss --count 30 --threshold 300 --alpha 5 --sample-cost 2";
    }

    @Override
    public Place place() {
        return Place.NEXT_SAMPLES;
    }

    @Override
    public String action() {
        return "Place the samples";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SAMPLES);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.MARCHANT, Citations.STEWART_PURUCKER);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.NEW_SAMPLES, SamplingRound.MAP);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The variogram, or what the samples are worth, is charted here if the goal has either.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                SamplingStrategy.PARAMETER,
                MapInput.VALUE,
                MapInput.VERTICAL,
                SamplingRound.COUNT,
                LossParameters.THRESHOLD,
                RankedPicks.PERCENTILE,
                SamplingRound.SEPARATION,
                AllowedGround.WITHIN.toBuilder().section(Parameter.UNDER_CHART).build()));
        all.addAll(List.of(
                NewSamples.SAMPLE_COST.toBuilder().section(CleanUpCurve.SECTION).build(),
                CleanUpCurve.PRICE,
                CleanUpCurve.CONFIDENCE));
        Predicate<Arguments> hasLosses =
                arguments -> SamplingStrategy.isByLoss(arguments) || arguments.has(LossParameters.THRESHOLD);
        Stream.of(
                        LossParameters.PRICE,
                        LossParameters.ALPHA,
                        LossParameters.BLOCKS,
                        SiteCopulaModel.MARGINAL,
                        SiteCopulaModel.REFIT,
                        FORECAST)
                .forEach(parameter -> all.add(parameter.toBuilder()
                        .onlyIf(hasLosses)
                        .section(CleanUpCurve.SECTION)
                        .build()));
        all.addAll(SamplingGrid.PARAMETERS);
        Stream.of(
                        List.of(
                                InterpolationSettings.VARIOGRAM.toBuilder()
                                        .section(InterpolationSettings.METHOD.section())
                                        .build(),
                                RankedPicks.CUTOFFS),
                        InterpolationSettings.parameters())
                .flatMap(List::stream)
                .filter(parameter -> !parameter.key().equals(MapInput.STRING.key()))
                .forEach(parameter -> all.add(
                        parameter.toBuilder().onlyIf(RankedPicks::interpolates).build()));

        all.add(AllowedGround.WITHIN_LAYER);
        Stream.of(AnnealingRun.EFFORT, AnnealingRun.STOP_AFTER)
                .forEach(parameter -> all.add(
                        parameter.toBuilder().onlyIf(SamplingStrategy::isByLoss).build()));
        all.add(SharedParameters.SEED);
        return all;
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return Optional.of(run(arguments, false, progress));
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        return run(arguments, true, progress);
    }

    private static Outcome run(Arguments arguments, boolean inFull, Progress progress) {
        boolean decides = SamplingStrategy.isByLoss(arguments)
                || arguments.get(SamplingStrategy.PARAMETER) == SamplingStrategy.UNCERTAINTY_RANK;
        if ((decides || arguments.has(CleanUpCurve.PRICE)) && !arguments.has(LossParameters.THRESHOLD)) {
            throw LossParameters.THRESHOLD.invalid("Give the value above which ground needs remediation.");
        }
        Outcome.Builder findings = Outcome.builder();
        SamplingRound round = SamplingRound.of(arguments, findings);
        SamplingRound.Picks picks;
        if (SamplingStrategy.isByLoss(arguments)) {
            picks = new LossPicks(round, progress).pick(inFull, progress);
        } else {
            picks = new RankedPicks(round).pick(progress);
            picks = inFull && arguments.has(LossParameters.THRESHOLD) ? withForecast(round, picks, progress) : picks;
        }
        return findings.build(round.store(picks, findings), picks.sentence());
    }

    /**
     * Adds the forecast of the loss to some picks. Unless the user asked for it, it is left out if it would be slow, or
     * if it fails.
     */
    private static SamplingRound.Picks withForecast(SamplingRound round, SamplingRound.Picks picks, Progress progress) {
        Arguments arguments = round.arguments();
        boolean quick = round.grid().places().size() <= FEW_CELLS
                && (round.data().observations().size() <= FEW_SAMPLES
                        || ModelTable.read(arguments.site(), round.data().name())
                                .isPresent());
        if (!quick && !arguments.isOn(FORECAST)) {
            round.findings().note("forecast", "Forecast of the loss", "left out, as it would be slow (--forecast)");
            return picks;
        }
        try {
            return new LossPicks(round, progress).judge(picks, progress);
        } catch (InputException e) {
            if (arguments.isOn(FORECAST)) {
                throw e;
            }
            round.findings().warn("There is no forecast of the loss. " + e.getMessage());
            return picks;
        }
    }
}
