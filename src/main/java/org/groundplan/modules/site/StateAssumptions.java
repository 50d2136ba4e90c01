package org.groundplan.modules.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.lab.ResultUnit;
import org.groundplan.site.Analytes;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.AssumptionTable;
import org.groundplan.site.LabResults;
import org.groundplan.site.Metadata;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.SiteAssumptions;
import org.groundplan.site.Table;
import org.groundplan.site.Variable;

/** States what is taken to hold on a site, and shows all that is. */
@Internal
public final class StateAssumptions implements LiveAnalysis {
    private static final Parameter<String> FORGET = Parameter.of(
                    "forget",
                    "Forget",
                    Types.choice(
                            AssumptionParameters.ALL.stream()
                                    .map(Parameter::key)
                                    .toList(),
                            key -> key,
                            key -> key))
            .help("Takes an assumption back, by the name of its option.")
            .repeated()
            .withoutField()
            .build();

    /**
     * The wizard turns this on, because it shows every assumption, and an empty field there means that there is none.
     */
    private static final Parameter<Boolean> ONLY = Parameter.of("only", "Only these", Types.FLAG)
            .help("Takes back every assumption that is not given, but for those of other analytes.")
            .suggest(site -> Optional.of("true"))
            .withoutField()
            .build();

    @Override
    public String id() {
        return "assumptions";
    }

    @Override
    public String title() {
        return "Assumptions";
    }

    @Override
    public String summary() {
        return "The values that you assume for this site, such as the target, the thresholds and the prices. Every wizard starts from them.";
    }

    @Override
    public String example() {
        return "works.gplan --value lead --value-unit mg/kg --transform log --threshold 200 --currency EUR";
    }

    @Override
    public String action() {
        return "Keep these assumptions";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(AssumptionParameters.ALL.stream(), Stream.of(FORGET, ONLY))
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        List<String> analytes = Analytes.of(site).stream().map(Variable::name).toList();
        Variable variable = AssumptionParameters.variable(arguments)
                .orElseThrow(() -> AssumptionParameters.ANALYTE.invalid(
                        "The samples have only " + Words.list(analytes, "and") + "."));
        if (!variable.isAnalyte()
                && arguments.find(AssumptionParameters.THRESHOLD).orElse(0.0) < 0) {
            throw AssumptionParameters.THRESHOLD.invalid("A density cannot be negative.");
        }
        SiteAssumptions assumptions = site.assumptions();
        for (Parameter<?> parameter : AssumptionParameters.ALL) {
            assumptions = parameter.appliesTo(arguments) ? applied(parameter, arguments, assumptions) : assumptions;
        }
        Site changed =
                assumptions.equals(site.assumptions()) ? site : withUnit(site.withAssumptions(assumptions), variable);
        Table table = AssumptionTable.of(changed);
        String count = table.rows() == 0
                ? "Nothing is assumed yet"
                : "The site has " + Numbers.count(table.rows(), "assumption");
        Outcome.Builder findings = Outcome.builder();
        warnIfRelabelled(changed, variable, findings);
        return findings.choices(AssumptionParameters.ANALYTE, analytes)
                .table("assumptions", "Current assumptions", table)
                .build(changed, count + ". Results that are made already stay as they are.");
    }

    private static <T> SiteAssumptions applied(
            Parameter<T> parameter, Arguments arguments, SiteAssumptions assumptions) {
        MetadataKey<T> key = parameter.assumption(arguments).orElseThrow();
        if (arguments.has(parameter)) {
            return assumptions.stating(key, arguments.get(parameter));
        }
        return arguments.isOn(ONLY) || arguments.all(FORGET).contains(parameter.key())
                ? assumptions.without(key)
                : assumptions;
    }

    private static void warnIfRelabelled(Site site, Variable variable, Outcome.Builder findings) {
        Optional<String> stated = site.assumptions().stated().find(AssumptionKeys.unitOf(variable));
        LabResults.reportedUnit(site, variable)
                .filter(reported ->
                        stated.isPresent() && !ResultUnit.of(stated.get()).isSameAs(ResultUnit.of(reported)))
                .ifPresent(reported -> findings.doubtful()
                        .warn("The results for " + variable.name() + " are in " + reported + ". They are now labelled "
                                + stated.get()
                                + ", but were not converted. To convert them, load them again in place of these."));
    }

    /** Gives the layers of a variable its present unit. A unit only labels values, so they do not go out of date. */
    private static Site withUnit(Site site, Variable variable) {
        Metadata described = Analytes.describing(site, variable);
        return site.withLayers(site.layers().stream()
                .map(layer -> layer.metadata().find(ResultKeys.VARIABLE).equals(Optional.of(variable))
                        ? layer.withMetadata(
                                layer.metadata().without(ResultKeys.UNIT).withAll(described))
                        : layer)
                .toList());
    }
}
