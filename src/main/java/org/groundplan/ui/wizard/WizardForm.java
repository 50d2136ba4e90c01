package org.groundplan.ui.wizard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Option;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.ui.common.TypedNumbers;
import org.groundplan.workspace.Replacement;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.StepOptions;

/** The texts in a wizard's fields, what is wrong with them, and what a run would replace. It holds no controls. */
final class WizardForm {
    /** What stands between the values of a repeated parameter in its one field. */
    static final String BETWEEN_VALUES = " | ";

    private final Analysis analysis;
    private final Supplier<Site> site;
    private final Map<String, StringProperty> texts = new LinkedHashMap<>();

    /**
     * For each field that follows an assumption, the text that the form last put in it. A field whose text differs has
     * been changed by the user, and is left alone.
     */
    private final Map<String, String> followed = new LinkedHashMap<>();

    /** The assumption that each field last stood for. A value that was meant for one analyte must not pass to another. */
    private final Map<String, MetadataKey<?>> stoodFor = new HashMap<>();

    private Replacement previewed = Replacement.NONE;
    private Optional<Boolean> keepChosen = Optional.empty();
    private boolean following;

    /**
     * Starts each field from the options given, else from the site's assumption, its value in the last run, its suggestion or
     * its default. The option {@link StepOptions#USE_ASSUMPTIONS}, turned off, leaves the assumptions out.
     */
    WizardForm(Analysis analysis, Supplier<Site> site, List<Option> given) {
        this.analysis = analysis;
        this.site = site;
        boolean assumes = !given.contains(StepOptions.WITHOUT_ASSUMPTIONS);
        for (Parameter<?> parameter : analysis.parameters()) {
            String text = given.stream()
                    .filter(option -> option.key().equals(parameter.key()))
                    .map(Option::text)
                    .collect(Collectors.joining(BETWEEN_VALUES));
            texts.put(parameter.key(), new SimpleStringProperty(text.isEmpty() ? initialText(parameter) : text));
            if (text.isEmpty() && assumes && parameter.canBeAssumed()) {
                followed.put(parameter.key(), initialText(parameter));
            }
        }
        for (Parameter<?> parameter : analysis.parameters()) {
            parameter
                    .rival()
                    .filter(texts::containsKey)
                    .ifPresent(rival -> makeExclusive(text(parameter.key()), text(rival)));
        }
        followAssumptions();
        onChange(() -> {
            previewed = Replacement.NONE;
            followAssumptions();
        });
    }

    /**
     * Gives each field that the user has left alone the value that is now assumed for it, as is needed when another
     * analyte is chosen.
     */
    void followAssumptions() {
        if (following) {
            return;
        }
        following = true;
        // The second pass is for a field that comes before the one that it depends on.
        for (int pass = 0; pass < 2; pass++) {
            for (Parameter<?> parameter : analysis.parameters()) {
                StringProperty text = text(parameter.key());
                parameter.assumption(arguments()).ifPresent(now -> {
                    MetadataKey<?> before = stoodFor.put(parameter.key(), now);
                    if (before != null && !before.equals(now)) {
                        followed.put(parameter.key(), text.get());
                    }
                });
                if (text.get().equals(followed.get(parameter.key())) && !hasFilledRival(parameter)) {
                    String assumed = parameter
                            .assumedText(arguments())
                            .map(value -> shown(parameter, value))
                            .orElseGet(() -> initialText(parameter));
                    followed.put(parameter.key(), assumed);
                    text.set(assumed);
                }
            }
        }
        following = false;
    }

    /** Whether a field holds a value that came from the site's assumptions, and that it would not have had anyway. */
    boolean isAssumed(Parameter<?> parameter) {
        String text = text(parameter.key()).get();
        return text.equals(followed.get(parameter.key())) && !text.equals(initialText(parameter));
    }

    /** Takes note of what a preview of the present fields would replace. */
    void previewed(Outcome outcome) {
        previewed = Replacement.actual(analysis, site.get(), outcome);
    }

    /** The earlier results that a run would replace, unless they are kept. */
    Replacement replacement() {
        return Replacement.declared(analysis, new Arguments(options(applicable()), site.get()))
                .and(previewed);
    }

    /** Whether the earlier results are to be kept. Until the user chooses, they are if any of them was made by hand. */
    boolean keepsEarlier() {
        return keepChosen.orElseGet(() -> !replacement().handEdited().isEmpty());
    }

    void keepEarlier(boolean keep) {
        keepChosen = Optional.of(keep);
    }

    /**
     * Forgets the previewed replacement and the choice to keep it, since the earlier results may differ on the changed
     * site.
     */
    void siteChanged() {
        previewed = Replacement.NONE;
        keepChosen = Optional.empty();
    }

    Analysis analysis() {
        return analysis;
    }

    Site site() {
        return site.get();
    }

    StringProperty text(String key) {
        return Objects.requireNonNull(texts.get(key), key);
    }

