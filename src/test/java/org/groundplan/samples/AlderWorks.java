package org.groundplan.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.raster.AsciiGrid;
import org.groundplan.io.shapefile.Shapefile;
import org.groundplan.io.vector.Features;
import org.groundplan.site.Column;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Simulates the sample site sample-sites/alder-works. Its README there describes the recipe. */
public final class AlderWorks {
    private static final double EAST = 431_000;
    private static final double NORTH = 5_702_000;
    private static final int WAVES = 300;

    private final Random random = new Random(1887);

    private AlderWorks() {}

    /** Writes the site's files into the folder named. */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]));
    }

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Geometry outline = Shapes.polygon(0, 60, 420, 0, 880, 90, 900, 430, 640, 620, 230, 600, 20, 380);
        Geometry placed = AffineTransformation.translationInstance(EAST, NORTH).transform(outline);
        Table names = Table.of(Column.ofTexts("name", "Name", List.of("Alder Works")));
        Shapefile.write(
                new Features(List.of(placed), names, Optional.of(Crs.ofCode(25832)), List.of()),
                2,
                folder.resolve("boundary.shp"));
        new AlderWorks().sample(new Ground(outline), folder);
    }

    private void sample(Ground site, Path folder) throws IOException {
        DoubleBinaryOperator field = gaussianField();
        DoubleBinaryOperator plume = (x, y) ->
                StrictMath.exp(-StrictMath.pow(StrictMath.hypot((x - 330 - 0.4 * (y - 290)) / 170, (y - 290) / 105), 2)
                        / 2);
        DoubleBinaryOperator logLead =
                (x, y) -> 4.2 + 2.3 * plume.applyAsDouble(x, y) + 0.45 * field.applyAsDouble(x, y);
        List<String> rows = new ArrayList<>(List.of("sample,x,y,lead,arsenic"));
        for (int cell = 0; cell < 18 * 13; cell++) {
            double x = Math.rint((cell % 18 + random.nextDouble()) * 50);
            double y = Math.rint((Math.floorDiv(cell, 18) + random.nextDouble()) * 50);
            double lead = StrictMath.exp(logLead.applyAsDouble(x, y) + 0.2 * random.nextGaussian());
            double arsenic = StrictMath.exp(0.6 * logLead.applyAsDouble(x, y) - 0.3 + 0.3 * random.nextGaussian());
            if (site.contains(x, y)) {
                rows.add(String.format(
                        Locale.ROOT, "AW-%03d,%.0f,%.0f,%.1f,%.1f", rows.size(), EAST + x, NORTH + y, lead, arsenic));
            }
        }
        Files.writeString(folder.resolve("samples.csv"), String.join("\n", rows) + "\n");
        Raster truth = new Raster(
                new Grid(EAST, NORTH, 10, 90, 62),
                cell -> Math.rint(
                        StrictMath.exp(logLead.applyAsDouble(cell % 90 * 10 + 5, Math.floorDiv(cell, 90) * 10 + 5))));
        AsciiGrid.write(truth, Crs.ofCode(25832), folder.resolve("true-lead.asc"));
        drill(logLead, folder);
    }

    /** Boreholes across the plume, whose lead falls off with depth towards that of clean ground. */
    private void drill(DoubleBinaryOperator logLead, Path folder) throws IOException {
        List<String> rows = new ArrayList<>(List.of("borehole,x,y,depth,lead"));
        for (int hole = 0; hole < 15; hole++) {
            double x = 130 + 100 * (hole % 5);
            double y = 210 + 80 * Math.floorDiv(hole, 5);
            for (double depth = 0.25; depth < 2.5; depth += 0.5) {
                double excess = (logLead.applyAsDouble(x, y) - 3.5) * StrictMath.exp(-depth / 1.5);
                double lead = StrictMath.exp(3.5 + excess + 0.2 * random.nextGaussian());
                rows.add(String.format(
                        Locale.ROOT, "B%02d,%.0f,%.0f,%.2f,%.1f", hole + 1, EAST + x, NORTH + y, depth, lead));
            }
        }
        Files.writeString(folder.resolve("boreholes.csv"), String.join("\n", rows) + "\n");
    }

    /** A sum of random waves, with unit variance and a Gaussian covariance of range about 150 m. */
    private DoubleBinaryOperator gaussianField() {
        List<double[]> waves = Stream.generate(() -> new double[] {
                    random.nextGaussian() / 61, random.nextGaussian() / 61, random.nextDouble() * 2 * Math.PI
                })
                .limit(WAVES)
                .toList();
        return (x, y) -> Math.sqrt(2.0 / WAVES)
                * waves.stream()
                        .mapToDouble(wave -> StrictMath.cos(wave[0] * x + wave[1] * y + wave[2]))
                        .sum();
    }
}
