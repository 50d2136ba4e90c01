package org.groundplan.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.groundplan.site.Layer;

/** The kinds of control with which a wizard edits a value's text. */
public sealed interface Editor {
    /** A line of text. */
    record Text() implements Editor {}

    /** Several lines of text. */
    record Paragraphs() implements Editor {}

    /**
     * Any number of a list that follows from the site and the other arguments, for a repeated parameter. Leaving the
     * parameter out chooses them all.
     *
     * @param none the text that chooses none
     */
    record Checklist(Function<Arguments, List<Choice>> choices, String none) implements Editor {}

    /** A check box, and on the command line an option without a value. */
    record Flag() implements Editor {}

    /** One of a list. */
    record OneOf(List<Choice> choices) implements Editor {}

    /**
     * A line of text with a list of suggestions, which is fixed or which the preview supplies (see
     * {@link Outcome#choices}).
     *
     * @param usual the fixed suggestions
     * @param whenEmpty the prompt that the empty field shows
     */
    record Suggested(List<String> usual, String whenEmpty) implements Editor {
        /** Makes an editor whose list comes from the preview, and whose empty field says "Automatic". */
        public Suggested() {
            this(List.of(), "Automatic");
        }
    }

    /**
     * One of a list that follows from the site and the other arguments, such as a layer's columns. The text itself is not checked.
     *
     * @param whenEmpty the label of the entry for no choice
     */
    record Dependent(Function<Arguments, List<Choice>> choices, String whenEmpty) implements Editor {}

    /** One of the site's layers that passes a test; for a repeated parameter, any number of them. */
    record LayerName(Predicate<Layer> fits) implements Editor {
        /** The text that chooses no layer at all, where leaving the parameter out would choose the usual ones. */
        public static final String NONE = "none";
    }

    /** A file to read, or to write. */
    record FilePath(List<FileKind> kinds, boolean written) implements Editor {}

    /** A coordinate system. */
    record SystemPicker() implements Editor {}

    /** A variogram's model and numbers. */
    record VariogramModel() implements Editor {}

    /** A shape that can be typed, or drawn on the map. A point's text is "x,y", and that of the others well-known text. */
    record OnMap(Sketch kind) implements Editor {}

    /** What is drawn on the map. */
    enum Sketch {
        POINT,
        LINE,
        POLYGON
    }

    /** An entry of a list: its text in commands, and its label for a person. */
    record Choice(String text, String label) {}

    /** A format, with its extensions in lower case and without the dot. */
    record FileKind(String label, List<String> extensions) {}
}
