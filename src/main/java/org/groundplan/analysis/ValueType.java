package org.groundplan.analysis;

import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;

/** A kind of value, with its locale-free text. Values with a unit are in that of the site. */
public interface ValueType<T> {
    /** Reads a value, or throws {@link InputException} with a sentence that says what is wrong. */
    T parse(String text, LengthUnit unit);

    /** Text that reads back as exactly this value on the same site. */
    String format(T value);

    /** What stands for the value in a command's help, such as "LENGTH". */
    String placeholder();

    /** What the value measures, for the unit beside its field. */
    default Quantity quantity() {
        return Quantity.PLAIN;
    }

    /** What an empty field shows of the form of the text, where that is not plain. */
    default String sample() {
        return "";
    }

    /** The control that the wizard shows. */
    default Editor editor() {
        return new Editor.Text();
    }
}
