package org.groundplan.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.site.Layer;
import org.groundplan.site.Option;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Sizes;
import org.groundplan.workspace.StepOptions;

/** The options of a step in the words and units of its wizard. */
record StepSettings(ReportedStep source) {
    private static final int LONGEST_SETTING = 90;

    /** A label and a value for each option whose key passes a test. */
    List<List<String>> pairs(Predicate<String> keys) {
        return source.step().options().stream()
                .filter(option -> keys.test(option.key()))
                .map(option ->
                        List.of(parameter(option.key()).map(StepSettings::label).orElse(option.key()), value(option)))
                .toList();
    }

    /** The value of one option; empty if the step does not have it. */
    Optional<String> value(String key) {
        return source.step().option(key).map(text -> value(new Option(key, text)));
    }

    private Optional<Parameter<?>> parameter(String key) {
        return source.analysis().stream()
                .flatMap(analysis -> Stream.concat(analysis.parameters().stream(), StepOptions.of(analysis).stream()))
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    /** A parameter's label without a leading "Or", which makes sense only after another field of the wizard. */
    private static String label(Parameter<?> parameter) {
        return Words.capitalised(parameter.label().replaceFirst("^Or ", ""));
    }

    private String value(Option option) {
        return parameter(option.key())
                .filter(any -> !option.text().equals(SeededItems.WITHHELD))
                .map(parameter -> value(parameter, option.text()))
                .orElse(option.text());
    }

    private String value(Parameter<?> parameter, String text) {
        Editor editor = parameter.type().editor();
        if (editor instanceof Editor.OneOf list) {
            return list.choices().stream()
                    .filter(choice -> choice.text().equals(text))
                    .map(Editor.Choice::label)
                    .findFirst()
                    .orElse(text);
        }
        if (editor instanceof Editor.Flag) {
            return Boolean.parseBoolean(text) ? "Yes" : "No";
        }
        if (editor instanceof Editor.FilePath) {
            return Appendix.fileName(text);
        }
        Site site = source.site();
        if (editor instanceof Editor.LayerName) {
            return site.layer(text).map(Layer::title).orElse(text);
        }
        if (parameter.type() instanceof SizeType size) {
            return Sizes.describe(size.parse(text, site.unit()), site.unit());
        }
        Quantity quantity = parameter.quantity(site);
        String unit = parameter.unit(new Arguments(source.step().options(), site));
        if (parameter.type() instanceof NumberType) {
            double number = Numbers.parse(text);
            if (quantity == Quantity.FRACTION) {
                return Numbers.exact(Numbers.significant(100 * number, 8)) + "%";
            }
            return quantity == Quantity.PLAIN
                    ? (Numbers.readable(number) + " " + unit).strip()
                    : quantity.format(number, site.unit());
        }
        return text.length() > LONGEST_SETTING
                ? text.substring(0, LONGEST_SETTING) + "… (in full in the commands)"
                : (text + " " + unit).strip();
    }
}
