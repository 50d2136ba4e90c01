package org.groundplan.site;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;

/**
 * What the user has chosen for how a layer is drawn, in its metadata. An entry overrides the layer's {@link Style} and the usual
 * look, so taking it away brings those back. Each is stored as the text of the option that sets it.
 */
@Internal
public final class StyleKeys {
    /** The value of {@link #COLOUR_BY} or {@link #LABEL_BY} that names no column. */
    public static final String NO_COLUMN = "none";

    private static final String PREFIX = "style.";

    public static final MetadataKey<String> COLOUR_BY = MetadataKey.ofText(PREFIX + "colour-by");
    public static final MetadataKey<Ramp> RAMP = choice("ramp", Ramp.class);
    public static final MetadataKey<Boolean> REVERSE = MetadataKey.ofFlag(PREFIX + "reverse");
    public static final MetadataKey<Double> MIN = number("min");
    public static final MetadataKey<Double> MAX = number("max");
    public static final MetadataKey<Boolean> LOG = MetadataKey.ofFlag(PREFIX + "log");
    public static final MetadataKey<List<Double>> BREAKS = numbers("breaks");

    /** The number of classes that each hold as many values. */
    public static final MetadataKey<Integer> CLASSES = MetadataKey.ofInteger(PREFIX + "classes");

    public static final MetadataKey<List<Double>> CONTOURS = numbers("contours");

    /** The name of a {@link Hue} in lower case, or red, green and blue as in #1a7f37. */
    public static final MetadataKey<String> COLOUR = MetadataKey.ofText(PREFIX + "colour");

    public static final MetadataKey<Category.Marker> MARKER = choice("symbol", Category.Marker.class);

    /** In pixels: a point's diameter, or a line's width. */
    public static final MetadataKey<Double> SIZE = number("size");

    public static final MetadataKey<Outline> OUTLINE = choice("outline", Outline.class);
    public static final MetadataKey<Fill> FILL = choice("fill", Fill.class);
    public static final MetadataKey<String> LABEL_BY = MetadataKey.ofText(PREFIX + "label-by");
    public static final MetadataKey<Comparison.View> VIEW = choice("view", Comparison.View.class);

    /** The entries that suit only values of one kind. */
    private static final List<MetadataKey<?>> OF_VALUES = List.of(MIN, MAX, LOG, BREAKS, CONTOURS);

    /** A run of colours from low values to high. */
    public enum Ramp {
        VIRIDIS,
        MAGMA,
        HEAT,
        BLUES,
        GREYS,
        BLUE_RED
    }

    /** How a line or an area's edge is drawn. */
    public enum Outline {
        SOLID,
        DASHED,
        NONE
    }

    /** How an area's inside is drawn. */
    public enum Fill {
        NONE,
        TINT,
        HATCH,
        SOLID
    }

    private StyleKeys() {}

    /** A layer's choices, as the options that would make them. */
    public static List<Option> options(Layer layer) {
        return chosen(layer.metadata(), true).stored().stream()
                .map(entry -> new Option(entry.key().substring(PREFIX.length()), entry.text()))
                .toList();
    }

    /** The layer with none of the user's choices. */
    public static Layer cleared(Layer layer) {
        return layer.withMetadata(chosen(layer.metadata(), false));
    }

    /** A layer that is made again, with the choices for the one that it replaces. A scale is not handed on to other kinds of value. */
    public static Layer inheriting(Layer made, Layer old) {
        Metadata choices = chosen(old.metadata(), true);
        boolean sameValues = Stream.of(ResultKeys.VARIABLE, ResultKeys.STATISTIC, ResultKeys.UNIT)
                .allMatch(key -> old.metadata().find(key).equals(made.metadata().find(key)));
        for (MetadataKey<?> key : sameValues ? List.<MetadataKey<?>>of() : OF_VALUES) {
            choices = choices.without(key);
        }
        return made.withMetadata(choices.withAll(made.metadata()));
    }

    /** The column by which a layer is coloured; empty if there is none. */
    public static Optional<Column> colourColumn(Layer layer) {
        return column(layer, COLOUR_BY, layer.style().colourBy());
    }

    /** The column by which a layer is labelled; empty if there is none. */
    public static Optional<Column> labelColumn(Layer layer) {
        return column(layer, LABEL_BY, layer.style().labelBy());
    }

    private static Optional<Column> column(Layer layer, MetadataKey<String> key, String usual) {
        Optional<String> chosen = layer.metadata().find(key);
        if (!FeatureSearch.hasFeatures(layer.data()) || chosen.equals(Optional.of(NO_COLUMN))) {
            return Optional.empty();
        }
        Table table = layer.data().attributes();
        return chosen.flatMap(table::find).or(() -> table.find(usual));
    }

    private static Metadata chosen(Metadata all, boolean wanted) {
        return Metadata.ofStored(all.stored().stream()
                .filter(entry -> entry.key().startsWith(PREFIX) == wanted)
                .toList());
    }

    private static MetadataKey<Double> number(String key) {
        return MetadataKey.of(PREFIX + key, Double::valueOf, Numbers::exact);
    }

    private static MetadataKey<List<Double>> numbers(String key) {
        return MetadataKey.of(
                PREFIX + key,
                text -> Arrays.stream(text.split(" ", -1)).map(Double::valueOf).toList(),
                values -> values.stream().map(Numbers::exact).collect(Collectors.joining(" ")));
    }

    private static <E extends Enum<E>> MetadataKey<E> choice(String key, Class<E> type) {
        return MetadataKey.of(
                PREFIX + key,
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')),
                value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
