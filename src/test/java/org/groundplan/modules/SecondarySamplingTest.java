package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.IndicatorDistribution;
import org.groundplan.geostat.Interpolator;
import org.groundplan.geostat.InverseDistance;
import org.groundplan.geostat.Kriging;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.Predictions;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramText;
import org.groundplan.numeric.Normal;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.support.CommandTest;
import org.groundplan.support.PlainCsv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SADA's strategies through their command, against interpolating every cell afresh after each pick. */
class SecondarySamplingTest extends CommandTest {
    private static final String VARIOGRAM = "spherical(nugget=0.1,sill=0.9,range=160)";
    private static final Variogram MODEL = VariogramText.parse(VARIOGRAM);
    private static final double THRESHOLD = 5.3;
    private static final double SEPARATION = 25;
    private static final List<Double> CUTOFFS = List.of(4.4, THRESHOLD, 5.8);

    /** Eleven samples, since a model for the forecast needs twelve. */
    private Observations load(boolean deep) {
        rectangle(400, 300);
        Random random = new Random(11);
        List<String> rows = new ArrayList<>(List.of(deep ? "x,y,depth,v" : "x,y,v"));
        for (int i = 0; i < 11; i++) {
            rows.add(random.nextDouble(400) + "," + random.nextDouble(300) + ","
                    + (deep ? random.nextDouble(3) + "," : "") + random.nextDouble(3, 7));
        }
        step("import", "--value v --samples", file("samples.csv", rows.toArray(String[]::new)));
        Points samples = Layers.points(saved(), "samples");
        return Observations.of(
                samples.locations().deepened(50),
                samples.attributes().column("v").numbers());
    }

    private static Interpolator interpolator(String method, String neighbours) {
        Neighbourhood near =
                neighbours.equals("all") ? Neighbourhood.ALL : Neighbourhood.nearest(Integer.parseInt(neighbours));
        return switch (method) {
            case "nearest" -> new InverseDistance(2, Neighbourhood.nearest(1));
            case "inverse-distance" -> new InverseDistance(2, near);
            case "simple" -> Kriging.simple(MODEL, near, 5);
            default -> Kriging.ordinary(MODEL, near);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "adaptive-fill,ordinary,all", "estimate-rank,ordinary,all", "estimate-rank,ordinary,5",
                "estimate-rank,indicator,6",
        "estimate-rank,inverse-distance,4", "estimate-rank,nearest,1", "variance-rank,ordinary,all",
                "variance-rank,ordinary,5",
        "variance-rank,simple,14", "percentile-rank,ordinary,all", "percentile-rank,ordinary,5",
                "percentile-rank,indicator,all",
        "uncertainty-rank,ordinary,all", "uncertainty-rank,ordinary,5", "uncertainty-rank,indicator,all",
                "uncertainty-rank,indicator,6"
    })
    void picksAreThoseOfNaiveReinterpolation(String strategy, String method, String neighbours) throws IOException {
        for (boolean deep : new boolean[] {false, true}) {
            Files.deleteIfExists(site());
            Observations first = load(deep);
            JsonNode result = step(
                    "next-samples",
                    "--strategy " + strategy + " --method " + method + " --neighbours " + neighbours
                            + " --count 8 --cell 20 --mean 5 --variogram " + VARIOGRAM + " --threshold " + THRESHOLD
                            + " --min-separation " + SEPARATION
                            + " --cutoff 4.4 --cutoff 5.8 --vertical-ratio 0.02 --layer-thickness 1 --max-depth 3",
                    "--within",
                    "POLYGON ((0 0, 320 0, 320 300, 0 300, 0 0))");

            Locations plan =
                    new Grid(0, 0, 20, 16, 15).centres(IntStream.range(0, 240).toArray());
            Locations cells =
                    deep ? Locations.joined(List.of(plan, plan, plan)).withDepths(i -> 50 * (i / 240 + 0.5)) : plan;
            Observations data = first;
            for (JsonNode sample : result.get("samples")) {
                Naive naive = new Naive(
                        strategy, method.equals("indicator"), interpolator(method, neighbours), first, data, cells);
                int pick = naive.pick();
                assertThat(List.of(
                                sample.get("x").asDouble(),
                                sample.get("y").asDouble(),
                                50 * sample.path("depth").asDouble()))
                        .containsExactly(cells.x(pick), cells.y(pick), cells.depth(pick));
                data = Observations.of(
                        data.locations().concat(cells.slice(pick, pick + 1)),
                        DoubleStream.concat(Arrays.stream(data.values()), DoubleStream.of(naive.estimate(pick)))
                                .toArray());
            }
            assertThat(data.size()).isEqualTo(11 + 8);
        }
    }

    /** One pick from nothing. Depths are stretched fifty times. */
    private static final class Naive {
        private final String strategy;
        private final Locations data;
        private final Locations cells;
        private final Predictions plain;
        private final Optional<IndicatorDistribution> classes;

