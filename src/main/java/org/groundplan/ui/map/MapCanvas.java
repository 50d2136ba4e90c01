package org.groundplan.ui.map;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.groundplan.core.Numbers;
import org.groundplan.io.tiles.TileCache;
import org.groundplan.render.Highlight;
import org.groundplan.render.Legend;
import org.groundplan.render.MapPainter;
import org.groundplan.render.MapPart;
import org.groundplan.render.Palette;
import org.groundplan.render.Picture;
import org.groundplan.render.TileSource;
import org.groundplan.render.Viewport;
import org.groundplan.site.Comparison;
import org.groundplan.site.LayerData;
import org.groundplan.site.Site;
import org.groundplan.ui.common.FxPen;
import org.groundplan.workspace.Folders;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The map itself: it draws a site, pans on a drag, zooms at the cursor, and passes the rest on to a tool. */
public final class MapCanvas extends Region {
    private static final double MARGIN = 56;
    private static final double ZOOM_STEP = 1.25;
    private static final double PIXELS_IN_A_NOTCH = 40;
    private static final double KEY_STEP = 60;
    private static final double LEAST_DRAG = 4;

    private final LayerCanvas layers = new LayerCanvas(this::repaint);
    private final Rectangle frame = new Rectangle();
    private final Canvas overlay = new Canvas();

    private final FxPen overlayPen = new FxPen(overlay);
    private final ObservableValue<Palette> palette;
    private final TileSource tiles;
    private final ReadOnlyStringWrapper position = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper value = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Optional<Coordinate>> cursorPlace =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty legendShown = new SimpleBooleanProperty(true);
    private MapPainter painter;
    private Viewport view = Viewport.fitting(new Envelope(), 800, 600, MARGIN);
    private MapTool tool = MapTool.NONE;
    private Optional<LayerData> highlight = Optional.empty();
    private Optional<Coordinate> pin = Optional.empty();

    /** The share of the width at which a swipe divides two maps. */
    private double swipe = 0.5;

    /** Whether the view follows the site and the window's size, as it does until the user moves it or draws on it. */
    private boolean fitted = true;

    private Point2D last = Point2D.ZERO;
    private Gesture gesture = Gesture.CLICK;

    private enum Gesture {
        CLICK,
        PAN,
        TOOL,
        SWIPE
    }

    MapCanvas(Site site, ObservableValue<Palette> palette, TileSource tiles) {
        this.palette = palette;
        this.tiles = tiles;
        painter = new MapPainter(site, tiles);
        getChildren().addAll(layers.node(), overlay);
        setClip(frame);
        backgroundProperty().bind(palette.map(colours -> Background.fill(FxPen.colour(colours.backdrop()))));
        setId("map");
        setAccessibleText("Map");
        setFocusTraversable(true);
        setMinSize(200, 120);
        setPrefSize(200, 120);
        palette.addListener(change -> redraw());
        legendShown.addListener(change -> redraw());
        setOnScroll(this::scroll);
        setOnZoom(event -> zoomAt(event.getZoomFactor(), event.getX(), event.getY()));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnMouseMoved(this::move);
        setOnMouseExited(event -> {
            position.set("");
            value.set("");
            cursorPlace.set(Optional.empty());
        });
        setOnKeyPressed(this::key);
    }

    public Viewport view() {
        return view;
    }

    /** The site that is drawn, which may be a preview. */
    public Site shown() {
        return painter.site();
    }

    /** What is in view, for print. */
    public Picture picture() {
        return Picture.of(
                shown(), shown().name(), fitted ? new Envelope() : view.visible(0), new TileCache(Folders.tiles()));
    }

    /** The coordinates under the cursor. */
    public ObservableValue<String> positionProperty() {
        return position.getReadOnlyProperty();
    }

    /** The value under the cursor. */
    public ObservableValue<String> valueProperty() {
        return value.getReadOnlyProperty();
    }

    public BooleanProperty legendShownProperty() {
        return legendShown;
    }

    /** Shows the whole site. */
    public void fit() {
        setView(view, true);
    }

    public void zoomTo(Envelope envelope) {
        setView(Viewport.fitting(envelope, view.width(), view.height(), MARGIN), false);
    }

    /** Magnifies about the centre by a number of steps; negative steps zoom out. */
    public void zoom(int steps) {
        setView(view.zoomed(Math.pow(ZOOM_STEP, 2.0 * steps), view.width() / 2, view.height() / 2), false);
    }

    /** Draws the tool again. */
    public void repaint() {
        requestLayout();
    }

