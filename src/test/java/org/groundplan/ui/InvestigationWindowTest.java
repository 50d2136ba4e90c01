package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.shapefile.Shapefile;
import org.groundplan.site.Column;
import org.groundplan.site.Layers;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

@Thorough
class InvestigationWindowTest extends WindowTest {
    @Test
    void anomaliesWithNoTracksGoToAShapefileAndThenToDigs() {
        rectangle(2000, 1500);
        openSite();
        robot.interact(() -> window.drop(List.of(craters())));
        click("field-whole-site");
        runWizard();
        for (String next : List.of("field-window", "field-threshold")) {
            click("next");
            node(next);
            runWizard();
        }
        click("next");
        choose("run", folder.resolve("regions.shp"));
        assertThat(Shapefile.read(folder.resolve("regions.shp")).shapes())
                .anyMatch(shape -> shape.contains(Shapes.FACTORY.createPoint(new Coordinate(600, 600))));

        menu("_Investigate", "Draw a dig list…");
        type("field-count", "20");
        runWizard();
        Column ids = Layers.points(current(), Layers.DIG_LIST).attributes().column("id");
        Stream<String> rows =
                IntStream.range(0, ids.size()).mapToObj(row -> ids.text(row) + (row < 5 ? ",frag" : ",CD"));
        Path results = file(
                "dig results.csv", Stream.concat(Stream.of("id,result"), rows).toArray(String[]::new));
        robot.interact(() -> window.drop(List.of(results)));
        awaitText("verdict", "frag");
        type("field-word", "frag=md");
        runWizard();
        menu("_Investigate", "Estimate items from digs…");
        awaitText("verdict", "Of 20 random digs, 5 are munitions-related");
    }

    private Path craters() {
        Random random = new Random(1);
        Stream<String> rows = IntStream.range(0, 900)
                .mapToObj(i -> i < 400
                        ? random.nextDouble(2000) + "," + random.nextDouble(1500)
                        : random.nextGaussian(600, 120) + "," + random.nextGaussian(600, 120));
        return file("anomalies.csv", Stream.concat(Stream.of("x,y"), rows).toArray(String[]::new));
    }
}
