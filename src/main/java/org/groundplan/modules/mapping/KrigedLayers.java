package org.groundplan.modules.mapping;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.groundplan.geostat.OrdinaryKriging;
import org.groundplan.geostat.Predictions;
import org.groundplan.io.survey.DataFile;
import org.groundplan.io.survey.Placement;
import org.groundplan.io.survey.PointFile;
import org.groundplan.io.survey.XyColumns;
import org.groundplan.io.table.TableFile;
import org.groundplan.io.table.TableHints;
import org.groundplan.modules.CommonParameters;
import org.groundplan.modules.MapCells;
import org.groundplan.modules.MappedData;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Runs the kriging, says what is doubtful about its results, and makes layers of them. */
final class KrigedLayers {
    private final MappedData data;
    private final OrdinaryKriging kriging;
    private final Outcome.Builder findings;
    private final Progress progress;

    KrigedLayers(MappedData data, OrdinaryKriging kriging, Outcome.Builder findings, Progress progress) {
        this.data = data;
        this.kriging = kriging;
        this.findings = findings;
        this.progress = progress;
    }

    /** The estimate and its variance as maps. */
    Outcome onCells(Site site, MapCells cells) {
        int[] inside = cells.inside();
        if (inside.length == 0) {
            throw CommonParameters.CELL.invalid(
                    "No cell of this size has its centre on the site. Choose a smaller one.");
        }
        findings.count("cells", "Cells", inside.length);
        Predictions values = predict(cells.centres());
        warnOfUnsurveyedGround(cells.centres().select(inside));
        Layer variance = Layer.of(
                Layers.VARIANCE, "Kriging variance", cells.surface(values.variances(), data.squared()), Hue.BLUE);
        Layer estimate = Layer.of(
                Layers.ESTIMATE,
                Words.capitalised(data.name()),
                cells.surface(values.estimates(), data.quantity()),
                Hue.BLUE);
        Site mapped = data.addTo(site)
                .with(estimate.from(data.sources()))
                .with(variance.from(data.sources()).hidden())
                .hiding(Layers.ANOMALIES);
        double[] estimates = values.estimates();
        DoubleSummaryStatistics range =
                Arrays.stream(inside).mapToDouble(i -> estimates[i]).summaryStatistics();
        return findings.build(
                mapped,
                "Kriged from " + data.count() + ", the " + data.name() + " runs from "
                        + Numbers.readable(range.getMin()) + " to "
                        + data.quantity().format(range.getMax(), site.unit())
                        + ", with a mean of " + Numbers.readable(range.getAverage()) + ".");
    }

    /** The estimate and its variance at the points in a file. */
    Outcome atPoints(Site site, Path file) {
        DataFile opened = DataFile.open(file, false, TableHints.NONE);
        TableFile table = opened.table();
        Placement placement = new Placement(site, opened.crs());
        XyColumns columns = opened.columns(placement, true);
        Points read = PointFile.anomalies(table, columns, progress, findings::warn);
        Locations places = placement.place(read.locations(), columns.degrees(), table.name(), findings::warn);
        findings.count("cells", "Points", places.size());
        Predictions values = predict(places);
        Table attributes = Table.of(
                Column.ofNumbers("estimate", "Estimate", data.quantity(), values.estimates()),
                Column.ofNumbers("variance", "Variance", data.squared(), values.variances()));
        Layer layer = Layer.of("predictions", "Predictions", new Points(places, attributes), Hue.GREEN);
        return findings.build(
                data.addTo(site).with(layer.colouredBy("estimate").from(data.sources())),
                "Kriged the " + data.name() + " at " + Numbers.count(places.size(), "point") + " from " + data.count()
                        + ".");
    }

    private Predictions predict(Locations targets) {
        long start = System.nanoTime();
        Predictions predictions = kriging.predict(targets, progress);
        findings.figure(
                "seconds", "Solving time", Math.rint((System.nanoTime() - start) / 1e5) / 1e4, Quantity.SECONDS);
        if (predictions.addedNugget() > 0) {
            findings.warn(
                    "The kriging equations were singular, so a nugget of " + Numbers.readable(predictions.addedNugget())
                            + " was added. Give the variogram a nugget of its own.");
        }
        double[] estimates = predictions.estimates();
        DoubleSummaryStatistics known = data.observations().statistics();
        double margin = (known.getMax() - known.getMin()) / 2 + 1e-9 * Math.abs(known.getMax());
        if (Arrays.stream(estimates)
                .anyMatch(value -> value < known.getMin() - margin || value > known.getMax() + margin)) {
            findings.warn(
                    "Some estimates lie far outside the range of the data. The variogram is too smooth for them: give"
                            + " it a larger nugget, or choose another model.");
        }
        long negative = Arrays.stream(estimates)
                .filter(value -> value < -1e-9 * known.getMax())
                .count();

        if (negative > 0 && known.getMin() >= 0) {
            findings.warn("Kriging gave a negative value at " + Numbers.count(negative, "place")
                    + (data.quantity() == Quantity.DENSITY
                            ? ", where the density was set to zero."
                            : ", though no sample is negative."));
        }
        return data.quantity() == Quantity.DENSITY ? predictions.atLeast(0) : predictions;
    }

    /** Far from all data, kriging still gives a number, which could be taken for knowledge. */
    private void warnOfUnsurveyedGround(Locations cells) {
        data.windows().ifPresent(windows -> {
            Locations centres = data.observations().locations();
            PointIndex index = new PointIndex(centres);
            long far = IntStream.range(0, cells.size())
                    .parallel()
                    .filter(i -> centres.coordinate(index.nearest(cells.x(i), cells.y(i), 0, 1)[0])
                                    .distance(cells.coordinate(i))
                            > windows.diameter())
                    .count();
            if (far > 0) {
                findings.warn(Numbers.percent(far / (double) cells.size())
                        + " of the site is more than a window's diameter from"
                        + " every track. The map there is a guess, and would not show a target area.");
            }
        });
    }
}
