package org.groundplan.modules.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.survey.simulation.Analyst;
import org.groundplan.survey.simulation.Campaign;
import org.groundplan.survey.steering.OutsideItems;
import org.groundplan.survey.targets.Verdict;

/** The parameters by which a rehearsal or a study plays the whole loop, and what it then measures. */
final class LoopSetup {
    private static final String SECTION = "Follow-up lines and digs";

    static final Parameter<Boolean> LOOP = Parameter.of("loop", "Simulate the follow-up lines and digs too", Types.FLAG)
            .help("After the first survey the program chooses more lines, and then two rounds of digs.")
            .onlyIf(TrialAnalysis.KRIGES.negate())
            .section(SECTION)
            .build();

    private static final Parameter<Double> ADDED = of(
                    "added-line",
                    "Extra length of line",
                    NumberType.ANY.atLeast(0).atMost(10))
            .help("As a share of the first survey's length.")
            .byDefault("0.333")
            .build();

    private static final Parameter<Integer> DIGS = of("loop-digs", "Digs in all", Types.integer(0, 100_000))
            .help("Half are dug in each round.")
            .byDefault("200")
            .build();

    private static final Parameter<Double> MISREAD = of(
                    "misread", "Share of digs misidentified", NumberType.FRACTION.atMost(0.5))
            .help(
                    "The share of a target's items that the crew calls harmless. A fifth as many of the other anomalies are called munitions.")
            .byDefault("0")
            .build();

    static final List<Parameter<?>> PARAMETERS = List.of(LOOP, ADDED, DIGS, MISREAD);

    private LoopSetup() {}

    /** The campaign that some arguments ask for, if any. */
    static Optional<Campaign> campaign(Arguments arguments, Analyst analyst) {
        if (!arguments.isOn(LOOP)) {
            return Optional.empty();
        }
        if (!(analyst instanceof Analyst.Finder finder)) {
            throw LOOP.invalid("Only the target finder can steer it.");
        }
        if (arguments.has(EvidenceSetup.DIGS) || arguments.has(EvidenceSetup.SEGMENT)) {
            throw LOOP.invalid(
                    "It chooses its own digs among located anomalies, so leave out the random digs and the counting (--digs, --segment-length).");
        }
        return Optional.of(new Campaign(finder, arguments.get(ADDED), arguments.get(DIGS), arguments.get(MISREAD)));
    }

    /** The measures that only a campaign has. */
    static List<TrialAnalysis.Measure> measures(LengthUnit unit) {
        return List.of(
                measure(
                        "first_items_captured",
                        "Items captured at first",
                        Quantity.FRACTION,
                        played -> played.first().score().captured()),
                measure(
                        "first_area",
                        "Ground marked at first",
                        Quantity.AREA,
                        played -> unit.toArea(played.first().score().area())),
                measure(
                        "first_found",
                        "Verdict \"found\" at first",
                        Quantity.FRACTION,
                        played -> played.first().verdict() == Verdict.FOUND ? 1 : 0),
                measure(
                        "forecast_saving",
                        "Saving that was forecast",
                        Quantity.AREA,
                        played -> unit.toArea(played.last().forecast())),
                measure(
                        "outside_items",
                        "Items left outside",
                        Quantity.PLAIN,
                        played -> played.last().trueOutside()),
                measure(
                        "outside_estimate",
                        "Items outside, estimated",
                        Quantity.PLAIN,
                        played -> played.last()
                                .outside()
                                .map(OutsideItems::estimate)
                                .orElse(Double.NaN)),
                measure(
                        "outside_high",
                        "Items outside, 90% upper bound",
                        Quantity.PLAIN,
                        played ->
                                played.last().outside().map(OutsideItems::high).orElse(Double.NaN)),
                measure(
                        "bound_holds",
                        "Surveys in which the bound holds",
                        Quantity.FRACTION,
                        played -> played.last().boundHolds()));
    }

    private static TrialAnalysis.Measure measure(
            String key, String label, Quantity quantity, ToDoubleFunction<Campaign.Result> value) {
        return new TrialAnalysis.Measure(
                key,
                label,
                quantity,
                trial -> trial.campaign().map(value::applyAsDouble).orElse(Double.NaN));
    }

    private static <T> Parameter.Builder<T> of(String key, String label, ValueType<T> type) {
        return Parameter.of(key, label, type)
                .onlyIf(arguments -> arguments.isOn(LOOP))
                .section(SECTION);
    }
}
