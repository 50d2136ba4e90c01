package org.groundplan.modules.closeout;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.sampling.acceptance.AcceptOnZero;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.SampleFrame;
import org.groundplan.site.SampleKeys;

/**
 * The three numbers of accept-on-zero sampling, of which any two give the third.
 *
 * @param clean the least share of the units that holds no item of interest
 */
record VerificationClaim(double confidence, double clean, int count) {
    static final SampleLayers LAYERS = new SampleLayers("verify", "Verification", Hue.BLUE, Hue.INK);

    static final Parameter<Double> CONFIDENCE = LAYERS.confidence(VerificationClaim::needsConfidence)
            .help("Give two of the confidence, the share and the sample's size, and the third is worked out.")
            .build();
    static final Parameter<Double> CLEAN = LAYERS.planned(
                    Parameter.of("clean", "Minimum share clean", NumberType.FRACTION.above(0)),
                    SampleKeys.CLEAN_SHARE,
                    "0.99")
            .help("The share of the transects or anomaly locations that hold no item of interest.")
            .build();
    static final Parameter<Integer> COUNT = LAYERS.planned(
                    Parameter.of("count", "Size of the sample", Types.integer(1, 1_000_000_000)), SampleKeys.SIZE, "")
            .help("The transects to survey, or the locations to dig again.")
            .build();

    static final List<Parameter<?>> ALL = List.of(CONFIDENCE, CLEAN, COUNT);
    static final List<SampleSetting<?>> SETTINGS = List.of(
            new SampleSetting<>(CONFIDENCE, SampleKeys.CONFIDENCE),
            new SampleSetting<>(CLEAN, SampleKeys.CLEAN_SHARE),
            new SampleSetting<>(COUNT, SampleKeys.SIZE));

    /**
     * Solves for whichever of the three numbers is left out. The answer by the exact distribution goes into the
     * findings beside VSP's.
     *
     * @throws ParameterException unless exactly two are given, or if the sample is larger than the population
     */
    static VerificationClaim solved(Arguments arguments, int population, Outcome.Builder findings) {
        List<Parameter<?>> missing =
                ALL.stream().filter(parameter -> !arguments.has(parameter)).toList();
        if (missing.size() != 1) {
            throw (missing.isEmpty() ? COUNT : missing.get(0))
                    .invalid("Give just two of the confidence, the clean share and the sample's size.");
        }
        if (arguments.find(COUNT).orElse(0) > population) {
            throw COUNT.invalid("There are only " + Numbers.readable(population) + " to choose from.");
        }
        AcceptOnZero rule = new AcceptOnZero(population);
        double confidence =
                arguments.find(CONFIDENCE).orElseGet(() -> rule.confidence(arguments.get(COUNT), arguments.get(CLEAN)));
        VerificationClaim claim = new VerificationClaim(
                confidence,
                arguments.find(CLEAN).orElseGet(() -> rule.clean(arguments.get(COUNT), confidence)),
                arguments.find(COUNT).orElseGet(() -> rule.count(confidence, arguments.get(CLEAN))));
        findings.count("count", "Size of the sample", claim.count)
                .figure("confidence", "Confidence", claim.confidence, Quantity.FRACTION)
                .figure("clean", "Minimum share clean", claim.clean, Quantity.FRACTION)
                .count("population", "Sampling units in all", population);
        if (!arguments.has(COUNT)) {
            findings.count("exactCount", "Size by the exact distribution", rule.exactCount(confidence, claim.clean));
        } else if (arguments.has(CLEAN)) {
            findings.figure(
                    "exactConfidence",
                    "Confidence, exactly",
                    rule.exactConfidence(claim.count, claim.clean),
                    Quantity.FRACTION);
        } else {
            findings.figure(
                    "exactClean",
                    "Minimum share clean, exactly",
                    rule.exactClean(claim.count, 0, confidence),
                    Quantity.FRACTION);
        }
        return claim;
    }

    /** A sample is judged by its own confidence, and one that is given by its size and share has it worked out. */
    private static boolean needsConfidence(Arguments arguments) {
        return !Verify.judges(arguments) && !(arguments.has(CLEAN) && arguments.has(COUNT));
    }

    String statement(SampleFrame frame, LengthUnit unit) {
        return Statements.confident(confidence, Statements.cleanShare(clean, frame, unit));
    }
}
