package org.groundplan.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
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
    private final List<String> ignored = new ArrayList<>();

    Invocation(Analysis analysis, Site site, List<Option> options) {
        this.analysis = analysis;
        this.site = site;
        Optional<Need> unmet = Need.firstUnmet(analysis, site);
        if (unmet.isPresent()) {
            throw new InputException("\"" + analysis.title() + "\" needs "
                    + unmet.get().what() + ". Run \"" + unmet.get().command() + "\" first.");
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
            given.problem(parameter).ifPresent(problem -> {
                throw problem;
            });
        }
        arguments = new Arguments(used, site);
    }

    Optional<Outcome> preview(Progress progress) {
        return analysis.preview(site, arguments, progress);
    }

    /** Runs the analysis. If it changed the site, the outcome's site has the step in its history. */
    @SuppressWarnings("ReferenceEquality") // Handing back the very same site is how an analysis says "no change".
    Outcome run(Progress progress) {
        // Summing a large file takes a while, which a second core can spend meanwhile.
        CompletableFuture<List<Step.Input>> inputs = CompletableFuture.supplyAsync(this::inputs);
        Outcome result = analysis.run(site, arguments, progress);
        Outcome.Builder findings = Outcome.builder().include(result);
        ignored.forEach(findings::warn);
        Outcome outcome = findings.build(result.site(), result.summary());
        if (outcome.site() == site) {
            return outcome;
        }
        List<Option> options = recorded(outcome);
        Step step = new Step(
                analysis.id(),
                options,
                proposed(outcome),
                Stream.concat(inputs.join().stream(), otherInputs(options)).toList(),
                outcome.summary(),
                outcome.warnings(),
                Version.current(),
                outcome.site().layers().stream()
                        .filter(layer -> layer.origin().isPending())
                        .map(Layer::name)
                        .toList(),
                Findings.of(outcome.figures(), outcome.listings(), outcome.charts(), outcome.site()));
        return outcome.withSite(keepingLooks(outcome.site()).recording(step));
    }

    private Parameter<?> parameter(String key) {
        return analysis.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + analysis.id() + "\" has no option --" + key + "."));
    }

    private List<Option> recorded(Outcome outcome) {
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
                .flatMap(option -> Companions.with(Path.of(option.text())).stream())
                .map(Invocation::input)
                .toList();
    }

    /** The files of parameters that take either a name or a file, such as a coordinate system or a scenario. */
    private Stream<Step.Input> otherInputs(List<Option> options) {
        return options.stream()
                .filter(option -> parameter(option.key()).type().placeholder().contains("|FILE"))
                .map(option -> new File(option.text()))
                .filter(file -> file.isAbsolute() && file.isFile())
                .map(file -> input(file.toPath()));
    }

    private static Step.Input input(Path file) {
        return new Step.Input(file.toString(), Checksums.sha256(file));
    }

    /** A layer that is made again keeps the opacity that the user gave it, and its title if the user renamed it. */
    private Site keepingLooks(Site changed) {
        Site kept = changed;
        for (Layer layer : changed.layers()) {
            Optional<Layer> before = site.layer(layer.name());
            if (layer.origin().isPending()
                    && before.isPresent()
                    && !changed.history().isEmpty()) {
                Layer restyled = layer.withStyle(
                        layer.style().withOpacity(before.get().style().opacity()));
                kept = kept.with(
                        wasRenamed(before.get())
                                ? restyled.withTitle(before.get().title())
                                : restyled);
            }
        }
        return kept;
    }

    private boolean wasRenamed(Layer layer) {
        return site.history().stream().anyMatch(step -> step.option("title").equals(Optional.of(layer.title())));
    }
}
