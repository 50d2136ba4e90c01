package org.groundplan.modules.design;

import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.geostat.Correlation;
import org.groundplan.sampling.variance.StoppingRule;

/** The parameters of the stopping rules. */
final class StopParameters {
    static final Parameter<Double> MPEV = Parameter.of("stop-mpev", "Stop at an MPEV of", NumberType.PROBABILITY)
            .help(
                    "The mean prediction error variance that is acceptable, from 1 (nothing known) to 0 (all known), such as 0.2.")
            .build();
    static final Parameter<Double> IMPROVEMENT = Parameter.of(
                    "min-improvement", "Or at a gain under", NumberType.PROBABILITY)
            .help(
                    "Stop before a transect that reduces the map's joint uncertainty (the determinant of its errors, per cell) by less than this share, such as 0.02.")
            .build();
    static final Parameter<Boolean> WHOLE = Parameter.of(
                    "whole-determinant", "Apply the gain to the whole map, not per cell", Types.FLAG)
            .help("As Bilisoly and McKenna do. It suits only a grid of very few cells.")
            .onlyIf(arguments -> arguments.has(IMPROVEMENT))
            .build();

    private StopParameters() {}

    static StoppingRule rule(Arguments arguments, Correlation correlation) {
        if (arguments.find(MPEV).orElse(1.0) <= correlation.nugget()) {
            throw MPEV.invalid("No survey takes the MPEV below the nugget's share of the variance, which is "
                    + DesignEvaluator.brief(correlation.nugget()) + ". Choose a higher value.");
        }
        return new StoppingRule(arguments.find(MPEV), arguments.find(IMPROVEMENT), !arguments.isOn(WHOLE));
    }
}
