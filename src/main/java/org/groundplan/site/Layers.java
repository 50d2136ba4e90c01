package org.groundplan.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The names of the layers that analyses share, and the geometry that is derived from those layers. */
public final class Layers {
    /** The areas of the site. A hole is not part of the site. */
    public static final String BOUNDARY = "boundary";

    /** Ground that belongs to the site and is mapped, but that nobody is sent onto. */
    public static final String NO_GO = "no-go";

    /** Ground whose anomalies have a known, harmless cause, such as a road. Analyses leave it out, or take it alone. */
    public static final String NUISANCE = "nuisance";

    /** Transects that are still to be surveyed. */
    public static final String PLAN = "plan";

    /** The prediction variance that a design leaves. */
    public static final String DESIGN_VARIANCE = "design-variance";

    /** Lines that were drawn by hand, to be judged or walked. */
    public static final String DRAWN_LINES = "drawn-lines";

    /** Places that are still to be sampled. */
    public static final String NEW_SAMPLES = "new-samples";

    /** The surveyed transects, clipped to the boundary. */
    public static final String TRANSECTS = "transects";

    /** The tracks as they were recorded. The layer exists only when the boundary cuts part of them off. */
    public static final String RECORDED_TRACKS = "recorded-tracks";

    /** Ground that was surveyed in full, such as grids, or all that an aerial survey saw. It may reach off the site. */
    public static final String COVERAGE = "coverage";

    /** Grids that are still to be surveyed in full, each with a name for the crew. */
    public static final String PLANNED_GRIDS = "planned-grids";

    /** Pieces of a walk whose anomalies were only counted. See {@link SegmentCounts}. */
    public static final String COUNTS = "counts";

    /** The anomalies that the crew is to dig next, in walking order. */
    public static final String DIG_LIST = "dig-list";

    /** What was found where the crew dug. See {@link DigResults}. */
    public static final String DIGS = "digs";

    /** Every anomaly that was read. */
    public static final String ANOMALIES = "anomalies";

    /** Measurements at points. See {@link Analytes} for what they are of. */
    public static final String SAMPLES = "samples";

    /** The centres of the moving windows along the transects, with the density in each. */
    public static final String WINDOWS = "windows";

    /** The site's map: a grid of estimated or imported values. */
    public static final String ESTIMATE = "estimate";

    /** The variance of {@link #ESTIMATE}, if that was kriged. */
    public static final String VARIANCE = "variance";
    /** The probability of exceeding the lowest threshold with which the map was made. */
    public static final String PROBABILITY = "probability";

    /** The delineated regions. */
    public static final String REGIONS = "regions";

    /** The sources of a result that is computed from the survey, for {@link Layer#from}. */
    public static final List<String> SURVEY_SOURCES =
            List.of(BOUNDARY, NUISANCE, TRANSECTS, ANOMALIES, COVERAGE, COUNTS);

    /** The sources of a plan for field work, for {@link Layer#from}. */
    public static final List<String> FIELD_SOURCES = List.of(BOUNDARY, NO_GO);

    private static final double METRES_AROUND_A_POSITION = 1000;

    private Layers() {}

    /** The areas in a layer; none if it is absent. */
    public static Areas areas(Site site, String layer) {
        return site.data(layer, Areas.class).orElse(Areas.NONE);
    }

    /** The points in a layer; none if it is absent. */
    public static Points points(Site site, String layer) {
        return site.data(layer, Points.class).orElse(Points.NONE);
    }

    /** The swaths in a layer; none if it is absent. */
    public static List<Swath> swaths(Site site, String layer) {
        return site.data(layer, Tracks.class).map(Tracks::swaths).orElse(List.of());
    }

    /** Whether the boundary layer exists and has at least one area. */
    public static boolean hasBoundary(Site site) {
        return !areas(site, BOUNDARY).shapes().isEmpty();
    }

    /** The surveyed tracks before they were clipped. */
    public static List<Swath> recordedTracks(Site site) {
        return swaths(site, site.has(RECORDED_TRACKS) ? RECORDED_TRACKS : TRANSECTS);
    }

