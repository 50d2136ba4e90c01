package org.groundplan.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.core.Version;
import org.groundplan.io.file.Checksums;
import org.groundplan.io.file.Companions;
import org.groundplan.site.Findings;
import org.groundplan.site.Layer;
import org.groundplan.site.Option;
import org.groundplan.site.Site;
import org.groundplan.site.Step;

/** An analysis with arguments that have been checked against its declaration and the site. */
final class Invocation {
    private final Analysis analysis;
    private final Site site;
    private final Arguments arguments;
    private final Optional<StepOptions.Earlier> earlier;
    private final List<String> ignored = new ArrayList<>();

    /**
     * Checks the options.
     *
     * @throws InputException if the site lacks what the analysis needs, or an option is unknown or wrong
     */
    Invocation(Analysis analysis, Site site, List<Option> all, boolean isPreview) {
        this.analysis = analysis;

        Set<String> stepKeys =
                StepOptions.of(analysis).stream().map(Parameter::key).collect(Collectors.toSet());
        Arguments stepArguments = new Arguments(
                all.stream().filter(option -> stepKeys.contains(option.key())).toList(), site);
        List<Option> own =
                all.stream().filter(option -> !stepKeys.contains(option.key())).toList();
        List<Option> options =
                stepArguments.isOn(StepOptions.USE_ASSUMPTIONS) ? AssumedValues.filledIn(analysis, site, own) : own;
        earlier = stepArguments.find(StepOptions.EARLIER);
        Optional<Need> unmet = Need.firstUnmet(analysis, site);
        if (unmet.isPresent()) {
            throw new InputException("\"" + analysis.title() + "\" needs "
                    + unmet.get().what() + ". " + unmet.get().commandHint());
        }
        Arguments given = new Arguments(options, site);
        List<Option> used = new ArrayList<>();
        for (Option option : options) {
            Parameter<?> parameter = parameter(option.key());
            if (parameter.appliesTo(given)) {
                used.add(option);
            } else {
                ignored.add(parameter.commandName() + " has no effect with these settings, and was not used.");
            }
        }
        for (Parameter<?> parameter : analysis.parameters()) {
            if (!isPreview || given.has(parameter) || !parameter.namesOutput()) {
                given.problem(parameter).ifPresent(problem -> {
                    throw problem;
                });
            }
        }
        this.site = AssumedValues.withCurrency(analysis, new Arguments(used, site));
        arguments = new Arguments(used, this.site);
    }