        Naive(
                String strategy,
                boolean indicator,
                Interpolator interpolator,
                Observations first,
                Observations data,
                Locations cells) {
            this.strategy = strategy;
            this.data = data.locations();
            this.cells = cells;
            plain = interpolator.predict(data, cells, Progress.NONE);
            classes = Optional.of(new IndicatorDistribution(
                            first,
                            CUTOFFS,
                            CUTOFFS.stream()
                                    .map(cutoff -> interpolator.predict(
                                            data.map(value -> value > cutoff ? 1 : 0), cells, Progress.NONE))
                                    .toList()))
                    .filter(unused -> indicator);
        }

        double estimate(int cell) {
            return classes.map(own -> own.mean(cell)).orElse(plain.estimate(cell));
        }

        int pick() {
            double apart = strategy.equals("adaptive-fill") ? 1e-6 : SEPARATION;
            int[] open = IntStream.range(0, cells.size())
                    .filter(cell -> gap(cell, 1 / 50.0) >= apart)
                    .toArray();
            double most = Arrays.stream(open).mapToDouble(this::score).max().orElseThrow();
            return Arrays.stream(open)
                    .filter(cell -> score(cell) >= most - 1e-10 * Math.abs(most))
                    .findFirst()
                    .orElseThrow();
        }

        private double gap(int cell, double depthFactor) {
            return IntStream.range(0, data.size())
                    .mapToDouble(i -> Math.hypot(
                            data.coordinate(i).distance(cells.coordinate(cell)),
                            depthFactor * (data.depth(i) - cells.depth(cell))))
                    .min()
                    .orElseThrow();
        }

        private double score(int cell) {
            double deviation = Math.sqrt(plain.variance(cell));
            return switch (strategy) {
                case "adaptive-fill" -> gap(cell, 1);
                case "estimate-rank" -> estimate(cell);
                case "variance-rank" -> plain.variance(cell);
                case "percentile-rank" ->
                    classes.map(own -> own.percentile(cell, 0.9))
                            .orElse(plain.estimate(cell) + 1.2815515655446004 * deviation);
                default ->
                    -Math.abs(classes.map(own -> own.exceeding(cell, 1))
                                    .orElse(Normal.cdf((plain.estimate(cell) - THRESHOLD) / deviation))
                            - 0.5);
            };
        }
    }

    @Test
    void theCostBenefitCurveIsThatOfKrigingWithTheNewSamples() {
        Observations data = load(false);
        JsonNode result = step(
                "next-samples",
                "--strategy variance-rank --count 4 --cell 20 --threshold 6 --cleanup-cost 43560 --sample-cost 900 --variogram "
                        + VARIOGRAM);
        Locations cells =
                new Grid(0, 0, 20, 20, 15).centres(IntStream.range(0, 300).toArray());
        Kriging kriging = Kriging.ordinary(MODEL, Neighbourhood.ALL);
        Locations picks = csv("new-samples").locations();
        Observations all = Observations.of(
                data.locations().concat(picks),
                DoubleStream.concat(
                                Arrays.stream(data.values()),
                                Arrays.stream(kriging.predict(data, picks, Progress.NONE)
                                        .estimates()))
                        .toArray());
        Predictions after = kriging.predict(all, cells, Progress.NONE);
        long marked = IntStream.range(0, 300)
                .filter(i -> after.estimate(i) + 1.2815515655 * Math.sqrt(after.variance(i)) > 6)
                .count();
        assertThat(result.get("costBenefit").get(4).get("total").asDouble())
                .isCloseTo(400 * marked + 4 * 900, within(1e-6));
    }

    @Test
    void aGridInLayersIsSavedAndExportedWhole() {
        load(true);
        step(
                "next-samples",
                "--strategy estimate-rank --cell 100 --layer-thickness 1 --max-depth 3 --vertical-ratio 0.02 --variogram "
                        + VARIOGRAM);
        step("krige", "--depth 1.5 --cell 100 --vertical-ratio 0.02 --variogram " + VARIOGRAM);
        PlainCsv layers = csv("sampling-map");
        assertThat(Arrays.stream(layers.column("depth")).distinct()).containsExactly(0.5, 1.5, 2.5);
        assertThat(Arrays.copyOfRange(layers.column("value"), 12, 24))
                .containsExactly(csv("estimate").column("value"), within(1e-9));
        assertThat(warnings(step("export", "sampling-map", folder.resolve("top.asc"))))
                .contains("highest at any depth");
    }

    @Test
    void whatAStrategyCannotDoItSaysWhy() {
        load(false);
        String given = " --cell 50 --variogram " + VARIOGRAM;
        assertThat(refusal("next-samples", "--strategy variance-rank --method inverse-distance"))
                .contains("says nothing of how sure");
        assertThat(refusal("next-samples", "--strategy percentile-rank --method nearest"))
                .contains("ordinary or indicator");
        assertThat(refusal("next-samples", "--strategy variance-rank --method indicator"))
                .contains("variance of the value itself");
        assertThat(refusal("next-samples", "--strategy uncertainty-rank" + given))
                .contains("--threshold");
        assertThat(refusal("next-samples", "--strategy adaptive-fill --count 49 --cell 50"))
                .contains("room for only 48 samples");
        assertThat(refusal("next-samples", "--strategy estimate-rank --min-separation 70 --count 30" + given))
                .contains("There is room for only");
        assertThat(refusal("next-samples", "--strategy expected-loss --threshold 5"))
                .contains("too few samples");
    }
}
