package org.groundplan.ui.layers;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groundplan.core.Numbers;
import org.groundplan.render.Palette;
import org.groundplan.site.Areas;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Exclusion;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.KeptLayers;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.Layers;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Staleness;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.StepOptions;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The site's layers, the topmost first, with the controls for the chosen one. Every change can be undone. */
public final class LayersPanel extends VBox {
    private final OpenSite open;
    private final Navigator navigator;
    private final ListView<Layer> list =
            Widgets.named("layers", Widgets.styled(Widgets.growing(new ListView<Layer>()), "side-list"));
    private final Slider opacity = Widgets.named("opacity", Widgets.growing(new Slider(0, 1, 1)));
    private final VBox controls = Widgets.styled(new VBox(4), "layer-controls");
    private final LayerTree tree = new LayerTree();
    private final ContextMenu menu = new ContextMenu();
    private final Button style = button("style-layer", MaterialDesignP.PALETTE_OUTLINE, "Style", this::restyle);
    private final VBox stale = new VBox(4);
    private final Button restore =
            Widgets.named("restore-layer", Widgets.button("Use this result again", this::restore));

    public LayersPanel(OpenSite open, Navigator navigator, ObservableValue<Palette> palette) {
        this.open = open;
        this.navigator = navigator;
        list.setCellFactory(view -> cell(palette));

        list.setOnContextMenuRequested(event -> showMenu(event.getScreenX(), event.getScreenY()));
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        list.setPlaceholder(Widgets.paragraph("No layers yet", Styles.TEXT_MUTED));
        list.setPrefHeight(100);
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> showChosen());
        list.setOnKeyPressed(this::key);
        opacity.setAccessibleText("Opacity");
        opacity.setBlockIncrement(0.1);
        opacity.setOnMouseReleased(event -> commitOpacity());
        opacity.setOnKeyReleased(event -> commitOpacity());
        Label opacityLabel = Widgets.styled(new Label("Opacity"), "field-note");
        opacityLabel.setMinWidth(USE_PREF_SIZE);
        controls.getChildren().addAll(stale, restore, Widgets.row(8, opacityLabel, opacity, style), buttons());
        getChildren().addAll(Widgets.styled(Widgets.heading("Layers"), "list-heading"), list, controls);
        open.siteProperty().addListener((property, before, now) -> refresh());
        palette.addListener((property, before, now) -> list.refresh());
        refresh();
    }

    /** The request that changes one thing about how a layer is shown. */
    static Request change(Layer layer, String key, String text) {
        return Request.of("layer").with("layer", layer.name()).with(key, text);
    }

    private LayerCell cell(ObservableValue<Palette> palette) {
        LayerCell cell = new LayerCell(open, palette, tree, this::refresh);
        cell.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && event.getButton() == MouseButton.PRIMARY
                    && !cell.isEmpty()
                    && hasStyle(cell.getItem())) {
                restyle(cell.getItem());
            } else if (event.getButton() == MouseButton.SECONDARY) {
                // Not every platform follows a right click with a request for the menu.
                showMenu(event.getScreenX(), event.getScreenY());
            }
        });
        return cell;
    }

    private void showMenu(double x, double y) {
        chosen().filter(any -> !menu.isShowing()).ifPresent(layer -> {
            menu.getItems().setAll(entries(layer));
            menu.show(list, x, y);
        });
    }

    /** The entries of a layer's menu. */
    private List<MenuItem> entries(Layer layer) {
        List<MenuItem> items = new ArrayList<>();
        BiConsumer<String, Consumer<Layer>> add =
                (label, action) -> items.add(Widgets.menuItem(label, "", () -> action.accept(layer)));
        if (!layer.data().envelope().isNull()) {
            add.accept("Zoom to it", own -> navigator.zoomTo(own.data().envelope()));
        }
        if (!(layer.data() instanceof Backdrop)) {
            add.accept("Show its table", own -> navigator.showTable(own.name()));
        }
        if (hasStyle(layer)) {
            add.accept("Style…", this::restyle);
        }
        if (layer.data() instanceof Surface || layer.data() instanceof Areas) {
            add.accept("Compare…", this::compare);
        }
        if (layer.name().equals(Layers.ANOMALIES)) {
            add.accept("Filter…", own -> navigator.openWizard(Request.of("filter-anomalies")));
        }
        if (!Exclusion.in(layer).isEmpty() && !layer.isKept()) {
            add.accept("Put back…", own -> navigator.openWizard(Request.of("put-back")));
        }
        items.add(new SeparatorMenuItem());
        add.accept("Raise", own -> move(own, 1));
        add.accept("Lower", own -> move(own, -1));
        add.accept("Rename", own -> Platform.runLater(() -> rename(own)));
        add.accept("Keep a copy", this::copy);
        if (!(layer.data() instanceof Backdrop)) {
            add.accept("Export…", this::export);
        }
        items.add(new SeparatorMenuItem());
        add.accept(LayerGroups.members(open.site(), layer).size() > 1 ? "Remove its group" : "Remove", this::remove);
        return items;
    }

    private static boolean hasStyle(Layer layer) {
        return layer.data() instanceof Surface || FeatureSearch.hasFeatures(layer.data());
    }

    private void restyle(Layer layer) {
        navigator.openWizard(new Request("style", StyleKeys.options(layer)).with("layer", layer.name()));
    }

    /** Compares a result with its latest kept twin, the older one first. */
    private void compare(Layer layer) {
        Request request = Request.of("compare")
                .with("after", open.site().has(layer.usualName()) ? layer.usualName() : layer.name());
        navigator.openWizard(Stream.concat(open.site().layers().stream(), Stream.of(layer))
                .filter(other -> other.isKept() && other.usualName().equals(layer.usualName()))
                .reduce((earlier, later) -> later)
                .map(twin -> request.with("before", twin.name()))
                .orElse(request));
    }

    private void move(Layer layer, int direction) {
        open.run(change(layer, "move", String.valueOf(LayerTree.stepsPast(open.site(), layer, direction))));
    }

    private void export(Layer layer) {
        navigator.openWizard(Request.of("export").with("layer", layer.name()));
    }

    private void copy(Layer layer) {
        open.run(Request.of("copy").with("layer", layer.name()));
    }

    private HBox buttons() {
        return Widgets.row(
                0,
                button("raise-layer", MaterialDesignA.ARROW_UP, "Raise", layer -> move(layer, 1)),
                button("lower-layer", MaterialDesignA.ARROW_DOWN, "Lower", layer -> move(layer, -1)),
                button("rename-layer", MaterialDesignP.PENCIL_OUTLINE, "Rename", this::rename),
                button(
                        "layer-table",
                        MaterialDesignT.TABLE,
                        "Show its table",
                        layer -> navigator.showTable(layer.name())),
                button(
                        "zoom-to-layer",
                        MaterialDesignM.MAGNIFY,
                        "Zoom to it",
                        layer -> navigator.zoomTo(layer.data().envelope())),
                button("export-layer", MaterialDesignE.EXPORT, "Export", this::export),
                button("copy-layer", MaterialDesignC.CONTENT_COPY, "Keep a copy", this::copy),
                button(
                        "remove-layer",
                        MaterialDesignD.DELETE_OUTLINE,
                        "Remove, with the layers that belong with it",
                        this::remove));
    }

    private Button button(String id, Ikon icon, String name, Consumer<Layer> action) {
        return Widgets.iconButton(id, icon, name, () -> chosen().ifPresent(action));
    }

    private Optional<Layer> chosen() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private void key(KeyEvent event) {
        chosen().ifPresent(layer -> {
            switch (event.getCode()) {
                case SPACE ->
                    open.run(change(
                            layer, "visible", String.valueOf(!layer.style().visible())));
                case F2 -> rename(layer);
                case DELETE -> remove(layer);
                default -> {}
            }
        });
    }

    private void remove(Layer layer) {
        open.run(Request.of("remove").with("layer", layer.name()).with("group", "true"));
    }

    private void restore() {
        chosen().ifPresent(layer -> open.run(Request.of("restore").with("layer", layer.name())));
    }

    private void rename(Layer layer) {
        TextField title = Widgets.named("layer-title", new TextField(layer.title()));
        title.setAccessibleText("Title of the layer");
        title.setOnAction(event -> {
            open.run(change(layer, "title", title.getText()));
            list.requestFocus();
        });
        title.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                list.requestFocus();
            }
        });
        controls.getChildren().add(0, title);
        title.requestFocus();
        title.focusedProperty()
                .addListener((property, was, focused) ->
                        Platform.runLater(() -> controls.getChildren().remove(title)));
    }

    private void commitOpacity() {
        double value = Math.rint(opacity.getValue() * 100) / 100;
        chosen().filter(layer -> layer.style().opacity() != value)
                .ifPresent(layer -> open.run(change(layer, "opacity", Numbers.exact(value))));
    }

    private void refresh() {
        Optional<String> name = chosen().map(Layer::name);
        List<Layer> layers = tree.listed(open.site());
        list.getItems().setAll(layers);
        list.refresh();
        name.map(own -> layers.stream().map(Layer::name).toList().indexOf(own))
                .filter(index -> index >= 0)
                .ifPresent(index -> list.getSelectionModel().select(index.intValue()));
        showChosen();
    }

    private void showChosen() {
        Optional<Layer> layer = chosen();
        controls.setDisable(layer.isEmpty());
        style.setDisable(layer.filter(LayersPanel::hasStyle).isEmpty());
        open.activeLayerProperty().set(layer.map(Layer::name).orElse(""));
        opacity.setValue(layer.map(shown -> shown.style().opacity()).orElse(1.0));
        Site site = open.site();
        Widgets.show(
                restore,
                layer.filter(shown -> KeptLayers.canBeRestored(site, shown)).isPresent());
        Optional<Staleness> why = layer.flatMap(site::staleness);
        if (why.isPresent() && !stale.isVisible()) {
            // The notice takes its room from the list, and must not hide the layer that it is about.
            list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 2));
        }
        Widgets.show(stale, why.isPresent());
        stale.getChildren().clear();
        why.ifPresent(cause -> stale.getChildren()
                .add(Widgets.callout(Widgets.Tone.WARNING, "Out of date: " + cause.describe() + ".")));
        layer.filter(any -> why.isPresent())
                .map(shown -> site.history()
                        .get(shown.metadata()
                                .find(ResultKeys.EDITED_FROM)
                                .orElse(shown.origin().step())))
                .filter(step -> open.workspace().catalog().find(step.analysis()).isPresent())
                .ifPresent(step -> stale.getChildren()
                        .add(Widgets.named(
                                "make-again",
                                Widgets.button(
                                        "Make it again…",
                                        () -> navigator.openWizard(StepOptions.reopening(step, step.chosen()))))));
    }
}