    Optional<Outcome> preview(Progress progress) {
        try {
            return analysis.preview(site, arguments, progress).map(this::withInvariants);
        } catch (ParameterException e) {
            // The file to write is asked for only when the step is run, so a preview that needs it is just not shown.
            if (analysis.parameters().stream()
                    .anyMatch(each -> each.key().equals(e.key()) && each.namesOutput() && !arguments.has(each))) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** The outcome with the {@link SiteInvariants} enforced, unless its site is unchanged or newly created. */
    @SuppressWarnings("ReferenceEquality") // Handing back the very same site is how an analysis says "no change".
    private Outcome withInvariants(Outcome outcome) {
        boolean fresh = outcome.site() == site || analysis.siteUse() == SiteUse.CREATED;
        return fresh ? outcome : outcome.withSite(new SiteInvariants(site).enforce(outcome.site()));
    }

    /** Runs the analysis. If it changed the site, the outcome's site has the step in its history. */
    @SuppressWarnings("ReferenceEquality") // Handing back the very same site is how an analysis says "no change".
    Outcome run(Progress progress) {
        // The checksums of large files take a while, so they are computed alongside the analysis.
        CompletableFuture<List<Step.Input>> inputs = CompletableFuture.supplyAsync(this::inputs);
        Outcome result = withInvariants(analysis.run(site, arguments, progress));
        Outcome.Builder findings = Outcome.builder().include(result);
        ignored.forEach(findings::warn);
        Outcome outcome = findings.build(result.site(), result.summary());
        if (outcome.site() == site) {
            return outcome;
        }
        List<Option> options = recordedOptions(outcome);
        List<Step.Input> read =
                Stream.concat(inputs.join().stream(), otherInputs(options)).toList();
        earlier.ifPresent(choice -> options.add(new Option(StepOptions.EARLIER.key(), Types.idOf(choice))));
        Step step = new Step(
                analysis.id(),
                options,
                proposed(outcome),
                read,
                outcome.summary(),
                outcome.warnings(),
                Version.current(),
                outcome.site().layers().stream()
                        .filter(layer -> layer.origin().isPending())
                        .map(Layer::name)
                        .toList(),
                Findings.of(outcome.figures(), outcome.listings(), outcome.charts(), outcome.site()));
        // The notes on kept and replaced results go to the user, but not into the step's recorded findings.
        Outcome.Builder replacementNotes = Outcome.builder();
        Site settled = Replacement.actual(analysis, site, outcome).settle(outcome.site(), earlier, replacementNotes);
        Site carried = AssumedValues.carriedForward(analysis, arguments, settled);
        Site recorded = carried.withAssumptions(outcome.carriedInto(carried.assumptions()))
                .recording(step);
        Outcome.Builder all = Outcome.builder().include(outcome);
        replacementNotes.build(site, "").figures().stream()
                .filter(note ->
                        outcome.figures().stream().noneMatch(own -> own.key().equals(note.key())))
                .forEach(all::figure);
        return all.build(recorded, outcome.summary());
    }

    private Parameter<?> parameter(String key) {
        return analysis.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + analysis.id() + "\" has no option --" + key + "."));
    }

    /** The options for the history: for each parameter that applies, the resolved value or else the canonical one. */
    private List<Option> recordedOptions(Outcome outcome) {
        List<Option> options = new ArrayList<>();
        for (Parameter<?> parameter : analysis.parameters()) {
            List<Option> resolved = outcome.resolved().stream()
                    .filter(option -> option.key().equals(parameter.key()))
                    .toList();
            if (parameter.appliesTo(arguments)) {
                options.addAll(resolved.isEmpty() ? arguments.canonical(parameter) : resolved);
            }
        }
        return options;
    }

    private List<String> proposed(Outcome outcome) {
        return outcome.resolved().stream()
                .map(Option::key)
                .distinct()
                .filter(key -> analysis.parameters().stream()
                        .anyMatch(parameter -> parameter.key().equals(key) && isLeftOpen(parameter)))
                .toList();
    }

    /** Whether nothing was given for a parameter, or only a request to choose, such as a variogram's "auto". */
    private boolean isLeftOpen(Parameter<?> parameter) {
        return arguments.canonical(parameter).stream()
                .allMatch(option -> parameter.defaultText().equals(Optional.of(option.text())));
    }

    private List<Step.Input> inputs() {
        return analysis.parameters().stream()
                .filter(parameter -> parameter.type().editor() instanceof Editor.FilePath file && !file.written())
                .flatMap(parameter -> arguments.canonical(parameter).stream())
                .map(option -> Path.of(option.text()))
                // A field for files may take a name too, such as that of a layer.
                .filter(Path::isAbsolute)
                .flatMap(file -> Companions.with(file).stream())
                .map(Invocation::input)
                .toList();
    }

    /** The files of parameters that take either a name or a file, such as a coordinate system or a scenario. */
    private Stream<Step.Input> otherInputs(List<Option> options) {
        return options.stream()
                .flatMap(option -> namedFile(parameter(option.key()).type(), option.text()).stream())
                .map(Invocation::input);
    }

    private <T> Optional<Path> namedFile(ValueType<T> type, String text) {
        try {
            return type.file(type.parse(text, site.unit()));
        } catch (InputException unreadable) {
            // A plug-in may propose a value that its own type refuses. Such a value names no file.
            return Optional.empty();
        }
    }

    private static Step.Input input(Path file) {
        return new Step.Input(file.toString(), Checksums.sha256(file));
    }
}
