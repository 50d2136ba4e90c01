package org.groundplan.render;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groundplan.site.Areas;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Comparison;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Layers;
import org.groundplan.site.Photo;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Tracks;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws one snapshot of a site, in any view, as often as asked. */
public final class MapPainter {
    private static final long MOST_MARKS_IN_A_FRAME = 20_000;
    private static final long MOST_MARKS_UNNOTICED = 200_000;
    private static final double PIXELS_OF_REACH = 6;

    private final Site site;
    private final TileSource tiles;
    private final Geometry boundary;
    private final List<DrawnLayer> shown;
    private final Legend legend;
    private final Optional<SplitMap> split;

    /** A painter that has no source of tiles, and so shows no web map. */
    public MapPainter(Site site) {
        this(site, TileSource.NONE);
    }

    public MapPainter(Site site, TileSource tiles) {
        this(site, tiles, Optional.empty(), SplitMap.of(site, tiles));
    }

    MapPainter(Site site, TileSource tiles, Optional<ColourScale> gridScale, Optional<SplitMap> split) {
        this.tiles = tiles;
        this.site = site;
        this.split = split;
        boundary = Layers.areas(site, Layers.BOUNDARY).union();
        shown = split.map(halves -> halves.right().shown).orElseGet(() -> DrawnLayer.of(site, gridScale));
        legend = split.map(halves -> halves.right().legend).orElseGet(() -> new Legend(shown, site.unit()));
    }

    /** Does the slow part of drawing a site, such as decoding its images, so that the thread that draws need not. */
    public static void prepare(Site site) {
        site.layers().stream()
                .map(Layer::data)
                .filter(Photo.class::isInstance)
                .forEach(photo -> ((Photo) photo).levels());
    }

    public Site site() {
        return site;
    }

    /** Whether the visible layers hold so much that drawing them may take longer than one frame. */
    public boolean isSlow() {
        return marks() > MOST_MARKS_IN_A_FRAME;
    }

    /** Whether the visible layers hold so much that a window would be seen to stall while it drew them. */
    public boolean isVerySlow() {
        return marks() > MOST_MARKS_UNNOTICED;
    }

    private long marks() {
        return shown.stream().mapToLong(drawn -> marks(drawn.layer().data())).sum();
    }

    private static long marks(LayerData data) {
        if (data instanceof Tracks tracks) {
            return tracks.swaths().stream()
                    .mapToLong(swath -> swath.line().vertices().size())
                    .sum();
        }
        if (data instanceof Areas areas) {
            return areas.shapes().stream().mapToLong(Geometry::getNumPoints).sum();
        }
        // A grid or a backdrop costs by the pixel, whatever its size.
        return data instanceof Points points ? points.size() : MOST_MARKS_IN_A_FRAME / 2;
    }

    /** What the map should show at first. See {@link Layers#home}. */
    public Envelope home() {
        return Layers.home(site);
    }

    /** How the map shows two grids that are compared; empty if it is one map. */
    public Optional<Comparison.View> splitView() {
        return split.map(halves -> halves.comparison().view());
    }

    /**
     * The parts of the map from left to right: one, or two while grids are compared.
     *
     * @param swipe the share of the width at which a swipe divides them
     */
    public List<MapPart> parts(Viewport view, double swipe) {
        return split.map(halves -> halves.parts(view, swipe))
                .orElseGet(() -> List.of(new MapPart(this, view, 0, view.width(), "")));
    }

    /** Draws the background and the visible layers. */
    public void paint(Pen pen, Viewport view, Palette palette) {
        paint(pen, view, palette, 0.5);
    }

    /** Like {@link #paint(Pen, Viewport, Palette)}, with any swipe at a share of the width. */
    public void paint(Pen pen, Viewport view, Palette palette, double swipe) {
        pen.rectangle(0, 0, view.width(), view.height());
        pen.fill(palette.backdrop());
        for (MapPart part : parts(view, swipe)) {
            part.draw(pen, () -> part.painter().paintLayers(pen, part.view(), palette));
        }
    }

