package org.groundplan.modules.common.parameters;

import java.util.List;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Internal;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.survey.Position;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;

/** Parameters and kinds of value that several modules use. */
@Internal
public final class SharedParameters {
    /** A short label, such as a unit, that follows a number in sentences and legends. */
    public static final ValueType<String> SHORT_TEXT =
            Types.of("TEXT", new Editor.Text(), SharedParameters::shortText, text -> text);

    /** An EPSG code or a .prj file. Its text is only checked here, because resolving a code takes seconds. */
    public static final ValueType<String> SYSTEM = Types.nameOrFile(
            Types.of("EPSG:N|FILE.prj", new Editor.SystemPicker(), SharedParameters::systemText, text -> text));

    public static final Editor.FileKind TABLES =
            new Editor.FileKind("Tables", List.of("csv", "txt", "tsv", "dat", "xyz", "xlsx", "cog", "anomaly", "ano"));

    /** The value of {@link #SYSTEM} that says that a file's coordinates are already in the site's system. */
    public static final String SITE_SYSTEM = "site";

    public static final Parameter<String> LAYER_IN_FILE = Parameter.of(
                    "layer", "Layer or sheet", Types.text("TEXT", new Editor.Suggested()))
            .help(
                    "Needed only if several could be meant. To read layers together, put commas between them, or say \"all\".")
            .advanced()
            .build();

    /** A latitude and a longitude, in any usual notation. */
    public static final ValueType<Position> POSITION = Types.sampled(
            Types.lengthy(Types.of("'LAT, LON'", new Editor.Text(), Position::parse, Position::text)),
            "38.45, -104.8  or  38°27'N 104°48'W");

    /** A length that may be zero. */
    public static final NumberType GAP = NumberType.of(Quantity.LENGTH).atLeast(0);

    public static final Parameter<Double> CELL = Parameter.of("cell", "Cell size", NumberType.LENGTH)
            .help("The side of a cell of the map.")
            .build();

    public static final Parameter<Integer> SEED = Parameter.of(
                    "seed", "Random seed", Types.integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
            .help("The same number gives the same random numbers, and so the same result.")
            .byDefault("1")
            .advanced()
            .build();

    private SharedParameters() {}

    /**
     * The system that a value of the type {@link #SYSTEM} names.
     *
     * @throws InputException if the text is neither a known code nor a readable file that holds a coordinate system
     */
    public static Crs system(String text, Site site) {
        return text.equals(SITE_SYSTEM) ? Crs.of(site) : Crs.named(text);
    }

    private static String systemText(String text) {
        if (Crs.isCode(text) || text.equals(SITE_SYSTEM)) {
            return text.strip();
        }
        Crs.named(text);
        return InputFiles.path(text).toString();
    }

    private static String shortText(String text) {
        if (text.isBlank() || text.strip().length() > 20 || text.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("It must be one line of 1 to 20 characters.");
        }
        return text.strip();
    }
}
