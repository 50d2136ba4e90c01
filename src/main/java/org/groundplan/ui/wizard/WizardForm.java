package org.groundplan.ui.wizard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.core.Numbers;
import org.groundplan.site.Option;
import org.groundplan.site.Site;
import org.groundplan.workspace.Request;

/** The texts in a wizard's fields, and what is wrong with them. It holds no controls. */
final class WizardForm {
    /** What stands between the values of a repeated parameter in its one field. */
    static final String BETWEEN_VALUES = " | ";

    private final Analysis analysis;
    private final Supplier<Site> site;
    private final Map<String, StringProperty> texts = new LinkedHashMap<>();

    /** Starts each field from the options given, else its suggestion, else its default. */
    WizardForm(Analysis analysis, Supplier<Site> site, List<Option> given) {
        this.analysis = analysis;
        this.site = site;
        for (Parameter<?> parameter : analysis.parameters()) {
            String text = given.stream()
                    .filter(option -> option.key().equals(parameter.key()))
                    .map(Option::text)
                    .collect(Collectors.joining(BETWEEN_VALUES));
            String usual = parameter.suggestion(site.get()).orElseGet(() -> shownDefault(parameter));
            texts.put(parameter.key(), new SimpleStringProperty(text.isEmpty() ? usual : text));
        }
        for (Parameter<?> parameter : analysis.parameters()) {
            parameter
                    .rival()
                    .filter(texts::containsKey)
                    .ifPresent(rival -> keepApart(text(parameter.key()), text(rival)));
        }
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

    Request request() {
        return new Request(analysis.id(), options(applicable()));
    }

    /** A default that names a unit is shown in the site's, which stands beside its field. */
    private String shownDefault(Parameter<?> parameter) {
        String text = parameter.defaultText().orElse("");
        return parameter.type() instanceof NumberType type && text.matches(".*[a-z]")
                ? Numbers.exact(Numbers.significant(type.parse(text, site.get().unit()), 3))
                : text;
    }

    private static void keepApart(StringProperty first, StringProperty second) {
        second.set(first.get().isBlank() ? second.get() : "");
        first.addListener((property, before, now) -> second.set(now.isBlank() ? second.get() : ""));
        second.addListener((property, before, now) -> first.set(now.isBlank() ? first.get() : ""));
    }

    private List<Option> options(List<Parameter<?>> parameters) {
        List<Option> options = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            String text = text(parameter.key()).get().strip();
            // A default is left unsaid, so that the analysis can tell it from a choice.
            if (!text.equals(shownDefault(parameter))) {
                String separators = parameter.type().editor() instanceof Editor.FilePath ? "\\|" : "[|;]";
                Stream<String> values =
                        parameter.isRepeated() ? Arrays.stream(text.split(separators, -1)) : Stream.of(text);
                values.filter(value -> !value.isBlank())
                        .forEach(value -> options.add(new Option(parameter.key(), value.strip())));
            }
        }
        return options;
    }
}
