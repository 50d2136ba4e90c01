package org.groundplan.modules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.Observations;
import org.groundplan.io.table.ColumnNames;
import org.groundplan.site.Column;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.WindowDensities;
import org.locationtech.jts.geom.Envelope;

/**
 * What a variogram or a map is made from: the window densities when a window is given, else the site's samples, else its
 * survey with a proposed window.
 *
 * @param name what the values are, such as "anomaly density" or an analyte
 * @param windows present if the values are window densities
 */
public record MappedData(Observations observations, String name, Quantity quantity, Optional<SiteWindows> windows) {
    public static final Parameter<Double> WINDOW = CommonParameters.WINDOW.toBuilder()
            .onlyIf(arguments -> Need.SURVEY.isMet().test(arguments.site()))
            .build();

    public static final Parameter<String> VALUE = Parameter.of("value", "Analyte", Types.COLUMN)
            .help("The column of the samples to map.")
            .onlyIf(MappedData::usesSamples)
            .build();

    public static final Parameter<Double> REACH = CommonParameters.REACH.toBuilder()
            .onlyIf(arguments -> !usesSamples(arguments))
            .build();

    public static final Parameter<Double> VERTICAL = Parameter.of(
                    "vertical-ratio",
                    "Range down ÷ across",
                    NumberType.ANY.atLeast(1e-6).atMost(1000))
            .help("For samples with depths. At 0.02, one metre down counts as much as fifty across.")
            .byDefault("1")
            .onlyIf(arguments -> usesSamples(arguments) && hasDepths(arguments.site()))
            .build();
    public static final Parameter<String> STRING = Parameter.of("string", "String column", Types.TEXT)
            .help(
                    "The column that says which line or borehole a sample is on. Without one, all samples are one string.")
            .build();

    /** Chooses the data by {@link #WINDOW}, {@link #VALUE} and {@link #REACH}. */
    public static MappedData of(Site site, Arguments arguments, Outcome.Builder findings, Progress progress) {
        if (usesSamples(arguments)) {
            return ofSamples(site, arguments, findings);
        }
        SiteWindows windows = SiteWindows.of(site, arguments, findings, progress);
        Observations observations = windows.windows().observations(site.unit().squaresPerArea());
        return new MappedData(observations, "anomaly density", Quantity.DENSITY, Optional.of(windows));
    }

    /** The site's samples of the analyte named by {@link #VALUE}. */
    public static MappedData ofSamples(Site site, Arguments arguments, Outcome.Builder findings) {
        Points samples = Layers.points(site, Layers.SAMPLES);
        List<Column> analytes = samples.attributes().columns().stream()
                .filter(Column::isNumeric)
                .toList();
        List<String> names = analytes.stream().map(Column::name).toList();
        String name = findings.givenOrProposed(
                arguments, VALUE, () -> site.require(Layers.SAMPLES).style().colourBy());
        Column values = analytes.stream()
                .filter(column -> names.contains(name)
                        ? column.name().equals(name)
                        : column.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> VALUE.invalid("The samples have no numbers called \"" + name + "\". They have "
                        + Words.list(names, "and") + "."));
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
            findings.warn(
                    "A step down counts the same as a step across. Soil usually changes much faster with depth: say how much (--vertical-ratio).");
        }
        findings.choices(VALUE, names).count("samples", "Samples", observations.size());
        return new MappedData(observations, values.name(), Quantity.PLAIN, Optional.empty());
    }

    /** Whether the site's samples lie at more than one depth. */
    public static boolean hasDepths(Site site) {
        Locations places = Layers.points(site, Layers.SAMPLES).locations();
        return IntStream.range(0, places.size()).anyMatch(i -> places.depth(i) != places.depth(0));
    }

    /** Places with their depths stretched by {@link #VERTICAL}, as those of the observations are. */
    public static Locations stretched(Locations places, Arguments arguments) {
        return places.deepened(1 / arguments.get(VERTICAL));
    }

    private static int[] onAnalysedGround(
            int[] indices, Locations places, Arguments arguments, Outcome.Builder findings) {
        Scope scope = arguments.get(Scope.PARAMETER);
        Ground nuisance =
                new Ground(Layers.areas(arguments.site(), Layers.NUISANCE).union());
        int[] kept = Arrays.stream(indices)
                .filter(i -> scope == Scope.EVERYTHING
                        || nuisance.contains(places.x(i), places.y(i)) == (scope == Scope.NUISANCE_ONLY))
                .toArray();
        if (kept.length == 0) {
            throw Scope.PARAMETER.invalid("No sample lies there.");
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
    public MappedData indicator(double threshold) {
        return transformed(value -> value > threshold ? 1 : 0, "the indicator of " + name);
    }

    /** The same data on another scale, such as their logarithms. */
    public MappedData transformed(DoubleUnaryOperator transform, String newName) {
        return new MappedData(observations.map(transform), newName, Quantity.PLAIN, windows);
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
        return quantity == Quantity.DENSITY ? Quantity.DENSITY_SQUARED : Quantity.PLAIN;
    }

    /** Such as "808 windows" or "155 samples". */
    public String count() {
        return Numbers.count(observations.size(), windows.isPresent() ? "window" : "sample");
    }

    /** The site with the windows as a hidden layer, if the data are windows. */
    public Site addTo(Site site) {
        return windows.map(made -> site.with(made.layer().hidden())).orElse(site);
    }

    /** VSP's cell, a sixth of the window; for samples, a round size that gives about 10,000 cells. */
    public double proposeCell(Envelope extent) {
        return windows.map(made -> made.diameter() / WindowDensities.STEPS_IN_A_WINDOW)
                .orElseGet(() -> Numbers.roundStep(Math.sqrt(extent.getArea()) / 150));
    }
}
