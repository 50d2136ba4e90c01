package org.groundplan.modules.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.SmallMap;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.groundplan.geostat.Correlation;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.sampling.shape.TransectShapes;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.survey.layout.Weave;

/** The best shape of a transect in open ground, and the simple patterns that come near it. */
public final class ShapeTransect implements LiveAnalysis {
    private static final LayerKey<Table> SHAPE = new LayerKey<>("transect-shape", Table.class);

    private static final Parameter<Integer> POINTS = Parameter.of("points", "Points", Types.integer(2, 100))
            .help("How many measurements the transect has.")
            .byDefault("10")
            .build();
    private static final Parameter<Double> STEP = Parameter.of("step", "Step between points", NumberType.LENGTH)
            .help("It may turn at each. The shape matters most where the range is a few steps.")
            .byDefault("1")
            .suggest(site -> DesignVariogram.known(site)
                    .map(variogram -> Numbers.exact(
                            Numbers.significant(variogram.structures().get(0).reach() / 3, 2))))
            .build();

    /** A shape, with the angle between its legs if that is constant. */
    private record Row(String key, String name, double angle, TransectShapes.Shape shape) {}

    @Override
    public String id() {
        return "transect-shape";
    }

    @Override
    public String title() {
        return "Best shape of a transect";
    }

    @Override
    public String summary() {
        return "Says whether, in open ground, a weaving line tells more than a straight one, and at what angle.";
    }

    @Override
    public String method() {
        return "A shape's information is the determinant of the correlations among its own points. It is 1 if each point is independent of the others, and nears 0 as they repeat each other (Bilisoly and"
                + " McKenna 2011).";
    }

    @Override
    public String example() {
        return "--points 10 --variogram 'gaussian(sill=1,range=3)'";
    }

    @Override
    public Place place() {
        return Place.DESIGN;
    }

    @Override
    public SiteUse siteUse() {
        return SiteUse.OPTIONAL;
    }

    @Override
    public String action() {
        return "Keep the shape";
    }

    @Override
    public List<String> references() {
        return List.of(Citations.BILISOLY_MCKENNA);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(SHAPE);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DesignVariogram.ANALYTE, DesignVariogram.PARAMETER, POINTS, STEP, SharedParameters.SEED);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Correlation correlation = DesignVariogram.correlation(arguments, findings, progress);
        TransectShapes shapes = new TransectShapes(correlation, arguments.get(POINTS), arguments.get(STEP));
        TransectShapes.Shape straight = shapes.straight();
        if (Double.isInfinite(straight.logDeterminant())) {
            throw STEP.invalid(
                    "Points this close are so alike that the shapes cannot be told apart. Choose a longer step, or give the variogram a nugget.");
        }
        List<Row> rows = new ArrayList<>(List.of(new Row("straight", "Straight", 180, straight)));
        List<TransectShapes.Woven> patterns =
                Arrays.stream(Weave.Order.values()).map(shapes::woven).toList();
        for (TransectShapes.Woven woven : patterns) {
            Weave.Order order = woven.weave().order();
            rows.add(new Row(Types.idOf(order), order.label(), woven.weave().angle(), woven.shape()));
        }
        Row pattern = best(rows);
        TransectShapes.Searched searched = shapes.search(patterns, arguments.get(SharedParameters.SEED), progress);
        rows.add(new Row("annealing", "Annealing", Double.NaN, searched.annealed()));
        rows.add(new Row("powell", "Powell", Double.NaN, searched.powell()));
        TransectShapes.Shape best = best(rows).shape;

        Table points = Points.bare(best.points()).withCoordinates();
        findings.figure("determinant", "Information, best shape", Math.exp(best.logDeterminant()), Quantity.PLAIN)
                .figure("logDeterminant", "Its logarithm", best.logDeterminant(), Quantity.PLAIN)
                .figure(
                        "straightDeterminant",
                        "Information, straight line",
                        Math.exp(straight.logDeterminant()),
                        Quantity.PLAIN)
                .note("pattern", "Best pattern", pattern.key)
                .figure("angle", "Its angle between legs", pattern.angle, Quantity.ANGLE)
                .table("shapes", "Shapes", table(rows, straight, best))
                .table("points", "", points)
                .map(map("The best found", best, site));
        if (correlation.isIsotropic()) {
            findings.figure("threePointAngle", "Best angle for three points", shapes.threePointAngle(), Quantity.ANGLE);
        }
        if (pattern.angle < 180) {
            findings.map(map(pattern.name, pattern.shape, site));
        }
        return findings.build(
                site.with(SHAPE.layer("Best transect shape", points, Hue.BLUE)
                        .with(ResultKeys.VARIOGRAM, correlation.variogram())),
                sentence(pattern, straight, best));
    }

    private static Row best(List<Row> rows) {
        TransectShapes.Shape best =
                TransectShapes.best(rows.stream().map(Row::shape).toList());
        return rows.stream().filter(row -> row.shape.equals(best)).findFirst().orElseThrow();
    }

    private static double ratio(TransectShapes.Shape shape, TransectShapes.Shape other) {
        return Math.exp(shape.logDeterminant() - other.logDeterminant());
    }

    private static double loss(TransectShapes.Shape shape, TransectShapes.Shape best) {
        return Math.max(0, Math.rint(1e8 * (1 - ratio(shape, best))) / 1e8);
    }

    private static Table table(List<Row> rows, TransectShapes.Shape straight, TransectShapes.Shape best) {
        return Table.of(
                Column.ofTexts("shape", "Shape", rows.stream().map(Row::name).toList()),
                Column.of("angle", "Angle", Quantity.ANGLE, rows, Row::angle),
                Column.of("loss", "Short of the best", Quantity.FRACTION, rows, row -> loss(row.shape, best)),
                Column.of("gain", "Ratio to straight", Quantity.PLAIN, rows, row -> ratio(row.shape, straight)),
                Column.of(
                        "determinant",
                        "Information",
                        Quantity.PLAIN,
                        rows,
                        row -> Math.exp(row.shape.logDeterminant())));
    }

    private static String sentence(Row pattern, TransectShapes.Shape straight, TransectShapes.Shape best) {
        double loss = loss(pattern.shape, best);
        String shortfall = loss < 1e-4
                ? "is as good as any shape found"
                : "is " + Numbers.percent(loss) + " short of the best shape found";
        if (pattern.angle >= 180) {
            return "No pattern beats a straight line, which " + shortfall + ".";
        }
        return "The pattern \"" + pattern.name + "\" with " + Math.round(pattern.angle) + "° between legs gives "
                + Numbers.readable(Numbers.significant(ratio(pattern.shape, straight), 3))
                + " times the information of a straight line, and "
                + shortfall + ". You can choose it in \"Plan transects\".";
    }

    private static SmallMap map(String title, TransectShapes.Shape shape, Site site) {
        Polyline line = new Polyline(shape.points());
        return new SmallMap(
                title,
                Site.blank(site.unit())
                        .with(Layer.of(
                                "line",
                                "Line",
                                Tracks.numbered(List.of(new Swath(line, line.length() / 1000))),
                                Hue.BLUE))
                        .with(Layer.of("points", "Points", Points.bare(shape.points()), Hue.BLUE)));
    }
}
