package org.groundplan.modules;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Numbers;
import org.groundplan.io.crs.Crs;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.Survey;

/** Parameters and kinds of value that several modules use. */
public final class CommonParameters {
    /** An EPSG code or a .prj file. Its text is only checked here, because resolving a code takes seconds. */
    public static final ValueType<String> SYSTEM =
            Types.of("EPSG:N|FILE.prj", new Editor.SystemPicker(), CommonParameters::systemText, text -> text);

    public static final Editor.FileKind TABLES =
            new Editor.FileKind("Tables", List.of("csv", "txt", "tsv", "dat", "xyz", "xlsx", "cog", "anomaly", "ano"));

    /** What to write for the system of a file whose coordinates are to be taken as they are. */
    public static final String SITE_SYSTEM = "site";

    public static final Parameter<String> LAYER_IN_FILE = Parameter.of("layer", "Layer or sheet", Types.TEXT)
            .help("Needed only if the file holds several.")
            .advanced()
            .build();

    /** A length that may be zero. */
    public static final NumberType GAP = NumberType.of(Quantity.LENGTH).atLeast(0);

    public static final Parameter<Double> REACH = Parameter.of(
                    "reach",
                    "Anomaly reach, in widths",
                    NumberType.ANY.atLeast(0.5).atMost(1000))
            .help("An anomaly farther than this many swath widths from every centre line is left out.")
            .byDefault(Numbers.exact(Survey.DEFAULT_REACH))
            .advanced()
            .build();

    public static final Parameter<Double> WINDOW = Parameter.of("window", "Window diameter", NumberType.LENGTH)
            .help("Anomalies are counted in circles of this size. Larger circles give a smoother map; keep them smaller"
                    + " than the target areas that you seek.")
            .build();

    public static final Parameter<Double> CELL = Parameter.of("cell", "Cell size", NumberType.LENGTH)
            .help("The side of a cell of the map.")
            .build();

    public static final Parameter<Integer> SEED = Parameter.of(
                    "seed", "Seed", Types.integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
            .help("The same seed gives the same random numbers, and so the same result.")
            .byDefault("1")
            .advanced()
            .build();

    private CommonParameters() {}

    /** The text of an argument in the latest step of an analysis, for a wizard to start from. */
    public static Function<Site, Optional<String>> lastUsed(String analysis, String key) {
        return site -> site.history().stream()
                .filter(step -> step.analysis().equals(analysis))
                .flatMap(step -> step.option(key).stream())
                .reduce((earlier, later) -> later);
    }

    /** The system that a value of the type {@link #SYSTEM} names. */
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
}
