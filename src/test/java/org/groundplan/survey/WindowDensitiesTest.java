package org.groundplan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

class WindowDensitiesTest {
    private static final Geometry SITE = Shapes.polygon(0, 0, 1000, 0, 1000, 1000, 0, 1000);

    private static Survey survey(Locations anomalies, Polyline... lines) {
        return new Survey(
                new Ground(SITE),
                Arrays.stream(lines).map(line -> new Swath(line, 5)).toList(),
                anomalies,
                3,
                Progress.NONE);
    }

    private static double[] densities(
            Geometry site, List<Polyline> lines, Locations anomalies, AffineTransformation move) {
        List<Swath> swaths = lines.stream()
                .map(line -> new Swath(new Polyline(Scatter.moved(line.vertices(), move)), 5))
                .toList();
        Survey survey =
                new Survey(new Ground(move.transform(site)), swaths, Scatter.moved(anomalies, move), 3, Progress.NONE);
        WindowDensities windows = new WindowDensities(survey, 300, Progress.NONE);
        return IntStream.range(0, windows.size()).mapToDouble(windows::density).toArray();
    }

    @Test
    void startsAtTheSouthOrWestEndAndStepsBySixths() {
        WindowDensities windows = new WindowDensities(
                survey(Locations.ofPairs(), Polyline.through(500, 1200, 500, 790), Polyline.through(210, 9, -50, 10)),
                600,
                Progress.NONE);
        assertThat(IntStream.range(0, 3).mapToObj(windows.centres()::coordinate))
                .containsExactly(new Coordinate(500, 790), new Coordinate(500, 890), new Coordinate(500, 990));
        assertThat(windows.size()).isEqualTo(6);
        assertThat(windows.centres().x(3)).isCloseTo(0, within(1e-9));
    }

    @Test
    void dividesTheCountByTheGroundOfAllTransectsInTheCircle() {
        Locations anomalies = Locations.ofPairs(101, 10, 99, 290, 280, 200, 100, 310, 280, 260);
        WindowDensities windows = new WindowDensities(
                survey(anomalies, Polyline.through(100, -50, 100, 1050), Polyline.through(280, 1050, 280, -50)),
                600,
                Progress.NONE);
        assertThat(windows.count(0)).isEqualTo(3);
        assertThat(windows.area(0)).isCloseTo(5 * (300 + 240), within(1e-9));
    }

    @Test
    void leavesOutAnomaliesFarFromTheTracksOrOffTheSite() {
        Survey survey = survey(
                Locations.ofPairs(115, 500, 115.1, 500, 100, 1010, -1, 500),
                Polyline.through(100, -50, 100, 1050),
                Polyline.through(0, 0, 0, 1000));
        assertThat(survey.anomalies()).isEqualTo(Locations.ofPairs(115, 500, -1, 500));
        assertThat(survey.offTrack()).containsExactly(1);
        assertThat(survey.offSite()).containsExactly(2);
    }

    @Property(seed = "1", tries = 20)
    void turningCurvedAndCrossingTracksByThirtyDegreesChangesNoDensity(@ForAll long seed, @ForAll boolean clockwise) {
        Random random = new Random(seed);
        List<Polyline> lines = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            double offset = 150 + 90 * i;
            double phase = random.nextDouble(7);
            double[] along =
                    DoubleStream.iterate(-20, at -> at < 1030, at -> at + 10).toArray();
            double[] across = Arrays.stream(along)
                    .map(at -> offset + 15 * Math.sin(phase + at / 80))
                    .toArray();
            lines.add(new Polyline(Locations.of(across, along)));
            lines.add(new Polyline(Locations.of(along, across)).reversed());
        }
        lines.add(Polyline.through(-10, 7, 1010, 990));
        Geometry site = Scatter.jaggedGround(random);
        Locations anomalies = Scatter.points(random, 3000, 1000);
        AffineTransformation turn = AffineTransformation.rotationInstance(Math.toRadians(clockwise ? -30 : 30))
                .translate(1.5e6, 5e5);

        double[] straight = densities(site, lines, anomalies, new AffineTransformation());

        assertThat(straight).hasSizeGreaterThan(100);
        assertThat(densities(site, lines, anomalies, turn)).containsExactly(straight, within(1e-8));
    }

    @Test
    void aLineWalkedTwiceGivesTheDensitiesOfOnePass() {
        Polyline line = Polyline.through(100, 0, 400, 1000);
        Locations anomalies = line.pointsEvery(37);
        double[] once = densities(SITE, List.of(line), anomalies, new AffineTransformation());
        double[] twice = densities(SITE, List.of(line, line.reversed()), anomalies, new AffineTransformation());
        assertThat(Arrays.copyOf(twice, once.length)).containsExactly(once, within(1e-12));
    }
}