    private void paintLayers(Pen pen, Viewport view, Palette palette) {
        if (shown.isEmpty()) {
            MapFurniture.graticule(pen, view, palette);
        }
        view.outline(boundary, pen);
        pen.fill(palette.paper());
        Labels labels = new Labels(pen);
        shown.forEach(drawn ->
                pen.faded(drawn.layer().style().opacity(), () -> paintLayer(drawn, pen, view, palette, labels)));
        // These go last, so that no layer hides them, and the topmost layer has the first claim on the room.
        Labels onTop = new Labels(pen);
        for (int i = shown.size() - 1; i >= 0; i--) {
            DrawnLayer drawn = shown.get(i);
            if (drawn.layer().data() instanceof Areas) {
                pen.faded(
                        drawn.layer().style().opacity(), () -> new AreaPainter(pen, view, palette, drawn).label(onTop));
            }
        }
    }

    private void paintLayer(DrawnLayer drawn, Pen pen, Viewport view, Palette palette, Labels labels) {
        LayerData data = drawn.layer().data();
        if (data instanceof Surface) {
            new GridPainter(pen, view, drawn).paint(boundary, labels);
        } else if (data instanceof Backdrop backdrop) {
            new BackdropPainter(pen, view, tiles).paint(backdrop);
        } else if (data instanceof Areas) {
            new AreaPainter(pen, view, palette, drawn).paint();
        } else if (data instanceof Tracks) {
            TrackPainter tracks = new TrackPainter(pen, view, palette, drawn);
            tracks.paint();
            tracks.label(labels);
        } else if (data instanceof Points) {
            new PointPainter(pen, view, palette, drawn).paint(labels);
        }
    }

    /** Draws the scale bar, the north arrow and the backdrops' credits. */
    public void paintFurniture(Pen pen, Viewport view, Palette palette) {
        paintFurniture(pen, view, palette, 0.5);
    }

    /** Like {@link #paintFurniture(Pen, Viewport, Palette)}, with the divider of any swipe at a share of the width. */
    public void paintFurniture(Pen pen, Viewport view, Palette palette, double swipe) {
        split.ifPresent(halves -> halves.paintDivider(pen, view, palette, swipe));
        MapFurniture.scaleBar(pen, view, palette, site.unit());
        MapFurniture.northArrow(pen, view, palette);
        MapFurniture.credit(
                pen,
                view,
                palette,
                shown.stream()
                        .map(drawn -> drawn.layer().data() instanceof Backdrop backdrop ? backdrop.credit() : "")
                        .filter(credit -> !credit.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("; ")));
    }

    /** The legend of the visible layers. */
    public Legend legend() {
        return legend;
    }

    /** What the topmost coloured layer holds at a place, within a few pixels for points and lines. */
    public Optional<String> readOut(double x, double y, Viewport view) {
        Coordinate at = new Coordinate(x, y);
        for (int i = shown.size() - 1; i >= 0; i--) {
            DrawnLayer drawn = shown.get(i);
            Optional<String> text =
                    drawn.isVaried() ? readOut(drawn, at, PIXELS_OF_REACH / view.scale()) : Optional.empty();
            if (text.isPresent()) {
                return text;
            }
        }
        return Optional.empty();
    }

    /** A grid's value at a place; NaN where the map does not show one. */
    public double valueAt(Surface grid, Coordinate at) {
        return boundary.isEmpty() || SimplePointInAreaLocator.isContained(at, boundary)
                ? grid.raster().valueAt(at.x, at.y)
                : Double.NaN;
    }

    private Optional<String> readOut(DrawnLayer drawn, Coordinate at, double reach) {
        int[] rows = drawn.ordered(
                FeatureSearch.at(drawn.layer().data(), at, reach).stream().toArray());
        if (drawn.categories().isPresent()) {
            return Optional.of(rows)
                    .filter(found -> found.length > 0)
                    .map(found -> drawn.layer().shortTitle() + ": "
                            + drawn.categories().get().texts().text(found[found.length - 1]));
        }
        Colouring colouring = drawn.colouring().orElseThrow();
        double value = drawn.layer().data() instanceof Surface grid
                ? valueAt(grid, at)
                : rows.length == 0 ? Double.NaN : colouring.values().applyAsDouble(rows[rows.length - 1]);
        return Double.isNaN(value)
                ? Optional.empty()
                : Optional.of(colouring.label() + ": " + drawn.format(value, site.unit()));
    }
}
