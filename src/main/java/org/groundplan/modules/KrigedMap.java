package org.groundplan.modules;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Shapes;
import org.groundplan.geostat.Predictive;
import org.groundplan.numeric.Normal;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.site.Surface;
import org.locationtech.jts.geom.Geometry;

/** The site's map, with what the step that made it says about its uncertainty. */
public final class KrigedMap {
    private final Site site;
    private final Surface estimate;

    /** The arguments with which it was made. */
    private final Arguments made;

    public KrigedMap(Site site) {
        this.site = site;
        estimate = site.data(Layers.ESTIMATE, Surface.class).orElseThrow();
        made = new Arguments(site.stepOf(Layers.ESTIMATE).map(Step::options).orElse(List.of()), site);
    }

    /** The name of the layer of the probability of exceeding a threshold, by its place among the rising thresholds. */
    public static String probabilityLayer(int threshold) {
        return Layers.PROBABILITY + (threshold == 0 ? "" : "-" + (threshold + 1));
    }

    public Surface estimate() {
        return estimate;
    }

    /** The ground that it was made for. */
    public Geometry ground() {
        Geometry ground = Scope.of(site, Layers.ESTIMATE).on(site);
        return ground.isEmpty() ? Shapes.FACTORY.toGeometry(estimate.envelope()) : ground;
    }

    /** The thresholds of its maps of probability, rising. */
    public List<Double> thresholds() {
        return site.stepOf(Layers.ESTIMATE).stream()
                .flatMap(step -> step.options().stream())
                .filter(option -> option.key().equals("threshold"))
                .map(option -> Numbers.parse(option.text()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The value that is not exceeded with a probability. */
    public Raster percentile(double probability) {
        double score = Normal.quantile(probability);
        Predictive predictive = Interpolation.predictive(made);
        Raster variance = variance();
        return new Raster(
                variance.grid(),
                cell -> predictive.atScore(estimate.raster().value(cell), variance.value(cell), score));
    }

    /** The probability of exceeding a threshold: the map's own for that threshold if it has one. */
    public Raster exceeding(double threshold) {
        int own = thresholds().indexOf(threshold);
        Optional<Surface> mapped = own < 0 ? Optional.empty() : site.data(probabilityLayer(own), Surface.class);
        if (mapped.isPresent()) {
            return mapped.get().raster();
        }
        Predictive predictive = Interpolation.predictive(made);
        Raster variance = variance();
        return new Raster(
                variance.grid(),
                cell -> predictive.exceeding(estimate.raster().value(cell), variance.value(cell), threshold));
    }

    private Raster variance() {
        if (made.get(Interpolation.METHOD) == Interpolation.Method.INDICATOR) {
            throw new InputException("An indicator map knows only the chance of exceeding "
                    + Words.list(thresholds().stream().map(Numbers::readable).toList(), "or")
                    + ". Use that threshold with the rule of probability, or krige by another method.");
        }
        return site.data(Layers.VARIANCE, Surface.class)
                .map(Surface::raster)
                .filter(raster -> raster.grid().equals(estimate.raster().grid()))
                .orElseThrow(() -> new InputException(
                        "This needs the map's variance, which only kriging gives. Make the map again by kriging."));
    }
}