    void onChange(Runnable listener) {
        texts.values().forEach(text -> text.addListener((property, before, now) -> listener.run()));
    }

    /** The texts of all fields, shown or not. */
    Arguments arguments() {
        return new Arguments(options(analysis.parameters()), site.get());
    }

    /** The parameters that have an effect, given the others. */
    List<Parameter<?>> applicable() {
        Arguments arguments = arguments();
        return analysis.parameters().stream()
                .filter(parameter -> parameter.appliesTo(arguments))
                .toList();
    }

    /** What is wrong with each applicable field by itself. */
    List<ParameterException> problems() {
        Arguments arguments = arguments();
        return applicable().stream()
                .flatMap(parameter -> arguments.problem(parameter).stream())
                .toList();
    }

    /** Those of some problems that keep a preview from running. A file to write is asked for only when the step is run. */
    List<ParameterException> blockingAPreview(List<ParameterException> problems) {
        List<String> unnamed = analysis.parameters().stream()
                .filter(parameter ->
                        parameter.namesOutput() && text(parameter.key()).get().isBlank())
                .map(Parameter::key)
                .toList();
        return problems.stream()
                .filter(problem -> !unnamed.contains(problem.key()))
                .toList();
    }

    /** How a field's text is read, if that is not just as it was typed, or if it is a share that could be taken for 1%. */
    Optional<String> reading(Parameter<?> parameter) {
        String typed = text(parameter.key()).get().strip();
        if (typed.equals("1")
                && parameter.type().quantity() == Quantity.FRACTION
                && !typed.equals(shownDefault(parameter))) {
            return Optional.of("100%");
        }
        List<String> read =
                options(List.of(parameter)).stream().map(Option::text).toList();
        return read.stream().allMatch(typed::contains) ? Optional.empty() : Optional.of(String.join("; ", read));
    }

    Request request() {
        Request request = new Request(analysis.id(), options(applicable()));
        Replacement replacement = replacement();
        boolean usual = !keepsEarlier() && replacement.handEdited().isEmpty();
        if (replacement.isEmpty() || usual || !StepOptions.of(analysis).contains(StepOptions.EARLIER)) {
            return request;
        }
        return request.with(
                StepOptions.EARLIER.key(),
                Types.idOf(keepsEarlier() ? StepOptions.Earlier.KEEP : StepOptions.Earlier.REPLACE));
    }

    /** The text that a field has with no assumption: its remembered value, or else its suggestion or its default. */
    private String initialText(Parameter<?> parameter) {
        Optional<String> last = site.get().history().stream()
                .filter(step -> parameter.isRemembered() && step.analysis().equals(analysis.id()))
                .flatMap(step -> step.option(parameter.key()).stream())
                .reduce((earlier, later) -> later);
        return last.or(() -> parameter.suggestion(site.get())).orElseGet(() -> shownDefault(parameter));
    }

    /** The text of a field for a value. A check box that is off has the empty text. */
    private static String shown(Parameter<?> parameter, String value) {
        return parameter.type().editor() instanceof Editor.Flag && !Boolean.parseBoolean(value) ? "" : value;
    }

    private boolean hasFilledRival(Parameter<?> parameter) {
        return analysis.parameters().stream()
                .filter(other -> other.rival().equals(Optional.of(parameter.key()))
                        || parameter.rival().equals(Optional.of(other.key())))
                .anyMatch(other -> !text(other.key()).get().isBlank());
    }

    /**
     * The text of a parameter's default. One that names a unit is converted to the site's, which stands beside the
     * field.
     */
    private String shownDefault(Parameter<?> parameter) {
        String text = parameter.defaultText().orElse("");
        return parameter.type() instanceof NumberType type && text.matches(".*[a-z]")
                ? Numbers.exact(Numbers.significant(type.parse(text, site.get().unit()), 3))
                : text;
    }

    private static void makeExclusive(StringProperty first, StringProperty second) {
        second.set(first.get().isBlank() ? second.get() : "");
        first.addListener((property, before, now) -> second.set(now.isBlank() ? second.get() : ""));
        second.addListener((property, before, now) -> first.set(now.isBlank() ? first.get() : ""));
    }

    private List<Option> options(List<Parameter<?>> parameters) {
        List<Option> options = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            String text = text(parameter.key()).get().strip();
            // A default is not passed on, so that the analysis can tell it from a value that the user chose.
            if (!text.equals(shownDefault(parameter))) {
                String separators = parameter.type().editor() instanceof Editor.FilePath ? "\\|" : "[|;]";
                Stream<String> values =
                        parameter.isRepeated() ? Arrays.stream(text.split(separators, -1)) : Stream.of(text);
                values.filter(value -> !value.isBlank())
                        .forEach(value -> options.add(new Option(
                                parameter.key(),
                                TypedNumbers.tidied(
                                        parameter, value.strip(), site.get().unit()))));
            }
        }
        return options;
    }
}
