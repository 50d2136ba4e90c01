package org.groundplan.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.RowRanges;
import org.groundplan.site.Symbol;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Selection;
import org.locationtech.jts.geom.Geometry;

/** Decides what a click, a box or a lasso on the map selects. Only what is shown, and is no preview, can be selected. */
final class MapSelector {
    private final OpenSite open;
    private final MapCanvas canvas;
    private final ReadOnlyObjectWrapper<Optional<PlaceValues>> values = new ReadOnlyObjectWrapper<>(Optional.empty());

    MapSelector(OpenSite open, MapCanvas canvas) {
        this.open = open;
        this.canvas = canvas;
    }

    /** What lies at the place that was last clicked; empty once something else is selected. */
    ObservableValue<Optional<PlaceValues>> valuesProperty() {
        return values.getReadOnlyProperty();
    }

    void repaint() {
        canvas.repaint();
    }

    void clear() {
        open.select(Optional.empty());
        forgetValues();
    }

    void forgetValues() {
        values.set(Optional.empty());
        canvas.pin(Optional.empty());
    }

    void click(MapTool.Pointer pointer) {
        double reach = MapTool.Pointer.REACH * pointer.pixel();
        Optional<Selection> earlier = open.selectionProperty().getValue().filter(any -> pointer.adding());
        // Walked tracks lie so close together that they would take every click that is meant for a region.
        Optional<Selection> hit = candidates(earlier).stream()
                .sorted(Comparator.comparing(layer -> layer.style().symbol() == Symbol.FAINT && !isActive(layer)))
                .filter(layer -> !layer.name().equals(Layers.BOUNDARY) || isActive(layer))
                .map(layer -> atShownDepths(Selection.of(layer, FeatureSearch.at(layer.data(), pointer.at(), reach))))
                .filter(found -> found.size() > 0)
                .findFirst();
        take(hit, earlier);
        if (pointer.adding()) {
            forgetValues();
        } else {
            values.set(Optional.of(
                    PlaceValues.at(pointer.at(), reach, canvas.pressedPart().painter())));
            canvas.pin(Optional.of(pointer.at()));
        }
    }

    /** Selects what lies at a place for a menu, unless it is part of the selection already. */
    void clickForMenu(MapTool.Pointer pointer) {
        boolean isOnSelection = open.selectionProperty()
                .getValue()
                .filter(chosen -> !FeatureSearch.at(
                                chosen.shapes(), pointer.at(), MapTool.Pointer.REACH * pointer.pixel())
                        .isEmpty())
                .isPresent();
        if (!isOnSelection) {
            click(new MapTool.Pointer(pointer.at(), pointer.pixel()));
        }
    }

    void enclose(Geometry ground, boolean adding) {
        Optional<Selection> earlier = open.selectionProperty().getValue().filter(any -> adding);
        take(
                candidates(earlier).stream()
                        .map(layer -> atShownDepths(Selection.within(layer, ground)))
                        .filter(found -> found.size() > 0)
                        .findFirst(),
                earlier);
        forgetValues();
    }

    /** Takes the same box or lasso on another layer. */
    void switchTo(Layer layer, Geometry ground) {
        Selection other = atShownDepths(Selection.within(layer, ground));
        if (other.size() == 0) {
            open.messages().say("Nothing of \"" + layer.title() + "\" lies there.");
        } else {
            open.select(Optional.of(other));
        }
    }

    /** The layers that can be selected from, the topmost first. */
    List<Layer> selectable() {
        List<Layer> layers = new ArrayList<>();
        for (Layer shown : canvas.shown().layers()) {
            if (shown.style().visible() && !shown.origin().isPending() && FeatureSearch.hasFeatures(shown.data())) {
                open.site().layer(shown.name()).ifPresent(real -> layers.add(0, real));
            }
        }
        return layers;
    }

    /** A selection that is added to keeps its layer. Otherwise the layer that is chosen in the list comes first. */
    private List<Layer> candidates(Optional<Selection> earlier) {
        return earlier.map(chosen -> List.of(chosen.layer()))
                .orElseGet(() -> selectable().stream()
                        .sorted(Comparator.comparing(layer -> !isActive(layer)))
                        .toList());
    }

    private boolean isActive(Layer layer) {
        return layer.name().equals(open.activeLayerProperty().get());
    }

    private void take(Optional<Selection> found, Optional<Selection> earlier) {
        open.select(
                earlier.map(chosen -> found.map(chosen::plus).orElse(chosen)).or(() -> found));
    }

    /** While the map shows one layer of depth, the samples at other depths are not selected with those in view. */
    private Selection atShownDepths(Selection found) {
        Points shown = Layers.points(canvas.shown(), found.layer().name());
        if (!(found.layer().data() instanceof Points all) || shown.size() == all.size()) {
            return found;
        }
        Set<Double> depths = IntStream.range(0, shown.size())
                .mapToObj(shown.locations()::depth)
                .collect(Collectors.toSet());
        return Selection.of(
                found.layer(),
                RowRanges.where(
                        all.size(),
                        row -> found.rows().get(row)
                                && depths.contains(all.locations().depth(row))));
    }
}