    /** Draws the layers again. */
    public void redraw() {
        layers.invalidate();
        requestLayout();
    }

    /** Whether the layers that are shown are about to give way to a new drawing. */
    public boolean isDrawing() {
        return layers.isBusy();
    }

    /** Moves the map to a place, and marks it. */
    void goTo(Coordinate place) {
        pin(Optional.of(place));
        setView(new Viewport(place.x, place.y, view.scale(), view.width(), view.height()), false);
    }

    void pin(Optional<Coordinate> place) {
        pin = place;
        repaint();
    }

    void highlight(Optional<LayerData> selected) {
        highlight = selected;
        repaint();
    }

    ObservableValue<Optional<Coordinate>> cursorPlaceProperty() {
        return cursorPlace.getReadOnlyProperty();
    }

    /** The part of the map that was last pressed on, which is all of it unless two maps are compared. */
    MapPart pressedPart() {
        return partAt(last.getX());
    }

    /** Where the map was last pressed, on the screen. */
    Point2D pressedOnScreen() {
        return localToScreen(last);
    }

    Optional<Comparison.View> splitView() {
        return painter.splitView();
    }

    void setTool(MapTool next) {
        tool = next;
        setCursor(tool.cursor());
        repaint();
    }

    void show(Site site) {
        Envelope before = painter.home();
        painter = new MapPainter(site, tiles);
        layers.invalidate();
        Envelope after = painter.home();
        setView(view, fitted || (!after.isNull() && !after.equals(before) && !after.intersects(view.visible(0))));
    }

    @Override
    protected void layoutChildren() {
        double width = Math.max(1, Math.floor(getWidth()));
        double height = Math.max(1, Math.floor(getHeight()));
        frame.setWidth(width);
        frame.setHeight(height);
        overlay.setWidth(width);
        overlay.setHeight(height);
        view = fitted ? fittedView(width, height) : view.resized(width, height);
        layers.show(painter, view, palette.getValue(), swipe);
        overlayPen.clear();
        for (MapPart part : painter.parts(view, swipe)) {
            part.draw(overlayPen, () -> {
                highlight.ifPresent(selected -> Highlight.paint(selected, overlayPen, part.view()));
                pin.ifPresent(place -> Highlight.pin(place, overlayPen, part.view()));
            });
        }
        painter.paintFurniture(overlayPen, view, palette.getValue(), swipe);
        if (isSplitAs(Comparison.View.SWIPE)) {
            Highlight.swipeHandle(Math.rint(swipe * width), height / 2, overlayPen);
        }
        if (legendShown.get()) {
            Legend legend = painter.legend();
            legend.paint(overlayPen, width - Legend.WIDTH - 12, height - legend.height() - 12, palette.getValue());
        }
        painter.parts(view, swipe)
                .forEach(part -> part.draw(overlayPen, () -> tool.paint(overlayPen, part.view(), palette.getValue())));
    }

    /** The view that shows the site as large as it can be, either beside the legend or above it. */
    private Viewport fittedView(double width, double height) {
        if (isSplitAs(Comparison.View.SIDE_BY_SIDE)) {
            return Viewport.fitting(painter.home(), width / 2, height, MARGIN / 3)
                    .resized(width, height);
        }
        double legend = legendShown.get() ? painter.legend().height() : 0;
        if (legend == 0) {
            return Viewport.fitting(painter.home(), width, height, MARGIN);
        }
        double side = Legend.WIDTH - MARGIN / 2;
        double below = Math.max(0, legend - MARGIN / 2);
        Viewport beside = Viewport.fitting(painter.home(), width - side, height, MARGIN)
                .resized(width, height)
                .panned(-side / 2, 0);
        Viewport above = Viewport.fitting(painter.home(), width, height - below, MARGIN)
                .resized(width, height)
                .panned(0, -below / 2);
        return beside.scale() > above.scale() ? beside : above;
    }

    private void setView(Viewport next, boolean follows) {
        view = next;
        fitted = follows;
        requestLayout();
    }

    private boolean isSplitAs(Comparison.View asked) {
        return painter.splitView().equals(Optional.of(asked));
    }

    private boolean isOnSwipe(MouseEvent event) {
        return isSplitAs(Comparison.View.SWIPE)
                && Math.abs(event.getX() - swipe * view.width()) <= MapTool.Pointer.REACH;
    }

    private MapPart partAt(double x) {
        List<MapPart> parts = painter.parts(view, swipe);
        return x < parts.get(0).right() ? parts.get(0) : parts.get(parts.size() - 1);
    }

