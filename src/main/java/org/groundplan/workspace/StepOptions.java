package org.groundplan.workspace;

import java.util.ArrayList;
import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.Types;
import org.groundplan.core.Internal;
import org.groundplan.site.Option;
import org.groundplan.site.Step;

/** The options that the workspace itself takes for a step, beside those of its analysis. */
@Internal
public final class StepOptions {
    /** What becomes of the results that a step would replace. */
    public enum Earlier {
        KEEP,
        REPLACE
    }

    public static final Parameter<Earlier> EARLIER = Parameter.of(
                    "earlier", "Earlier results", Types.choice(Earlier.class, Types::idOf))
            .help(
                    "Whether the results that this would replace are kept beside the new ones. By default, only work done by hand is kept.")
            .build();
    public static final Parameter<Boolean> USE_ASSUMPTIONS = Parameter.of(
                    "use-assumptions", "Use the site's assumptions", Types.FLAG)
            .help("Takes what is left out from the site's assumptions, as the wizard does.")
            .build();

    /** An option that tells a wizard to show a step as it was run, with nothing filled in from the assumptions. */
    public static final Option WITHOUT_ASSUMPTIONS = new Option(USE_ASSUMPTIONS.key(), "false");

    private StepOptions() {}

    /** The request that opens a step's wizard with just these of its options. */
    public static Request reopening(Step step, List<Option> options) {
        return new Request(step.analysis(), options).with(WITHOUT_ASSUMPTIONS.key(), WITHOUT_ASSUMPTIONS.text());
    }

    /**
     * The step options that an analysis can take. One is left out if the analysis has a parameter with the same key.
     */
    public static List<Parameter<?>> of(Analysis analysis) {
        List<Parameter<?>> own = analysis.parameters();
        List<Parameter<?>> options = new ArrayList<>();
        if (analysis.siteUse() != SiteUse.NONE && analysis.effect() == Effect.RESULT) {
            options.add(EARLIER);
        }
        if (analysis.siteUse() != SiteUse.NONE && own.stream().anyMatch(Parameter::canBeAssumed)) {
            options.add(USE_ASSUMPTIONS);
        }
        options.removeIf(
                option -> own.stream().anyMatch(parameter -> parameter.key().equals(option.key())));
        return options;
    }
}
