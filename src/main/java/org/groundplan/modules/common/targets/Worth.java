package org.groundplan.modules.common.targets;

import java.util.List;
import java.util.function.DoubleFunction;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.survey.steering.Advice;
import org.groundplan.survey.steering.Savings;

/** Reports what more lines or digs are expected to save, and so when to stop. */
@Internal
public record Worth(Savings savings, double cost, Arguments arguments) {
    public static final Parameter<Double> CLEAN_UP = Prices.CLEAN_UP.toBuilder()
            .help("For each acre, or hectare, that is marked. With it, the saving is given in money.")
            .build();

    /** The price of a square unit of marked ground; zero if there is none. */
    public static double pricePerSquare(Arguments arguments) {
        return arguments.find(CLEAN_UP).orElse(0.0) / arguments.site().unit().squaresPerArea();
    }

    /**
     * Adds the figures and the chart, and returns sentences on them.
     *
     * @param marked the square units that are marked now
     * @param phrase words for an amount of the work
     */
    public String report(Chart.Axis work, double marked, DoubleFunction<String> phrase, Outcome.Builder findings) {
        Site site = arguments.site();
        LengthUnit unit = site.unit();
        double saved = unit.toArea(savings.area());
        double money = pricePerSquare(arguments) * savings.area();
        findings.figure("savedArea", "Expected saving in ground", saved, Quantity.AREA)
                .chart(Chart.of(
                        "Expected saving",
                        work,
                        new Chart.Axis("Ground saved", Quantity.AREA),
                        List.of(Series.curve(
                                "", Hue.BLUE, 0, savings.work(), done -> unit.toArea(savings.areaAfter(done))))));
        String sentence = " That should save about " + Quantity.AREA.format(Numbers.significant(saved, 2), unit)
                + " of marked ground";
        if (money > 0) {
            findings.figure("savedMoney", site.assumptions().inCurrency("Expected saving"), money, Quantity.PLAIN);
            sentence += ", worth " + site.assumptions().money(Numbers.significant(money, 2));
        }
        if (money == 0 || cost == 0) {
            return sentence
                    + (Advice.isSlight(savings.area(), marked)
                            ? ", which is little. \"Where we stand\" advises whether to stop."
                            : ".");
        }
        double paying = savings.worthwhileWork(cost / savings.work(), pricePerSquare(arguments));
        findings.figure("worthwhile", "Most cost-effective amount", paying, work.quantity());
        if (paying == 0) {
            findings.doubtful();
            return sentence + ". None of it pays for itself in ground. \"Where we stand\" advises whether to stop.";
        }
        return sentence
                + (paying >= savings.work() * (1 - 1e-9)
                        ? ". All of it pays for itself."
                        : ". The gain over the cost is greatest with " + phrase.apply(paying) + ".");
    }
}
