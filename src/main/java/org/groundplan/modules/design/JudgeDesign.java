package org.groundplan.modules.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Tracks;

/** Maps the prediction variance that a design would leave, and compares it with another. */
public final class JudgeDesign implements LiveAnalysis {
    private static final String COMPARE = "Compare with another design";
    private static final LayerKey<Tracks> RIVAL_LINES = new LayerKey<>("other-lines", Tracks.class);

    private static final Parameter<Polyline> LINE = Parameter.of("line", "Also these drawn lines", GeometryTypes.LINE)
            .help("Lines of your own. They become a layer.")
            .repeated()
            .build();
    private static final Parameter<String> AGAINST = Parameter.of("against", "The other design", DesignLayers.TYPE)
            .help("It stands in place of all that is only planned in the first or, if nothing is, of the whole.")
            .repeated()
            .section(COMPARE)
            .build();
    private static final Parameter<Polyline> AGAINST_LINE = Parameter.of(
                    "against-line", "Its drawn lines", GeometryTypes.LINE)
            .help("Lines of your own for the other design.")
            .repeated()
            .section(COMPARE)
            .build();

    @Override
    public String id() {
        return "design-variance";
    }

    @Override
    public String title() {
        return "Judge a design";
    }

    @Override
    public String summary() {
        return "Maps how uncertain the ground stays after some transects and samples, from 1 (unknown) to 0 (known). The map's average is the mean prediction error variance (MPEV): lower is better.";
    }

    @Override
    public String method() {
        return "Tracks are taken as points a step apart, and each cell's prediction variance is that of simple"
                + " kriging with the variogram scaled to a sill of 1 (Bilisoly and McKenna 2003). MPEV is its mean. A"
                + " low variance means a good map, not that a small target would be found.";
    }

    @Override
    public String example() {
        return "range.gplan --variogram 'spherical(nugget=0.1,sill=0.9,range=600)' --step 30 --cell 30";
    }

    @Override
    public Place place() {
        return Place.DESIGN;
    }

    @Override
    public String action() {
        return "Keep the map";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.GROUND);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.BILISOLY_MCKENNA);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return Stream.of(
                        Optional.of(LayerKey.DESIGN_VARIANCE),
                        arguments.find(LINE).map(any -> LayerKey.DRAWN_LINES),
                        arguments.find(AGAINST_LINE).map(any -> RIVAL_LINES))
                .<LayerKey<?>>flatMap(Optional::stream)
                .toList();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DesignVariogram.ANALYTE,
                DesignVariogram.PARAMETER,
                DesignLayers.LAYERS,
                LINE,
                AGAINST,
                AGAINST_LINE,
                DesignEvaluator.STEP,
                DesignEvaluator.CELL,
                DesignEvaluator.WIDTH);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        DesignEvaluator evaluator = new DesignEvaluator(arguments, findings, progress);
        List<String> layers = new ArrayList<>(DesignLayers.chosen(arguments, findings));
        List<String> others = new ArrayList<>(DesignLayers.named(AGAINST, arguments));
        Site drawn = site;
        if (arguments.has(LINE)) {
            drawn = drawn.with(LayerKey.DRAWN_LINES
                    .layer("Drawn lines", lines(LINE, arguments, findings), Hue.ORANGE)
                    .with(ResultKeys.HAND_EDITED, true));
            layers.remove(Layers.DRAWN_LINES);
            layers.add(Layers.DRAWN_LINES);
        }
        if (arguments.has(AGAINST_LINE)) {
            drawn = drawn.with(RIVAL_LINES
                    .layer("Lines of the other design", lines(AGAINST_LINE, arguments, findings), Hue.PINK)
                    .with(ResultKeys.HAND_EDITED, true));
            others.add(RIVAL_LINES.name());
        }

        Locations points = evaluator.points(drawn, layers);
        DesignEvaluator.VarianceMap varianceMap = evaluator.judge(points, progress);
        findings.figure("mpev", "MPEV", varianceMap.mpev(), Quantity.PLAIN).count("points", "Points", points.size());
        String sentence = "With " + DesignLayers.describe(drawn, layers)
                + ", the mean prediction error variance (MPEV) is " + DesignEvaluator.brief(varianceMap.mpev()) + ": "
                + Numbers.percent(1 - varianceMap.mpev()) + " of the uncertainty is removed.";
        if (!others.isEmpty()) {
            sentence += " "
                    + new DesignComparison(evaluator, drawn, findings).report(layers, varianceMap, others, progress);
        }
        return findings.build(evaluator.withMap(drawn, varianceMap, layers), sentence);
    }

    /** The parts of some lines that can be walked. */
    private static Tracks lines(Parameter<Polyline> parameter, Arguments arguments, Outcome.Builder findings) {
        Site site = arguments.site();
        double width = DesignEvaluator.width(arguments, findings);
        List<Swath> given = arguments.all(parameter).stream()
                .map(line -> new Swath(line, width))
                .toList();
        List<Swath> kept = new Ground(Layers.accessible(site, Layers.extent(site), width / 2)).clip(given);
        if (kept.isEmpty()) {
            throw parameter.invalid("No part of them lies on ground that can be entered.");
        }
        double lost = Swath.totalLength(given) - Swath.totalLength(kept);
        if (lost > 1e-6 * Swath.totalLength(given)) {
            findings.warn("Left out " + Quantity.distance(lost, site.unit())
                    + " of the drawn lines, outside the site or in no-go areas.");
        }
        return Tracks.numbered(kept);
    }
}
