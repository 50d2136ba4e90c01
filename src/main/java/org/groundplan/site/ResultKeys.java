package org.groundplan.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramText;

/**
 * The keys with which a layer describes itself in its {@link Layer#metadata}. An entry is present only where it applies
 * and is known.
 */
public final class ResultKeys {
    /**
     * The variable that the layer is of. For the samples it is the primary analyte, which commands use unless they are
     * given another.
     */
    public static final MetadataKey<Variable> VARIABLE = MetadataKey.of("variable", Variable::parse, Variable::text);

    /** The unit of the layer's analyte, such as "mg/kg". */
    public static final MetadataKey<String> UNIT = MetadataKey.ofText("unit");

    /** Which statistic of the variable the layer's values are. */
    public static final MetadataKey<Statistic> STATISTIC = MetadataKey.ofEnum("statistic", Statistic.class);

    /**
     * The scale on which the variable was modelled. A map that was made on logarithms holds values that are transformed
     * back.
     */
    public static final MetadataKey<ValueTransform> TRANSFORM =
            MetadataKey.of("transform", ValueTransform::parse, ValueTransform::text);

    /** The method by which the layer was made. */
    public static final MetadataKey<MappingMethod> METHOD = MetadataKey.ofEnum("method", MappingMethod.class);

    /** The variogram with which the layer was made, on the scale of {@link #TRANSFORM}. */
    public static final MetadataKey<Variogram> VARIOGRAM =
            MetadataKey.of("variogram", VariogramText::parse, Variogram::toString);

    /** The thresholds of the variable with which the layer was made, in ascending order. */
    public static final MetadataKey<List<Double>> THRESHOLDS = MetadataKey.of(
            "thresholds",
            text -> Arrays.stream(text.split(" ", -1))
                    .filter(number -> !number.isEmpty())
                    .map(Double::valueOf)
                    .toList(),
            values -> values.stream().map(String::valueOf).collect(Collectors.joining(" ")));

    /** For points or areas that are coloured by a column of texts, how each text is drawn. Earlier ones are drawn over later ones. */
    public static final MetadataKey<List<Category>> CATEGORIES =
            MetadataKey.of("categories", Category::parse, Category::store);

    /** The probability of a {@link Statistic#PERCENTILE}. */
    public static final MetadataKey<Double> LEVEL = MetadataKey.ofNumber("level");

    /** The diameter of the windows in which anomalies were counted to make the layer. */
    public static final MetadataKey<Double> WINDOW = MetadataKey.ofNumber("window");

    /** The part of the site that the layer was made for. */
    public static final MetadataKey<GroundScope> GROUND = MetadataKey.ofEnum("ground", GroundScope.class);

    /**
     * For a random sample, the frame that it was drawn from. What the sample is to show is under the
     * {@link SampleKeys}.
     */
    public static final MetadataKey<SampleFrame> SAMPLE_FRAME =
            MetadataKey.of("sample-frame", SampleFrame::parse, SampleFrame::text);

    /**
     * Whether the layer's places were chosen with no regard to where items lie. Places that were drawn at random within
     * delineated regions, or within other chosen ground, were not.
     */
    public static final MetadataKey<Boolean> CHOSEN_AT_RANDOM = MetadataKey.ofFlag("chosen-at-random");

    /** Whether the layer holds a confidence statement, or the verdict that none can be made. */
    public static final MetadataKey<Boolean> STATEMENT = MetadataKey.ofFlag("statement");

    /** For the target finder's map, its verdict in a sentence or two, apart from any work that the step went on to plan. */
    public static final MetadataKey<String> FINDING = MetadataKey.ofText("finding");

    /** Whether the user drew or changed the layer, so that no analysis could make it again. */
    public static final MetadataKey<Boolean> HAND_EDITED = MetadataKey.ofFlag("hand-edited");

    /** For a result that was edited by hand, the index in the history of the step that had computed it. */
    public static final MetadataKey<Integer> EDITED_FROM = MetadataKey.ofInteger("edited-from");

    /** Whether the layer was made only on the way to another result, and so can be replaced without notice. */
    public static final MetadataKey<Boolean> BY_PRODUCT = MetadataKey.ofFlag("by-product");

    /** Whether the layer holds simulated data, which describe no real ground. */
    public static final MetadataKey<Boolean> SIMULATED = MetadataKey.ofFlag("simulated");

    /**
     * Whether the layer holds survey data that were read from files. If such data were added to simulated ones, the
     * layer is {@link #SIMULATED} too.
     */
    public static final MetadataKey<Boolean> LOADED = MetadataKey.ofFlag("loaded");

    /** The path of the file that the layer was read from, if that was a single file. */
    public static final MetadataKey<String> FILE = MetadataKey.ofText("file");

    /** Whether the user gave the layer its title. */
    public static final MetadataKey<Boolean> RENAMED = MetadataKey.ofFlag("renamed");

    /** The details in brackets at the end of the layer's title. See {@link Layer#qualified}. */
    static final MetadataKey<String> QUALIFIER = MetadataKey.ofText("qualifier");

    /** The usual name of the layer that leads this layer's group. See {@link LayerGroups}. */
    static final MetadataKey<String> GROUP = MetadataKey.ofText("group");

    /** For a layer that was set aside, the name that it had before. */
    static final MetadataKey<String> KEPT_FROM = MetadataKey.ofText("kept-from");

    /** For a layer that was set aside, an id that it shares with those that were set aside with it. */
    static final MetadataKey<String> KEPT_SET = MetadataKey.ofText("kept-set");

    private ResultKeys() {}
}
