package org.groundplan.modules.exclusions;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Condition;
import org.groundplan.site.ExcludedPoints;
import org.groundplan.site.ExcludedTracks;
import org.groundplan.site.Exclusion;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.RowRanges;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.quality.StretchAnomalies;
import org.locationtech.jts.geom.Geometry;

/** Leaves chosen anomalies, samples or stretches of track out of every analysis. */
@Internal
public final class LeaveOut implements LiveAnalysis {
    private static final List<String> SUBJECTS = List.of(Layers.ANOMALIES, Layers.SAMPLES, Layers.TRANSECTS);

    private static final Parameter<String> LAYER = Parameter.of(
                    "layer", "From", Types.layer(layer -> SUBJECTS.contains(layer.name())))
            .help("The anomalies, the samples or the transects.")
            .required()
            .positional()
            .suggest(site -> SUBJECTS.stream().filter(site::has).findFirst())
            .build();
    private static final Parameter<Geometry> WITHIN = Parameter.of(
                    "within", "Those on this ground", GeometryTypes.POLYGON)
            .help("Of a transect, only the stretch on it is left out.")
            .build();
    private static final Parameter<Condition> WHERE = Parameter.of(
                    "where",
                    "Those with these values",
                    Types.sampled(
                            Types.lengthy(Types.of("TEST", new Editor.Text(), Condition::parse, Condition::text)),
                            "Such as: line = 12"))
            .help("A test of the layer's table. Given with the ground, both must hold.")
            .build();
    private static final Parameter<BitSet> ROWS = Parameter.of(
                    "rows",
                    "Those in these rows",
                    Types.of("N,N-N", new Editor.Text(), RowRanges::parse, RowRanges::format))
            .help("Rows of the layer's table as it is now, from 1.")
            .withoutField()
            .build();
    private static final Parameter<String> REASON = Parameter.of("reason", "Reason", Types.TEXT)
            .help("It stands in the report.")
            .required()
            .build();

    @Override
    public String id() {
        return "leave-out";
    }

    @Override
    public String title() {
        return "Leave out data";
    }

    @Override
    public String summary() {
        return "Leaves anomalies, samples or a stretch of track out of every analysis. They stay in the site file, are listed in the report, and can be put back.";
    }

    @Override
    public String example() {
        return "range.gplan transects --within 'POLYGON ((0 0, 300 0, 300 200, 0 0))' --reason 'Loose cable'";
    }

    @Override
    public String action() {
        return "Leave them out";
    }

    @Override
    public List<Need> needs() {
        return List.of(ExclusionEffects.DATA);
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LAYER, WITHIN, WHERE, ROWS, REASON);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Layer layer = site.require(arguments.get(LAYER));
        if (!SUBJECTS.contains(layer.name())) {
            throw LAYER.invalid("Only anomalies, samples and surveyed transects can be left out.");
        }
        if (arguments.get(REASON).isBlank()) {
            throw REASON.invalid("It cannot be empty.");
        }
        Outcome.Builder findings = Outcome.builder().resolved(LAYER, layer.name());
        Optional<Geometry> ground = arguments.find(WITHIN).map(Shapes::repaired);
        BitSet rows = chosen(layer, ground, arguments);
        Exclusion exclusion = new Exclusion(Exclusion.nextNumber(site), arguments.get(REASON), List.of());
        Site changed = layer.name().equals(Layers.TRANSECTS)
                ? withoutStretches(site, exclusion, rows, ground, findings)
                : withoutPoints(site, exclusion, new LayerKey<>(layer.name(), Points.class), rows);
        findings.count("exclusion", "Number of this exclusion", exclusion.number());
        return ExclusionEffects.report(
                site, changed, "Left out " + ExclusionTable.describe(changed, exclusion) + ".", findings);
    }

    private static BitSet chosen(Layer layer, Optional<Geometry> ground, Arguments arguments) {
        if (Stream.of(WITHIN, WHERE, ROWS).noneMatch(arguments::has)) {
            throw new InputException(
                    "Say which to leave out: those on some ground (--within), or with some values (--where).");
        }
        Table table = layer.data() instanceof Points points
                ? points.withCoordinates()
                : layer.data().attributes();
        BitSet rows = RowRanges.where(
                table.rows(), arguments.find(WHERE).map(test -> test.on(table)).orElse(row -> true));
        arguments.find(ROWS).ifPresent(given -> {
            if (given.length() > table.rows()) {
                throw ROWS.invalid("The layer has only " + Numbers.count(table.rows(), "row") + ".");
            }
            rows.and(given);
        });
        ground.ifPresent(shape -> rows.and(FeatureSearch.within(layer.data(), shape)));
        if (rows.isEmpty()) {
            throw new InputException("That picks nothing of \"" + layer.title() + "\".");
        }
        return rows;
    }

    private static Site withoutPoints(Site site, Exclusion exclusion, LayerKey<Points> key, BitSet rows) {
        ExcludedPoints points = ExcludedPoints.of(site, key);
        int[] inUse = points.inUse();
        return points.with(exclusion, rows.stream().map(row -> inUse[row]).toArray())
                .storedIn(site);
    }

    /** The anomalies of a stretch go with it. Else they would be dug, and would count twice once the ground is walked again. */
    private static Site withoutStretches(
            Site site, Exclusion exclusion, BitSet rows, Optional<Geometry> ground, Outcome.Builder findings) {
        ExcludedTracks tracks = ExcludedTracks.of(site).with(exclusion, site, rows, ground.map(Ground::new));
        Site cut = tracks.storedIn(site);
        ExcludedPoints anomalies = ExcludedPoints.of(cut, LayerKey.ANOMALIES);
        StretchAnomalies found = StretchAnomalies.of(
                anomalies.whole().locations(),
                tracks.stretchesOf(exclusion),
                Layers.recordedTracks(cut),
                Layers.areas(site, Layers.COVERAGE).union());
        if (found.doubtful() > 0) {
            findings.doubtful()
                    .warn(Numbers.count(found.doubtful(), "anomaly lies", "anomalies lie")
                            + " both in that stretch and in other surveyed ground. Each went with the nearer centre line, or stayed with fully covered ground."
                            + " If that ground was surveyed twice, check that none counts twice.");
        }
        return found.indices().isEmpty()
                ? cut
                : anomalies.with(exclusion, found.indices().stream().toArray()).storedIn(cut);
    }
}
