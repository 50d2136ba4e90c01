package org.groundplan.ui.common;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;

/**
 * Reads numbers as people type them into fields: "15,000", and "95" or "95%" for a share. A text that its parameter accepts is
 * never changed. Commands stay strict, since a script's author does not see how a number was read.
 */
@Internal
public final class TypedNumbers {
    private static final Pattern GROUPED =
            Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}([, \u00A0\u202F]\\d{3})+(?![\\d,])");
    private static final Pattern PERCENTAGE = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) *(%?)");

    private TypedNumbers() {}

    /** The text that a parameter is given for what was typed. */
    public static String tidied(Parameter<?> parameter, String typed, LengthUnit unit) {
        ValueType<?> type = parameter.type();
        if (!(type.editor() instanceof Editor.Text) || accepts(type, typed, unit)) {
            return typed;
        }
        return Stream.concat(asShare(type, typed, unit).stream(), Stream.of(ungrouped(typed)))
                .filter(text -> accepts(type, text, unit))
                .findFirst()
                .orElse(typed);
    }

    /** A text without the separators between thousands. */
    public static String ungrouped(String text) {
        return GROUPED.matcher(text).replaceAll(number -> number.group().replaceAll("\\D", ""));
    }

    private static Optional<String> asShare(ValueType<?> type, String typed, LengthUnit unit) {
        Matcher number = PERCENTAGE.matcher(typed);
        if (!number.matches()) {
            return Optional.empty();
        }
        if (type.quantity() == Quantity.FRACTION) {
            return Optional.of(number.group(1) + "%");
        }
        boolean isShare =
                !number.group(2).isEmpty() && type.quantity() == Quantity.PLAIN && !accepts(type, "100", unit);
        return Optional.of(new BigDecimal(number.group(1)).movePointLeft(2).toPlainString())
                .filter(any -> isShare);
    }

    private static boolean accepts(ValueType<?> type, String text, LengthUnit unit) {
        try {
            type.parse(text, unit);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }
}