    /**
     * The site's ground: its boundary or, without one, the convex hull of its survey and its samples. A hull
     * with no area is buffered. The result is empty if there is neither a boundary nor data.
     */
    public static Geometry extent(Site site) {
        if (hasBoundary(site)) {
            return areas(site, BOUNDARY).union();
        }
        List<Swath> tracks = recordedTracks(site);
        Locations points =
                points(site, SAMPLES).locations().concat(points(site, ANOMALIES).locations());
        Locations covered =
                Locations.ofCoordinates(areas(site, COVERAGE).union().getCoordinates());
        Stream<Locations> all = Stream.concat(
                Stream.of(points, covered, SegmentCounts.ends(site)),
                tracks.stream().map(swath -> swath.line().vertices()));
        Geometry hull = Shapes.convexHull(
                all.map(part -> Shapes.convexHull(part.coordinates()).getCoordinates())
                        .flatMap(Arrays::stream)
                        .toArray(Coordinate[]::new));
        if (hull.isEmpty() || hull.getArea() > 1e-9 * hull.getLength() * hull.getLength()) {
            return Shapes.collect(Shapes.polygons(hull));
        }
        // The data lie on one line or at one point, so the hull is buffered to give it an area.
        return hull.buffer(tracks.isEmpty() ? Math.max(hull.getLength() / 50, 1) : Swath.widest(tracks) / 2);
    }

    /**
     * The box that a map shows at first: that of the boundary, else of all the data, else a few kilometres around the site's
     * {@linkplain AssumptionKeys#POSITION position}, else of the backdrops. It is null if there is none of these.
     */
    public static Envelope home(Site site) {
        if (hasBoundary(site)) {
            return areas(site, BOUNDARY).envelope();
        }
        boolean isBare = site.layers().stream()
                .allMatch(layer -> layer.data() instanceof WebMap
                        || layer.data().envelope().isNull());
        Optional<Coordinate> position =
                site.assumptions().find(AssumptionKeys.POSITION).filter(any -> isBare);
        if (position.isEmpty()) {
            return site.envelope();
        }
        Envelope around = new Envelope(position.get());
        around.expandBy(METRES_AROUND_A_POSITION / site.unit().metres());
        return around;
    }

    /** The part of some ground that is at least {@code clearance} from every no-go area. */
    public static Geometry accessible(Site site, Geometry ground, double clearance) {
        Areas noGo = areas(site, NO_GO);
        return noGo.shapes().isEmpty() ? ground : Shapes.difference(ground, Shapes.grown(noGo.union(), clearance));
    }

    /**
     * The part of the site that is at least {@code clearance} from every no-go area.
     *
     * @throws InputException if no such ground is left
     */
    public static Geometry accessibleOrRefuse(Site site, double clearance) {
        Geometry ground = accessible(site, extent(site), clearance);
        if (ground.isEmpty()) {
            throw new InputException("No-go areas cover the whole site, so there is nowhere to send anyone.");
        }
        return ground;
    }

    /**
     * The site with these as its surveyed tracks, clipped to its boundary. If anything is cut off, the whole tracks are
     * kept in {@link #RECORDED_TRACKS}, so that they can be clipped again when the boundary changes. What the
     * logs said of the tracks, such as their speed, and the stretches that were left out, stay only if the tracks
     * are the same as before.
     */
    public static Site withTracks(Site site, List<Swath> recorded) {
        List<Layer> companions = Stream.of(TrackLogs.KEY, ExcludedTracks.UNCUT, ExcludedTracks.STRETCHES)
                .flatMap(key -> site.layer(key).stream())
                .map(layer -> layer.from(List.of()))
                .toList();
        return withTracks(site, recorded, recorded.equals(recordedTracks(site)) ? companions : List.of());
    }

    static Site withTracks(Site site, List<Swath> recorded, List<Layer> companions) {
        List<Swath> clipped = hasBoundary(site) ? new Ground(extent(site)).clip(recorded) : recorded;
        Layer surveyed = LayerKey.TRANSECTS
                .layer("Surveyed transects", Tracks.numbered(clipped), Hue.GREY)
                .drawnAs(Symbol.FAINT)
                .described(provenance(site, LayerKey.TRANSECTS));
        List<Layer> group = new ArrayList<>(List.of(surveyed));
        group.addAll(companions);
        if (clipped.equals(recorded)) {
            return LayerGroups.replacing(site.without(RECORDED_TRACKS), LayerKey.TRANSECTS, group);
        }
        Layer whole = Layer.of(RECORDED_TRACKS, "Tracks as recorded", Tracks.numbered(recorded), Hue.GREY)
                .drawnAs(Symbol.FAINT);
        group.add(whole.hidden());
        return LayerGroups.replacing(site, LayerKey.TRANSECTS, group);
    }

    /**
     * A layer's {@link ResultKeys#LOADED} and {@link ResultKeys#SIMULATED} entries, to hand on to the layer that
     * replaces it. There are none if the layer is absent.
     */
    public static Metadata provenance(Site site, LayerKey<?> key) {
        return Metadata.NONE
                .withAny(ResultKeys.LOADED, site.metadata(key, ResultKeys.LOADED))
                .withAny(ResultKeys.SIMULATED, site.metadata(key, ResultKeys.SIMULATED));
    }
}
