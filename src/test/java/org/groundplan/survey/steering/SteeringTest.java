package org.groundplan.survey.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundplan.support.SmallRange.BACKGROUND;
import static org.groundplan.support.SmallRange.SITE;
import static org.groundplan.support.SmallRange.search;
import static org.groundplan.support.SmallRange.surveyed;
import static org.groundplan.support.SmallRange.target;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.numeric.Quantiles;
import org.groundplan.numeric.Seeds;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.simulation.Realization;
import org.groundplan.survey.simulation.Source;
import org.groundplan.survey.targets.Dig;
import org.groundplan.survey.targets.Ensemble;
import org.groundplan.survey.targets.FinishedSearch;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class SteeringTest {
    private static final Coordinate CENTRE = new Coordinate(1200, 1500);
    private static final Realization MADE = surveyed(BACKGROUND, target(CENTRE.x, CENTRE.y, 450));
    private static final FinishedSearch SEARCH = search(MADE, List.of());
    private static final Ensemble ENSEMBLE = SEARCH.ensemble(0.95);

    @Test
    void linesSpendTheLengthNearTheTargetAndOffTheTracksAndTheClosedGround() {
        Geometry closed = Shapes.polygon(1000, 1300, 1400, 1300, 1400, 1700, 1000, 1700);
        LinePlan plan =
                LinePlan.of(ENSEMBLE, SEARCH.survey(), Shapes.difference(SITE, closed), 7000, 6, 0, Progress.NONE);
        assertThat(plan.lines().stream().mapToDouble(Polyline::length).sum()).isCloseTo(7000, within(1e-6));
        assertThat(plan.lines()).allSatisfy(line -> {
            assertThat(Shapes.lineString(line).intersection(closed).getLength()).isCloseTo(0, within(1e-6));
            assertThat(MADE.tracks()).allMatch(track -> Math.abs(track.line().start().x - line.start().x) > 6);
        });
        double near = plan.lines().stream()
                .mapToDouble(line -> Shapes.lineString(line)
                        .intersection(Shapes.FACTORY.createPoint(CENTRE).buffer(1100))
                        .getLength())
                .sum();
        assertThat(near).isGreaterThan(0.6 * 7000);
        assertThat(plan.savings().areaAfter(3500)).isGreaterThan(plan.savings().area() / 2);
    }

    @Test
    void digsConfirmTheCoreSettleTheEdgeAndSampleTheRest() {
        Locations open = SEARCH.survey().anomalies();
        DigPlan plan = DigPlan.of(ENSEMBLE, SEARCH.map().findings(), open, List.of(), 60, 0.25, Seeds.stream(1));
        Function<DigPlan.Reason, double[]> distances = reason -> plan.picks().stream()
                .filter(pick -> pick.reason() == reason)
                .mapToDouble(pick -> open.coordinate(pick.anomaly()).distance(CENTRE))
                .toArray();
        assertThat(plan.picks().stream().map(DigPlan.Pick::anomaly)).hasSize(60).doesNotHaveDuplicates();
        assertThat(DoubleStream.of(distances.apply(DigPlan.Reason.CONFIRM)).filter(distance -> distance < 250))
                .hasSize(3);
        assertThat(new Quantiles(distances.apply(DigPlan.Reason.SETTLE)).median())
                .isBetween(300.0, 900.0);
        assertThat(distances.apply(DigPlan.Reason.RANDOM)).hasSize(15);
        assertThat(plan.chance()).isCloseTo(15.0 / (open.size() - 45), within(1e-12));
    }

    @Test
    void aGreatDumpGetsADigThoughTheModelIsSureOfIt() {
        Coordinate dump = new Coordinate(
                MADE.tracks().get(MADE.tracks().size() / 2).line().start().x, 500);
        Realization made = surveyed(
                BACKGROUND, new Source.Patch(Shapes.FACTORY.createPoint(dump).buffer(40), 0.05, false));
        FinishedSearch search = search(made, List.of());
        Locations open = search.survey().anomalies();
        Function<List<Dig>, List<Coordinate>> tested = dug ->
                DigPlan.of(search.ensemble(0.95), List.of(), open, dug, 40, 0.25, Seeds.stream(1)).picks().stream()
                        .filter(pick -> pick.reason() == DigPlan.Reason.HEAP)
                        .map(pick -> open.coordinate(pick.anomaly()))
                        .filter(place -> place.distance(dump) < 60)
                        .toList();
        assertThat(tested.apply(List.of())).hasSize(1);
        assertThat(tested.apply(List.of(new Dig(dump, false)))).isEmpty();
    }

    @Test
    void theUsualBearingIsThatOfMostOfTheLengthWhicheverWayItWasWalked() {
        List<Swath> tracks = Stream.of(
                        Polyline.through(0, 0, 500, 866),
                        Polyline.through(600, 866, 100, 0),
                        Polyline.through(0, 0, 10, 0))
                .map(line -> new Swath(line, 6))
                .toList();
        assertThat(LinePlan.usualBearing(tracks)).isEqualTo(30);
        assertThat(LinePlan.usualBearing(List.of())).isZero();
    }

    @Test
    void workPaysUpToWhereItsSavingFallsBelowItsPrice() {
        Savings savings = new Savings(DoubleStream.of(1, 9, 5, 2, 1)
                .mapToObj(area -> new Savings.Step(1, area))
                .toList());
        assertThat(savings.worthwhileWork(30, 10)).isEqualTo(3);
        assertThat(savings.worthwhileWork(100, 10)).isZero();
    }

    @Test
    void theAdviceFollowsTheNeedThenTheMoneyThenTheGround() {
        Optional<Advice.Offer> lines = Optional.of(new Advice.Offer(30, 290));
        Optional<Advice.Offer> digs = Optional.of(new Advice.Offer(20, 100));
        assertThat(Advice.of(true, 100, lines, digs, 1)).isEqualTo(Advice.DIGS);
        assertThat(Advice.of(false, 100, lines, digs, 1)).isEqualTo(Advice.STOP);
        assertThat(Advice.of(false, 100, lines, digs, 10)).isEqualTo(Advice.DIGS);
        assertThat(Advice.of(false, 100, lines, digs, 0)).isEqualTo(Advice.LINES);
        assertThat(Advice.of(false, 1000, lines, digs, 0)).isEqualTo(Advice.STOP);
        assertThat(Advice.of(true, 100, Optional.empty(), Optional.empty(), 0)).isEqualTo(Advice.STOP);
    }

    @Property(seed = "1", tries = 30)
    void classesDivideTheSiteWithNoGapAndNoOverlap(@ForAll long seed) {
        Random random = new Random(seed);
        DoubleFunction<Geometry> disc = x -> Shapes.FACTORY
                .createPoint(new Coordinate(x, random.nextDouble(3000)))
                .buffer(random.nextDouble(100, 480));
        List<List<DigClass>> digs =
                List.of(List.of(DigClass.HAZARD), List.of(), Collections.nCopies(6, DigClass.GEOLOGY));
        List<UseArea.Dense> regions = IntStream.range(0, 4)
                .mapToObj(i -> new UseArea.Dense("R" + i, disc.apply(200 + 1000 * i), digs.get(random.nextInt(3))))
                .toList();
        List<UseArea.Ruling> rulings = Stream.generate(() -> new UseArea.Ruling(
                        disc.apply(random.nextDouble(4000)), UseClass.values()[random.nextInt(5)], "history"))
                .limit(random.nextInt(3))
                .toList();
        List<UseArea> areas = UseArea.divide(SITE, regions, random.nextDouble(600), rulings);
        assertThat(areas.stream().mapToDouble(area -> area.ground().getArea()).sum())
                .isCloseTo(SITE.getArea(), within(1.0));
        assertThat(Shapes.union(areas.stream().map(UseArea::ground).toList()).getArea())
                .isCloseTo(SITE.getArea(), within(1.0));
        assertThat(areas).noneMatch(area -> area.use() == UseClass.NO_EVIDENCE && !area.isOverruled());
    }
}