    private void zoomAt(double factor, double x, double y) {
        setView(view.zoomed(factor, view.screenX(partAt(x).view().siteX(x)), y), false);
    }

    private MapTool.Pointer pointer(MouseEvent event) {
        Viewport own =
                partAt(gesture == Gesture.TOOL ? last.getX() : event.getX()).view();
        double step = Math.pow(10, Math.floor(Math.log10(1 / view.scale())));
        DoubleUnaryOperator rounded = coordinate -> Numbers.significant(Math.rint(coordinate / step) * step, 13);
        return new MapTool.Pointer(
                new Coordinate(
                        rounded.applyAsDouble(own.siteX(event.getX())), rounded.applyAsDouble(own.siteY(event.getY()))),
                1 / view.scale(),
                event.isShiftDown() || event.isShortcutDown());
    }

    private void scroll(ScrollEvent event) {
        // A wheel moves by whole notches of the multiplier; a touchpad by pixels.
        double notches = event.getDeltaY() / (event.getMultiplierY() > 1 ? event.getMultiplierY() : PIXELS_IN_A_NOTCH);
        zoomAt(Math.pow(ZOOM_STEP, notches), event.getX(), event.getY());
    }

    private void press(MouseEvent event) {
        requestFocus();
        last = new Point2D(event.getX(), event.getY());
        if (event.getButton() == MouseButton.PRIMARY && isOnSwipe(event)) {
            gesture = Gesture.SWIPE;
            return;
        }
        gesture = event.getButton() == MouseButton.PRIMARY && tool.grab(pointer(event)) ? Gesture.TOOL : Gesture.CLICK;
        // The map must not jump under the hand of someone who draws on it.
        fitted &= tool instanceof SelectTool || (tool.cursor().equals(Cursor.DEFAULT) && gesture != Gesture.TOOL);
        repaint();
    }

    private void drag(MouseEvent event) {
        if (gesture == Gesture.SWIPE) {
            swipe = Math.max(0.02, Math.min(0.98, event.getX() / view.width()));
            redraw();
        } else if (gesture == Gesture.TOOL) {
            tool.drag(pointer(event));
            move(event);
        } else if (gesture == Gesture.PAN || last.distance(event.getX(), event.getY()) > LEAST_DRAG) {
            gesture = Gesture.PAN;
            setCursor(Cursor.CLOSED_HAND);
            setView(view.panned(event.getX() - last.getX(), event.getY() - last.getY()), false);
            last = new Point2D(event.getX(), event.getY());
        }
    }

    private void release(MouseEvent event) {
        if (gesture == Gesture.TOOL) {
            tool.drop(pointer(event));
        } else if (gesture == Gesture.CLICK && event.getButton() == MouseButton.PRIMARY) {
            tool.click(pointer(event), event.getClickCount());
        } else if (gesture == Gesture.CLICK && event.getButton() == MouseButton.SECONDARY) {
            tool.otherClick(pointer(event));
        }
        gesture = Gesture.CLICK;
        setCursor(tool.cursor());
        repaint();
    }

    private void move(MouseEvent event) {
        MapTool.Pointer pointer = pointer(event);
        String format = "%,." + Math.max(0, (int) -Math.floor(Math.log10(pointer.pixel()))) + "f";
        position.set(String.format(Locale.ROOT, "X " + format + "   Y " + format, pointer.at().x, pointer.at().y));
        MapPart part = partAt(event.getX());
        value.set(part.painter()
                .readOut(part.view().siteX(event.getX()), view.siteY(event.getY()), view)
                .orElse(""));
        cursorPlace.set(Optional.of(pointer.at()));
        setCursor(isOnSwipe(event) ? Cursor.H_RESIZE : tool.cursor());
        if (!(tool instanceof SelectTool)) {
            tool.move(pointer);
            repaint();
        }
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        if (!tool.key(event.getCode())) {
            switch (event.getCode()) {
                case LEFT -> setView(view.panned(KEY_STEP, 0), false);
                case RIGHT -> setView(view.panned(-KEY_STEP, 0), false);
                case UP -> setView(view.panned(0, KEY_STEP), false);
                case DOWN -> setView(view.panned(0, -KEY_STEP), false);
                case PLUS, ADD, EQUALS -> zoom(1);
                case MINUS, SUBTRACT -> zoom(-1);
                default -> {
                    return;
                }
            }
        }
        event.consume();
        repaint();
    }
}
