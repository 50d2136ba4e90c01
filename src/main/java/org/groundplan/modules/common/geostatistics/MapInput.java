package org.groundplan.modules.common.geostatistics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.analysis.data.SurveyWindows;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.LastResult;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.simulation.VerticalRatio;
import org.groundplan.io.table.ColumnNames;
import org.groundplan.site.Analytes;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Column;
import org.groundplan.site.GroundScope;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.ValueTransform;
import org.groundplan.site.Variable;
import org.groundplan.survey.WindowDensities;
import org.locationtech.jts.geom.Envelope;

/**
 * What a variogram or a map is made from: the window densities when a window is given, else the site's samples, else its
 * survey with a proposed window.
 *
 * @param transform the scale that the observations are on
 * @param windows present if the values are window densities
 */
@Internal
public record MapInput(
        Observations observations, Variable variable, ValueTransform transform, Optional<SurveyWindows> windows) {
    public static final Parameter<Double> WINDOW = SurveyParameters.WINDOW.toBuilder()
            .onlyIf(arguments -> Need.SURVEY.isMet().test(arguments.site()))
            .build();

    public static final Parameter<String> VALUE = Parameter.of("value", "Analyte", Types.COLUMN)
            .help("The column of the samples to map.")
            .assumed(AssumptionKeys.ANALYTE)
            .onlyIf(MapInput::usesSamples)
            .build();

    public static final Parameter<Double> REACH = SurveyParameters.REACH.toBuilder()
            .onlyIf(arguments -> !usesSamples(arguments))
            .build();

    public static final Parameter<Double> VERTICAL = Parameter.of(
                    "vertical-ratio",
                    "Vertical anisotropy ratio",
                    NumberType.ANY.atLeast(1e-6).atMost(1000))
            .help(
                    "For samples with depths: the vertical range divided by the horizontal range. At 0.02, one metre down counts as much as fifty across. By default, it is fitted to the samples if they allow that, and else 1.")
            .onlyIf(arguments -> usesSamples(arguments) && hasDepths(arguments.site()))
            .build();
    public static final Parameter<String> STRING = Parameter.of("string", "String column", Types.TEXT)
            .help(
                    "The column that says which line or borehole a sample is on. Without one, all samples are one string.")
            .build();

    /** The last proposal is kept, since every part of an analysis asks for it. */
    private static final LastResult<Points, Optional<Double>> LAST_RATIO = new LastResult<>();

    /**
     * Chooses the data by {@link #WINDOW}, {@link #VALUE} and {@link #REACH}.
     *
     * @throws InputException as {@link #ofSamples} or {@link SurveyWindows#of} does
     */
    public static MapInput of(Site site, Arguments arguments, Outcome.Builder findings, Progress progress) {
        if (usesSamples(arguments)) {
            return ofSamples(site, arguments, findings);
        }
        return of(SurveyWindows.of(site, arguments, findings, progress));
    }

    /** The densities of some windows, per acre or hectare. */
    public static MapInput of(SurveyWindows windows) {
        Observations densities = windows.windows().observations(windows.unit().squaresPerArea());
        return new MapInput(densities, Variable.ANOMALY_DENSITY, ValueTransform.NONE, Optional.of(windows));
    }

    /** The variable that some arguments choose; empty if they name an analyte that the samples lack. */
    public static Optional<Variable> variable(Arguments arguments) {
        if (!usesSamples(arguments)) {
            return Optional.of(Variable.ANOMALY_DENSITY);
        }
        return arguments.has(VALUE)
                ? Analytes.named(arguments.site(), arguments.get(VALUE))
                : Analytes.primary(arguments.site());
    }

    /** Ties a parameter to an assumption about whichever variable the other arguments choose. */
    public static <T> Function<Arguments, Optional<MetadataKey<T>>> ofVariable(Function<Variable, MetadataKey<T>> key) {
        return arguments -> variable(arguments).map(key);
    }

    /** The unit of the variable that some arguments choose; empty for an analyte whose unit has not been stated. */
    public static Optional<String> unit(Arguments arguments) {
        return variable(arguments).flatMap(variable -> Analytes.unit(arguments.site(), variable));
    }

    /**
     * Makes a parameter a threshold of the variable that the other arguments choose. It starts from the threshold that
     * the site assumes for that variable, and shows its unit.
     */
    public static Parameter.Builder<Double> threshold(Parameter.Builder<Double> parameter) {
        return parameter.assumed(ofVariable(AssumptionKeys::thresholdOf)).unit(MapInput::unit);
    }

    /** What the values are, such as "anomaly density" or "the logarithm of lead". */
    public String name() {
        return transform.describe(variable);
    }

    public Quantity quantity() {
        return transform.equals(ValueTransform.NONE) ? variable.quantity() : Quantity.PLAIN;
    }

    /** The metadata of every result from these data: the variable and its unit, the window, and the ground. */
    public Metadata metadata(Arguments arguments) {
        return Analytes.describing(arguments.site(), variable)
                .withAny(ResultKeys.WINDOW, windows.map(SurveyWindows::diameter))
                .with(ResultKeys.GROUND, arguments.get(SurveyParameters.GROUND));
    }

    /**
     * The site's samples of the analyte named by {@link #VALUE}, or else of the primary analyte. Samples with no value,
     * or off the ground analysed, are left out with a warning.
     *
     * @throws ParameterException if the samples lack the analyte or the string column, or none with a value lies on
     *     that ground
     */
    public static MapInput ofSamples(Site site, Arguments arguments, Outcome.Builder findings) {
        Points samples = Layers.points(site, Layers.SAMPLES);
        List<String> names = Analytes.of(site).stream().map(Variable::name).toList();
        String name = findings.givenOrProposed(
                arguments,
                VALUE,
                () -> Analytes.primary(site).map(Variable::name).orElse(""));
        Variable analyte = Analytes.named(site, name)
                .orElseThrow(() -> VALUE.invalid("The samples have no numbers called \"" + name + "\". They have "
                        + Words.list(names, "and") + "."));
        Column values = samples.attributes().column(analyte.name());
        int[] measured = IntStream.range(0, samples.size())
                .filter(i -> Double.isFinite(values.number(i)))
                .toArray();
        if (measured.length < samples.size()) {
            findings.warn("Left out " + Numbers.count(samples.size() - measured.length, "sample") + " with no "
                    + values.name() + ".");
        }
        if (measured.length == 0) {
            throw VALUE.invalid("No sample has a value of " + values.name() + ".");
        }
        int[] known = onAnalysedGround(measured, samples.locations(), arguments, findings);
        Observations observations = Observations.of(
                stretched(samples.locations().select(known), arguments),
                values.select(known).numbers(),
                strings(samples.attributes().select(known), arguments));
        if (observations.merged() > 0) {
            findings.warn(
                    "Merged " + Numbers.count(observations.merged(), "sample") + " into others at the same place.");
        }
        if (hasDepths(site) && !arguments.has(VERTICAL)) {
            findings.resolved(VERTICAL, verticalRatio(arguments));
            if (proposedRatio(arguments).isEmpty()) {
                findings.warn(
                        "A step down counts the same as a step across. Soil usually changes much faster with depth, but these samples do not show how much, so say it (--vertical-ratio).");
            }
        }
        if (hasDepths(site)) {
            findings.figure("verticalRatio", "Vertical anisotropy ratio", verticalRatio(arguments), Quantity.PLAIN);
        }
        findings.choices(VALUE, names).count("samples", "Samples", observations.size());
        return new MapInput(observations, analyte, ValueTransform.NONE, Optional.empty());
    }

    /** Whether the site's samples lie at more than one depth. */
    public static boolean hasDepths(Site site) {
        Locations places = Layers.points(site, Layers.SAMPLES).locations();
        return IntStream.range(0, places.size()).anyMatch(i -> places.depth(i) != places.depth(0));
    }

    /** Places with their depths stretched by {@link #VERTICAL}, as those of the observations are. */
    public static Locations stretched(Locations places, Arguments arguments) {
        return places.deepened(1 / verticalRatio(arguments));
    }

    /** The ratio that {@link #VERTICAL} gives, else the one that the samples support, else 1. */
    public static double verticalRatio(Arguments arguments) {
        return arguments.find(VERTICAL).or(() -> proposedRatio(arguments)).orElse(1.0);
    }

    private static Optional<Double> proposedRatio(Arguments arguments) {
        Points samples = Layers.points(arguments.site(), Layers.SAMPLES);
        return variable(arguments)
                .filter(variable -> variable.isAnalyte() && hasDepths(arguments.site()))
                .flatMap(analyte -> LAST_RATIO.get(
                        new Points(
                                samples.locations(),
                                Table.of(samples.attributes().column(analyte.name()))),
                        () -> {
                            Column values = samples.attributes().column(analyte.name());
                            int[] known = IntStream.range(0, samples.size())
                                    .filter(i -> Double.isFinite(values.number(i)))
                                    .toArray();
                            return VerticalRatio.propose(Observations.of(
                                    samples.locations().select(known),
                                    values.select(known).numbers()));
                        }));
    }

    private static int[] onAnalysedGround(
            int[] indices, Locations places, Arguments arguments, Outcome.Builder findings) {
        GroundScope scope = arguments.get(SurveyParameters.GROUND);
        Ground nuisance =
                new Ground(Layers.areas(arguments.site(), Layers.NUISANCE).union());
        int[] kept = Arrays.stream(indices)
                .filter(i -> scope == GroundScope.EVERYTHING
                        || nuisance.contains(places.x(i), places.y(i)) == (scope == GroundScope.NUISANCE_ONLY))
                .toArray();
        if (kept.length == 0) {
            throw SurveyParameters.GROUND.invalid("No sample lies there.");
        }
        if (kept.length < indices.length) {
            findings.warn("Left out " + Numbers.count(indices.length - kept.length, "sample")
                    + " outside the ground analysed.");
        }
        return kept;
    }

    private static IntUnaryOperator strings(Table attributes, Arguments arguments) {
        List<String> names = attributes.columns().stream().map(Column::name).toList();
        Optional<Column> column = arguments
                .find(STRING)
                .map(name -> attributes
                        .find(name)
                        .orElseThrow(() -> STRING.invalid("The samples have no column \"" + name + "\".")))
                .or(() -> ColumnNames.find(names, ColumnNames.Role.LINE).stream()
                        .findFirst()
                        .map(attributes.columns()::get));
        Map<String, Integer> numbers = new HashMap<>();
        return row -> column.map(ids -> numbers.computeIfAbsent(ids.text(row), id -> numbers.size()))
                .orElse(0);
    }

    /** Whether each value is above a threshold, as 1 or 0. */
    public MapInput indicator(double threshold) {
        return new MapInput(
                observations.map(value -> value > threshold ? 1 : 0), variable, ValueTransform.INDICATOR, windows);
    }

    /** The natural logarithms of the values plus an offset, which must make them all positive. */
    public MapInput logarithms(double offset) {
        ValueTransform logarithm = ValueTransform.logarithm(offset);
        return new MapInput(observations.map(logarithm.predictive()::forward), variable, logarithm, windows);
    }

    /** Whether these arguments choose the samples. */
    public static boolean usesSamples(Arguments arguments) {
        return arguments.site().has(Layers.SAMPLES)
                && !(arguments.has(WINDOW) && Need.SURVEY.isMet().test(arguments.site()));
    }

    /** The layers that a result from these data depends on. */
    public List<String> sources() {
        return windows.isPresent() ? Layers.SURVEY_SOURCES : List.of(Layers.BOUNDARY, Layers.NUISANCE, Layers.SAMPLES);
    }

    /** What the variance of the values measures. */
    public Quantity squared() {
        return quantity() == Quantity.DENSITY ? Quantity.DENSITY_SQUARED : Quantity.PLAIN;
    }

    /** The number of observations in words, such as "808 windows" or "155 samples". */
    public String count() {
        return Numbers.count(observations.size(), windows.isPresent() ? "window" : "sample");
    }

    /** The site with the windows as a hidden layer, if the data are windows. */
    public Site addTo(Site site) {
        return windows.map(made -> site.with(made.byProduct())).orElse(site);
    }

    /**
     * A cell size for the map. For windows it is VSP's, a sixth of the diameter; for samples it is a round size that
     * gives about 10,000 cells.
     */
    public double proposeCell(Envelope extent) {
        return windows.map(made -> made.diameter() / WindowDensities.STEPS_IN_A_WINDOW)
                .orElseGet(() -> Numbers.roundStep(Math.sqrt(extent.getArea()) / 150));
    }

    /** A label with the unit of the observations, which they have only on the scale on which they were measured. */
    public String labelled(Site site, String label) {
        return transform.equals(ValueTransform.NONE) ? Analytes.labelled(site, variable, label) : label;
    }

    /** That unit with a space before it, as it follows a number; empty if there is none. */
    public String unitAfterNumber(Site site) {
        return Analytes.unit(site, variable)
                .filter(any -> variable.isAnalyte() && transform.equals(ValueTransform.NONE))
                .map(unit -> " " + unit)
                .orElse("");
    }
}
