package org.groundplan.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Parameter;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Option;
import org.groundplan.site.Site;
import org.groundplan.site.SiteAssumptions;

/** Passes values between a site's assumptions and the arguments of a step, in both directions. */
final class AssumedValues {
    private AssumedValues() {}

    /** The options given, followed by the assumed value of each parameter that is left out and would have an effect. */
    static List<Option> filledIn(Analysis analysis, Site site, List<Option> given) {
        List<Option> options = new ArrayList<>(given);
        // One value can make another parameter apply, as logarithms do their offset, so this repeats until nothing is
        // added.
        for (int before = -1; before < options.size(); ) {
            before = options.size();
            for (Parameter<?> parameter : analysis.parameters()) {
                Arguments arguments = new Arguments(options, site);
                if (!arguments.has(parameter)
                        && parameter.appliesTo(arguments)
                        && !hasRival(parameter, analysis, arguments)) {
                    parameter.assumedText(arguments).ifPresent(text -> options.add(new Option(parameter.key(), text)));
                }
            }
        }
        return options;
    }

    /**
     * The site after a step, with the step's arguments carried into its assumptions. Values that the analysis proposed
     * are not carried, and nothing is if the step changed the site between feet and metres.
     */
    static Site carriedForward(Analysis analysis, Arguments arguments, Site after) {
        // An edit tries no value: it changes the site, or states the assumptions themselves.
        if (analysis.effect() == Effect.EDIT
                || after.unit().isMetric() != arguments.site().unit().isMetric()) {
            return after;
        }
        SiteAssumptions assumptions = after.assumptions();
        for (Parameter<?> parameter : analysis.parameters()) {
            if (parameter.appliesTo(arguments)) {
                assumptions = carried(parameter, arguments, assumptions);
            }
        }
        return after.withAssumptions(assumptions);
    }

    private static <T> SiteAssumptions carried(
            Parameter<T> parameter, Arguments arguments, SiteAssumptions assumptions) {
        Optional<MetadataKey<T>> key = parameter.assumption(arguments);
        // A parameter that was left out is noted only if it overrides a value that was carried before.
        if (key.isEmpty()
                || (!arguments.has(parameter) && !assumptions.carried().has(key.get()))) {
            return assumptions;
        }
        List<T> values = arguments.all(parameter).stream().distinct().toList();
        if (values.isEmpty() && parameter.type().editor() instanceof Editor.Flag) {
            return assumptions.carrying(
                    key.get(), parameter.type().parse("false", arguments.site().unit()));
        }
        return values.size() == 1 ? assumptions.carrying(key.get(), values.get(0)) : assumptions;
    }

    /** The site with the currency that a step is given, so that it labels the step's own costs as well as later ones. */
    static Site withCurrency(Analysis analysis, Arguments arguments) {
        Site site = arguments.site();
        Optional<String> currency = analysis.parameters().stream()
                .filter(parameter -> parameter.assumption(arguments).equals(Optional.of(AssumptionKeys.CURRENCY)))
                .flatMap(parameter -> arguments.canonical(parameter).stream())
                .map(Option::text)
                .findFirst();
        return currency.isEmpty() || analysis.effect() == Effect.EDIT
                ? site
                : site.withAssumptions(site.assumptions().carrying(AssumptionKeys.CURRENCY, currency.get()));
    }

    private static boolean hasRival(Parameter<?> parameter, Analysis analysis, Arguments arguments) {
        return analysis.parameters().stream()
                .filter(arguments::has)
                .anyMatch(other -> other.rival().equals(Optional.of(parameter.key()))
                        || parameter.rival().equals(Optional.of(other.key())));
    }
}
