package org.groundplan.modules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geostat.Observations;
import org.groundplan.site.Column;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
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

    /** Chooses the data by {@link #WINDOW}, {@link #VALUE} and {@link #REACH}. */
    public static MappedData of(Site site, Arguments arguments, Outcome.Builder findings, Progress progress) {
        if (usesSamples(arguments)) {
            return ofSamples(site, arguments, findings);
        }
        SiteWindows windows = SiteWindows.of(site, arguments, findings, progress);
        Observations observations = Observations.of(windows.windows().centres(), windows.densities());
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
        int[] known = IntStream.range(0, samples.size())
                .filter(i -> Double.isFinite(values.number(i)))
                .toArray();
        if (known.length < samples.size()) {
            findings.warn("Left out " + Numbers.count(samples.size() - known.length, "sample") + " with no "
                    + values.name() + ".");
        }
        if (known.length == 0) {
            throw VALUE.invalid("No sample has a value of " + values.name() + ".");
        }
        Observations observations = Observations.of(
                samples.locations().select(known), values.select(known).numbers());
        if (observations.merged() > 0) {
            findings.warn(
                    "Merged " + Numbers.count(observations.merged(), "sample") + " into others at the same place.");
        }
        findings.choices(VALUE, names).count("samples", "Samples", observations.size());
        return new MappedData(observations, values.name(), Quantity.PLAIN, Optional.empty());
    }

    /** Whether these arguments choose the samples. */
    public static boolean usesSamples(Arguments arguments) {
        return arguments.site().has(Layers.SAMPLES)
                && !(arguments.has(WINDOW) && Need.SURVEY.isMet().test(arguments.site()));
    }

    /** The layers that a result from these data depends on. */
    public List<String> sources() {
        return windows.isPresent() ? Layers.SURVEY_SOURCES : List.of(Layers.BOUNDARY, Layers.SAMPLES);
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
