package org.groundplan.modules.display;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.site.Areas;
import org.groundplan.site.Category;
import org.groundplan.site.Column;
import org.groundplan.site.Comparison;
import org.groundplan.site.Condition;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Metadata;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Points;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;

/** The choices for how a layer is drawn, each with the entry of the layer's metadata that keeps it. */
final class StyleParameters {
    private static final int MOST_LEVELS = 24;
    private static final List<String> HUES =
            Arrays.stream(Hue.values()).map(Types::idOf).toList();

    static final Parameter<String> LAYER = Parameter.of("layer", "Layer", Types.layer(layer -> true))
            .help("Its name or title.")
            .required()
            .positional()
            .withoutField()
            .build();

    /** The wizard always gives it, since its fields hold the whole style, and so emptying one takes that choice back. */
    static final Parameter<Boolean> RESET = Parameter.of("reset", "Start from the usual style", Types.FLAG)
            .help("Forgets the earlier choices first. Without it, those that you do not give stay.")
            .suggest(site -> Optional.of("true"))
            .withoutField()
            .build();

    static final Setting<String> COLOUR_BY = new Setting<>(
            StyleKeys.COLOUR_BY,
            of("colour-by", "Colour by", column(), FeatureSearch::hasFeatures)
                    .help("A column: numbers get a ramp, and texts a colour each. \"none\" gives one colour."));

    static final Setting<String> LABEL_BY = new Setting<>(
            StyleKeys.LABEL_BY,
            of("label-by", "Labels", column(), FeatureSearch::hasFeatures)
                    .help("A column, or \"none\". Labels show where there is room."));

    static final List<Setting<?>> ALL = List.of(
            new Setting<>(
                    StyleKeys.VIEW,
                    Parameter.of(
                                    "view",
                                    "Show the two maps as",
                                    Types.choice(Comparison.View.class, Comparison.View::label))
                            .help("For the difference of two maps.")
                            .onlyIf(arguments -> layer(arguments).metadata().has(Comparison.BEFORE))),
            COLOUR_BY,
            new Setting<>(
                    StyleKeys.RAMP,
                    ofScale("ramp", "Ramp", named(StyleKeys.Ramp.class))
                            .help("The run of colours from low values to high.")),
            new Setting<>(
                    StyleKeys.MIN, ofScale("min", "Scale from", value()).help("Lower values take the first colour.")),
            new Setting<>(
                    StyleKeys.MAX, ofScale("max", "Scale up to", value()).help("Higher values take the last colour.")),
            new Setting<>(
                    StyleKeys.LOG,
                    ofScale("log", "Logarithmic scale", Types.FLAG).help("Equal steps of colour are equal ratios.")),
            new Setting<>(
                    StyleKeys.REVERSE,
                    ofScale("reverse", "Reverse the ramp", Types.FLAG).help("Runs the colours the other way.")),
            new Setting<>(
                    StyleKeys.BREAKS,
                    ofScale("breaks", "Class breaks", levels())
                            .help("The values at which the colour steps, with spaces between them.")),
            new Setting<>(
                    StyleKeys.CLASSES,
                    ofScale("classes", "Or equal-count classes", Types.integer(2, 12))
                            .help("How many. Their breaks follow the data.")),
            new Setting<>(
                    StyleKeys.CONTOURS,
                    of("contours", "Contours at", levels(), Surface.class::isInstance)
                            .help("The values at which lines are drawn, with spaces between them.")),
            new Setting<>(
                    StyleKeys.COLOUR,
                    of(
                                    "colour",
                                    "Colour",
                                    Types.of(
                                            "COLOUR",
                                            new Editor.Suggested(HUES, "Usual"),
                                            StyleParameters::colour,
                                            text -> text),
                                    FeatureSearch::hasFeatures)
                            .help("One of " + Words.list(HUES, "or") + ", or a code such as #8250df.")),
            new Setting<>(
                    StyleKeys.MARKER,
                    of("symbol", "Symbol", named(Category.Marker.class), Points.class::isInstance)
                            .help("The shape of a point.")),
            new Setting<>(
                    StyleKeys.SIZE,
                    of("size", "Size, in pixels", NumberType.ANY.atLeast(0.2).atMost(40), FeatureSearch::hasFeatures)
                            .help("A point's diameter, or the width of a line or an outline.")),
            new Setting<>(
                    StyleKeys.OUTLINE,
                    of("outline", "Outline", named(StyleKeys.Outline.class), FeatureSearch::hasFeatures)
                            .help("The edge of an area, the rim of a point, or a line.")),
            new Setting<>(
                    StyleKeys.FILL,
                    of("fill", "Fill", named(StyleKeys.Fill.class), Areas.class::isInstance)
                            .help("The inside of an area.")),
            LABEL_BY);

