package org.groundplan.modules.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.site.Points;

/** The designs of a first phase of sampling. */
enum SampleDesign {
    RANDOM("At random"),
    STRATIFIED("Stratified random"),
    CLUSTER("In random clusters"),
    SQUARE("On a square grid"),
    TRIANGULAR("On a triangular grid"),
    MEAN_DISTANCE("Spread evenly (mean distance)"),
    WEIGHTED_DISTANCE("Denser where it matters (weighted)"),
    MEAN_VARIANCE("Lowest mean kriging variance"),
    MAX_VARIANCE("Lowest maximum kriging variance");

    static final Parameter<SampleDesign> PARAMETER = Parameter.of(
                    "design", "Design", Types.choice(SampleDesign.class, design -> design.label))
            .help(
                    "Random and grid designs support estimates of a mean. The last four are searched for, around the samples that exist, and suit maps.")
            .required()
            .suggest(site -> Optional.of("triangular"))
            .build();
    static final Parameter<Integer> COUNT = Parameter.of("count", "Samples", Types.integer(1, 20_000))
            .help("How many to place. By default, it is 30, or as many as the grid has.")
            .build();

    private static final int USUAL_COUNT = 30;

    private final String label;

    SampleDesign(String label) {
        this.label = label;
    }

    /** Whether the design in some arguments is one of these. */
    static Predicate<Arguments> isOneOf(SampleDesign... designs) {
        return arguments -> List.of(designs).contains(arguments.get(PARAMETER));
    }

    static int count(Arguments arguments, Outcome.Builder findings) {
        return findings.givenOrProposed(arguments, COUNT, () -> USUAL_COUNT);
    }

    /** The placed samples, and the sentence that describes them. */
    record Placed(Points samples, String sentence) {}
}
