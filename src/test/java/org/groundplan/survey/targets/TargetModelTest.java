package org.groundplan.survey.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundplan.support.SmallRange.ACRE;
import static org.groundplan.support.SmallRange.BACKGROUND;
import static org.groundplan.support.SmallRange.GUESS;
import static org.groundplan.support.SmallRange.SITE;
import static org.groundplan.support.SmallRange.dug;
import static org.groundplan.support.SmallRange.search;
import static org.groundplan.support.SmallRange.surveyed;
import static org.groundplan.support.SmallRange.target;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.numeric.Seeds;
import org.groundplan.survey.Region;
import org.groundplan.survey.simulation.Fence;
import org.groundplan.survey.simulation.PatchyGround;
import org.groundplan.survey.simulation.Realization;
import org.groundplan.survey.simulation.Scenario;
import org.groundplan.survey.simulation.Score;
import org.groundplan.survey.simulation.Source;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class TargetModelTest {
    @Property(seed = "1", tries = 20)
    void aBlobOfAnyProfileHoldsTheItemsThatItSays(@ForAll long seed) {
        Random random = new Random(seed);
        Blob blob = new Blob(0, 0, 900, 500, random.nextDouble(6), 2)
                .shaped(new Profile(
                        random.nextDouble(-1, 3), random.nextDouble(-0.4, 0.4), random.nextDouble(-0.4, 0.4)));
        double[] sum = {0};
        blob.forEachCell(new Grid(-4000, -4000, 20, 400, 400), (cell, density) -> sum[0] += 400 * density);
        assertThat(sum[0]).isCloseTo(blob.items(), withinPercentage(1));
    }

    @Property(seed = "1")
    void theQuickFunctionsAreAsGoodAsTheySay(@ForAll long seed) {
        double value = new Random(seed).nextDouble(-3, 3);
        assertThat(QuickMath.exp(value) / Math.exp(value)).isCloseTo(1, within(1e-5));
        assertThat(QuickMath.logRatio(7 * Math.exp(value), 7)).isCloseTo(value, within(1e-6));
    }

    @Test
    void movesOfTheProfileKeepThePriorsChanceOfASkirt() {
        TargetPrior prior = new TargetPrior(new Assumptions(Ellipse.of(1200, 800), 1, 2.5, Optional.empty()));
        SplittableRandom random = Seeds.stream(1);
        Map.of(1.0, 0.08, 4.0, 0.8).forEach((peak, chance) -> {
            Blob blob = new Blob(0, 0, 1200, 800, 0, peak);
            int skirted = 0;
            for (int step = 0; step < 400_000; step++) {
                Blob moved = blob.shaped(TargetPrior.vary(blob.profile(), random));
                if (prior.logDensity(moved) - prior.logDensity(blob) + random.nextExponential() > 0) {
                    blob = moved;
                }
                skirted += blob.profile().skirt() > 0 ? 1 : 0;
            }
            assertThat(skirted / 400_000.0).isCloseTo(chance, within(0.02));
        });
    }

    @Test
    void theLikelihoodRatioIsThatOfTheFormulaPieceByPiece() {
        Realization made = surveyed(BACKGROUND, target(1500, 1500, 400));
        List<Dig> digs = new ArrayList<>(dug(made, 4));
        digs.add(new Dig(new Coordinate(1501.5, 1480), true));
        Pieces pieces = new Pieces(made.survey(Progress.NONE), digs, SITE, GUESS.size());
        Blob blob = new Blob(1400, 1550, 1000, 900, 1, 0.007);
        Intensity intensity = new Intensity(pieces, 0.002);
        intensity.setShares(0.9, 0.02);
        intensity.addBlob(blob, true, 1);
        IntStream.range(0, pieces.size())
                .filter(piece -> piece % 7 == 0)
                .forEach(piece -> intensity.addSpot(piece, 0.01));
        double expected = 0;
        for (int piece = 0; piece < pieces.size(); piece++) {
            double ofTarget = blob.density(pieces.bins.x[pieces.cell[piece]], pieces.bins.y[pieces.cell[piece]]);
            expected += logLikelihood(pieces, piece, ofTarget, piece % 7 == 0 ? 0.012 : 0.002)
                    - logLikelihood(pieces, piece, 0, 0.002);
        }
        assertThat(intensity.logLikelihoodRatio()).isCloseTo(expected, within(1e-3));
        assertThat(IntStream.range(0, pieces.size()).map(pieces::count).sum())
                .isEqualTo(made.found().size());
    }

    private static double logLikelihood(Pieces pieces, int piece, double target, double background) {
        return pieces.undug[piece] * Math.log(target + background)
                + pieces.munitions[piece] * Math.log(0.9 * target + 0.02 * background)
                + pieces.harmless[piece] * Math.log(0.1 * target + 0.98 * background)
                - pieces.area[piece] * (target + background);
    }

    /** A chain keeps its posterior only if a death undoes exactly what the birth did to the field. */
    @Test
    void theFieldGivesBackWhatItYielded() {
        TargetModel model =
                new TargetModel(surveyed(BACKGROUND).survey(Progress.NONE), List.of(), SITE, GUESS, Progress.NONE);
        Intensity intensity = new Intensity(model.pieces, model.usualDensity);
        SmoothBackground field = new SmoothBackground(model, intensity, 0.4, Seeds.stream(1));
        IntStream.range(0, FieldBasis.SCALES).forEach(field::moveWeights);
        float[] before = field.weights();
        int middle = model.pieces.cell[model.pieces.size() / 2];
        double density = intensity.smooth(middle);
        Blob blob = new Blob(model.pieces.bins.x[middle], model.pieces.bins.y[middle], 1200, 800, 1, 0.003);
        double logRatio = 0;
        for (int sign : new int[] {1, -1}) {
            intensity.addBlob(blob, true, sign);
            logRatio += field.yieldToBlobs() + intensity.logLikelihoodRatio();
            intensity.settle(true);
            field.settle(true);
            assertThat(intensity.smooth(middle) < 0.8 * density).isEqualTo(sign > 0);
        }
        assertThat(field.weights()).containsExactly(before, within(1e-6f));
        assertThat(logRatio).isCloseTo(0, within(1e-3));
    }

    @Test
    void aFenceIsFoundAndIsNoTarget() {
        FinishedSearch search =
                search(surveyed(BACKGROUND, new Fence(Polyline.through(0, 500, 4000, 2500), 0.8, 10)), List.of());
        assertThat(search.terrain().lines()).hasSize(1);
        assertThat(search.terrain().lines().get(0).line().vertices().coordinates())
                .allMatch(end -> Math.abs(end.y - 500 - end.x / 2) < 80);
        assertThat(search.map().verdict()).isNotEqualTo(Verdict.FOUND);
    }

    @Test
    void aGreatTargetIsNoFenceAndDoesNotOutvoteAFaintOne() {
        Realization made = surveyed(
                BACKGROUND,
                new Source.Target(new Blob(1100, 1500, 2200, 900, Math.PI / 2, 4000 / ACRE)),
                target(3100, 1500, 350));
        FinishedSearch search = search(made, dug(made, 5));
        assertThat(search.terrain().lines()).isEmpty();
        List<Region> regions = search.map().regions(0.9, Optional.empty(), 0, Progress.NONE);
        assertThat(Score.of(made, regions).byTarget()).allMatch(share -> share > 0.8);
        assertThat(search.map().sharesHeld(regions).subList(0, 2)).allMatch(share -> share > 0.899);
    }

    @Test
    void digsTellATargetFromAHomestead() {
        Source homestead =
                new Source.Patch(Shapes.polygon(2700, 1200, 3300, 1200, 3300, 1800, 2700, 1800), 300 / ACRE, false);
        Realization made = surveyed(BACKGROUND, target(1000, 1500, 400), homestead);
        assertThat(search(made, List.of()).map().probability().valueAt(3000, 1500))
                .isGreaterThan(0.8);
        TargetMap map = search(made, dug(made, 6)).map();
        assertThat(map.probability().valueAt(3000, 1500)).isLessThan(0.05);
        assertThat(map.probability().valueAt(1000, 1500)).isGreaterThan(0.99);
    }

    @Test
    void onPatchyGroundOnlyDigsFindATarget() {
        Realization made = surveyed(new PatchyGround(80 / ACRE, 1, 1500, 2), target(2000, 1500, 600));
        assertThat(search(made, List.of()).map().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(search(made, dug(made, 6)).map().verdict()).isEqualTo(Verdict.FOUND);
    }

    @Test
    void aSurveyTooThinToFindTheTargetNeverSaysNone() {
        Realization made = Realization.of(
                new Scenario(SITE, List.of(BACKGROUND)),
                Scenario.parallelLines(SITE, 1900, 6, 0, Seeds.stream(1)),
                0,
                1,
                Progress.NONE);
        Assumptions hopeful = new Assumptions(GUESS.size(), GUESS.peak(), 0.05, Optional.empty());
        TargetFinder.Posterior posterior =
                TargetFinder.find(made.survey(Progress.NONE), SITE, hopeful, 1, Progress.NONE);
        assertThat(posterior.anyTarget()).isLessThan(0.2);
        assertThat(new TargetMap(posterior, SITE, GUESS.size()).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }
}
