package org.groundplan.modules.soil;

import java.util.Optional;
import java.util.function.Predicate;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.sampling.means.MeanTest;

/** What a set of samples is to show. */
enum Question {
    MEAN("The mean is under a threshold", Optional.of(MeanTest.MEAN)),
    SIGN("The median is under a threshold (sign test)", Optional.of(MeanTest.SIGN)),
    TWO_MEANS("The mean is no higher than a reference area's", Optional.of(MeanTest.TWO_MEANS)),
    RANK_SUM("No higher than a reference area (rank-sum test)", Optional.of(MeanTest.RANK_SUM)),
    INCREMENTAL("The mean is under a threshold, by incremental samples", Optional.of(MeanTest.MEAN)),
    PRECISION("The mean is known to a precision", Optional.empty());

    static final Parameter<Question> PARAMETER = Parameter.of(
                    "test", "To show that", Types.choice(Question.class, question -> question.label))
            .help(
                    "The sign and rank-sum tests need no normal distribution, but say nothing of a mean that a few hot spots raise.")
            .byDefault("mean")
            .build();

    static final Parameter<Double> ALPHA = Parameter.of(
                    "alpha",
                    "Chance to pass dirty ground (α)",
                    NumberType.PROBABILITY.atLeast(1e-4).atMost(0.5))
            .help("Alpha, the false rejection rate. For a precision, it is 1 less the confidence of the interval.")
            .byDefault("0.05")
            .build();

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // It holds an enum constant.
    private final Optional<MeanTest> test;

    Question(String label, Optional<MeanTest> test) {
        this.label = label;
        this.test = test;
    }

    Optional<MeanTest> test() {
        return test;
    }

    static boolean hasReference(Arguments arguments) {
        return arguments.get(PARAMETER).test.filter(MeanTest::hasReference).isPresent();
    }

    static Predicate<Arguments> is(Question question) {
        return arguments -> arguments.get(PARAMETER) == question;
    }
}
