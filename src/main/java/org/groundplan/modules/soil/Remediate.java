package org.groundplan.modules.soil;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.sampling.cleanup.CleanUp;
import org.groundplan.sampling.cleanup.SimulatedBlocks;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Site;

/** Says how much soil must go, with an interval and the chance that the aim is met. */
@Internal
public final class Remediate implements LiveAnalysis {
    static final Parameter<Double> THRESHOLD = MapInput.threshold(
                    Parameter.of("threshold", "Clean-up level", NumberType.ANY))
            .help("Every block of soil above this is removed.")
            .build();
    static final Parameter<Double> GOAL = Parameter.of("goal", "Or goal for the mean", NumberType.ANY)
            .help("The worst blocks go first, until the mean of the whole site, to that depth, is no higher.")
            .unit(MapInput::unit)
            .insteadOf(THRESHOLD)
            .build();
    static final Parameter<Double> AFTER = Parameter.of("after", "Value of the backfill", NumberType.ANY)
            .help("What a block holds once it is cleaned up. Real backfill is seldom at zero.")
            .byDefault("0")
            .unit(MapInput::unit)
            .onlyIf(arguments -> arguments.has(GOAL))
            .build();
    static final Parameter<Double> CONFIDENCE = Parameter.of(
                    "confidence", "Confidence", NumberType.PROBABILITY.atLeast(0.5))
            .help(
                    "Digs more, until each block that stays is this sure to be clean, or the goal this sure to be met. By default, it is the best estimate.")
            .build();
    private static final Parameter<Boolean> BY_ESTIMATE = Parameter.of(
                    "by-estimate", "Use the interpolated estimate, as SADA does", Types.FLAG)
            .help("An estimate is smoother than the ground, so this misjudges the volume.")
            .onlyIf(arguments -> !arguments.has(GOAL) && !arguments.has(CONFIDENCE))
            .advanced()
            .build();

    @Override
    public String id() {
        return "remediate";
    }

    @Override
    public String title() {
        return "Volume to remediate";
    }

    @Override
    public String summary() {
        return "Gives the area, volume, weight and cost of the soil to remove, with an interval and the chance that the aim is met.";
    }

    @Override
    public String example() {
        return "works.gplan --value lead --threshold 400 --depth 0.5";
    }

    @Override
    public String action() {
        return "Keep the volume";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SAMPLES);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(
                        List.of(AnalyteSamples.VALUE, THRESHOLD, GOAL, AFTER, SoilBlocks.DEPTH, CONFIDENCE),
                        Earthworks.PARAMETERS,
                        SoilBlocks.PARAMETERS,
                        List.of(BY_ESTIMATE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String method() {
        return "The ground is simulated many times, each time true to the samples and with a model of its own: a Gaussian field of Box-Cox transformed"
                + " values (De Oliveira and others 1997). The two rules are SADA's (Stewart and Purucker 2000). Volumes are of soil in place, with upright sides.";
    }

    @Override
    public List<String> references() {
        return List.of(Citations.DE_OLIVEIRA, Citations.STEWART_PURUCKER);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(Excavation.OUTLINE);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("Give a clean-up level or a goal, and the volume or the cost is charted here against it.");
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return arguments.has(THRESHOLD) || arguments.has(GOAL)
                ? Optional.of(run(site, arguments, progress))
                : Optional.empty();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        if (!arguments.has(THRESHOLD) && !arguments.has(GOAL)) {
            throw new InputException(
                    "Give the level above which soil must go (--threshold), or the goal for the site's mean (--goal).");
        }
        if (arguments.has(GOAL) && arguments.get(AFTER) >= arguments.get(GOAL)) {
            throw GOAL.invalid("It must be above the value of the backfill, or no digging can meet it.");
        }
        Outcome.Builder findings = Outcome.builder();
        MapInput data = MapInput.ofSamples(site, arguments, findings);
        SoilBlocks soil = new SoilBlocks(arguments, SoilBlocks.depth(arguments, findings), findings);
        SimulatedBlocks blocks = soil.simulate(data, 0, findings, progress);
        CleanUp plan = arguments.has(GOAL)
                ? CleanUp.toMeet(blocks, arguments.get(GOAL), arguments.get(AFTER), arguments.find(CONFIDENCE))
                : CleanUp.above(
                        blocks, arguments.get(THRESHOLD), arguments.find(CONFIDENCE), arguments.isOn(BY_ESTIMATE));
        if (arguments
                .find(THRESHOLD)
                .filter(level -> level >= data.observations().statistics().getMax())
                .isPresent()) {
            findings.doubtful().warn("No sample is above that level, so the volume rests on the model's tail alone.");
        }
        return new Excavation(arguments, data, soil, blocks, plan).report(findings);
    }
}