    /** A parameter, and where a layer keeps its value. */
    record Setting<T>(MetadataKey<T> key, Parameter<T> parameter) {
        Setting(MetadataKey<T> key, Parameter.Builder<T> declared) {
            this(key, declared.build());
        }

        Metadata applied(Metadata metadata, Arguments arguments) {
            return metadata.withAny(key, arguments.find(parameter));
        }
    }

    private StyleParameters() {}

    static Layer layer(Arguments arguments) {
        return arguments.site().require(arguments.get(LAYER));
    }

    private static <T> Parameter.Builder<T> of(
            String key, String label, ValueType<T> type, Predicate<LayerData> suits) {
        return Parameter.of(key, label, type)
                .onlyIf(arguments -> suits.test(layer(arguments).data()));
    }

    /** A parameter that applies to a grid, and to features that are coloured by numbers. */
    private static <T> Parameter.Builder<T> ofScale(String key, String label, ValueType<T> type) {
        return Parameter.of(key, label, type).onlyIf(arguments -> {
            Layer layer = layer(arguments);
            if (!FeatureSearch.hasFeatures(layer.data())) {
                return layer.data() instanceof Surface;
            }
            Optional<Column> column = arguments.has(COLOUR_BY.parameter)
                    ? Condition.find(layer.data().attributes(), arguments.get(COLOUR_BY.parameter))
                    : StyleKeys.colourColumn(arguments.isOn(RESET) ? StyleKeys.cleared(layer) : layer);
            return column.filter(Column::isNumeric).isPresent();
        });
    }

    private static ValueType<String> column() {
        return Types.text("COLUMN", new Editor.Dependent(StyleParameters::columns, "Usual"));
    }

    private static List<Editor.Choice> columns(Arguments arguments) {
        LayerData data = layer(arguments).data();
        Stream<Column> columns =
                FeatureSearch.hasFeatures(data) ? data.attributes().columns().stream() : Stream.empty();
        return Stream.concat(
                        Stream.of(new Editor.Choice(StyleKeys.NO_COLUMN, "None")),
                        columns.map(column -> new Editor.Choice(column.name(), column.label())))
                .toList();
    }

    private static <E extends Enum<E>> ValueType<E> named(Class<E> type) {
        return Types.choice(
                type, constant -> Words.capitalised(Types.idOf(constant).replace("-", " to ")));
    }

    private static ValueType<Double> value() {
        return Types.of("NUMBER", new Editor.Text(), StyleParameters::number, Numbers::exact);
    }

    private static ValueType<List<Double>> levels() {
        Function<String, List<Double>> read = text -> {
            if (text.matches(".*\\d,0\\d\\d\\b.*")) {
                throw new InputException("Write the numbers with no thousands separators, like 500 1000 2000.");
            }
            List<Double> values = Arrays.stream(text.strip().split("[\\s,;]+", -1))
                    .map(StyleParameters::number)
                    .distinct()
                    .sorted()
                    .toList();
            if (values.size() > MOST_LEVELS) {
                throw new InputException("Give at most " + MOST_LEVELS + " values.");
            }
            return values;
        };
        return Types.sampled(
                Types.of(
                        "N,N",
                        new Editor.Text(),
                        read,
                        values -> values.stream().map(Numbers::exact).collect(Collectors.joining(" "))),
                "Such as: 50 100 200");
    }

    private static double number(String text) {
        return text.strip().endsWith("%") ? Numbers.parse(text.replace("%", "")) / 100 : Numbers.parse(text);
    }

    private static String colour(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT).replace("gray", "grey");
        if (!HUES.contains(plain) && !plain.matches("#[0-9a-f]{6}")) {
            throw new InputException("It must be " + Words.list(HUES, "or") + ", or a code such as #8250df.");
        }
        return plain;
    }
}
