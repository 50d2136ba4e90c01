package org.groundplan.ui.layers;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.groundplan.core.Numbers;
import org.groundplan.render.Appearance;
import org.groundplan.render.Palette;
import org.groundplan.site.Areas;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Points;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.site.WebMap;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Request;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;

/** One layer in the list: whether it is shown, its kind, its title, and whether it is out of date. */
final class LayerCell extends ListCell<Layer> {
    private static final PseudoClass QUALIFIED = PseudoClass.getPseudoClass("qualified");

    private static final double INDENT = 16;

    private final OpenSite open;
    private final ObservableValue<Palette> palette;

    private final LayerTree tree;
    private final Runnable onFold;

    LayerCell(OpenSite open, ObservableValue<Palette> palette, LayerTree tree, Runnable onFold) {
        this.tree = tree;
        this.onFold = onFold;
        this.open = open;
        this.palette = palette;
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Layer layer, boolean empty) {
        super.updateItem(layer, empty);
        setGraphic(empty || layer == null ? null : row(layer));
        pseudoClassStateChanged(
                QUALIFIED, !empty && layer != null && layer.qualifier().isPresent());
        setTooltip(empty || layer == null ? null : tooltip(layer));
    }

    private Tooltip tooltip(Layer layer) {
        Tooltip tip = new Tooltip(LayerDescription.of(open.site(), layer));
        tip.setWrapText(true);
        tip.setMaxWidth(420);
        return tip;
    }

    private Node row(Layer layer) {
        CheckBox shown = Widgets.named("show-" + layer.name(), new CheckBox());
        shown.setAccessibleText("Show " + layer.title());
        shown.setSelected(layer.style().visible());
        shown.setVisible(!(layer.data() instanceof Table));
        shown.setFocusTraversable(false);
        shown.setOnAction(event -> {
            Request request = LayersPanel.change(layer, "visible", String.valueOf(shown.isSelected()));
            open.run(isFolded(layer) && !shown.isSelected() ? request.with("group", "true") : request);
        });
        FontIcon kind = new FontIcon(icon(layer.data()));
        kind.setStyle(kind.getStyle()
                + String.format(
                        "-fx-icon-color: #%06X;",
                        Appearance.of(open.site())
                                        .getOrDefault(layer.name(), Appearance.of(layer))
                                        .argb(palette.getValue())
                                & 0xFFFFFF));
        VBox title = Widgets.named("layer-" + layer.name(), Widgets.growing(new VBox(new Label(layer.shortTitle()))));
        layer.qualifier()
                .ifPresent(details -> title.getChildren().add(Widgets.styled(new Label(details), "field-note")));
        title.setAlignment(Pos.CENTER_LEFT);
        HBox row = Widgets.row(5, foldButton(layer), shown, kind, title);
        if (isFolded(layer)) {
            row.getChildren().add(memberCount(layer));
        }
        if (layer.metadata().isOn(ResultKeys.HAND_EDITED)) {
            row.getChildren().add(mark(MaterialDesignP.PENCIL_OUTLINE, "Drawn or edited by hand"));
        }
        if (layer.isKept()) {
            row.getChildren()
                    .add(mark(MaterialDesignA.ARCHIVE_OUTLINE, "Kept for comparison: later steps do not use it"));
        }
        if (open.site().isOutOfDate(layer)) {
            Label stale = mark(MaterialDesignA.ALERT_OUTLINE, "Out of date: what it was made from has changed");
            row.getChildren().add(Widgets.named("stale-" + layer.name(), Widgets.styled(stale, Styles.WARNING)));
        }
        return row;
    }

    private boolean isFolded(Layer layer) {
        return !LayerTree.members(open.site(), layer).isEmpty() && tree.isFolded(open.site(), layer);
    }

    /** The arrow of a group's lead, or the indent of any other layer. */
    private Node foldButton(Layer layer) {
        if (LayerTree.members(open.site(), layer).isEmpty()) {
            Region indent = new Region();
            indent.setMinWidth(LayerTree.leads(open.site(), layer) ? INDENT : 2 * INDENT);
            return indent;
        }
        boolean folded = isFolded(layer);
        Button button = Widgets.iconButton(
                "fold-" + layer.name(),
                folded ? MaterialDesignC.CHEVRON_RIGHT : MaterialDesignC.CHEVRON_DOWN,
                folded ? "Unfold the group" : "Fold the group",
                () -> {
                    tree.toggle(open.site(), layer);
                    onFold.run();
                });
        button.setFocusTraversable(false);
        return Widgets.styled(button, "fold-button");
    }

    private Label memberCount(Layer lead) {
        List<Layer> members = LayerTree.members(open.site(), lead);
        long shown = members.stream()
                .filter(member -> member.style().visible() && !(member.data() instanceof Table))
                .count();
        Label count = Widgets.styled(new Label("+" + members.size()), "field-note");
        count.getStyleClass().addAll(shown > 0 ? List.of("shown-members") : List.of());
        count.setTooltip(new Tooltip(
                Numbers.count(members.size(), "more layer") + " in this group, with " + shown + " on the map"));
        count.setMinWidth(USE_PREF_SIZE);
        return count;
    }

    private static Label mark(Ikon icon, String meaning) {
        Label mark = new Label("", new FontIcon(icon));
        mark.setTooltip(new Tooltip(meaning));
        mark.setAccessibleText(meaning);
        mark.setMinWidth(USE_PREF_SIZE);
        return mark;
    }

    private static Ikon icon(LayerData data) {
        if (data instanceof Backdrop) {
            return data instanceof WebMap ? MaterialDesignW.WEB : MaterialDesignI.IMAGE_OUTLINE;
        }
        if (data instanceof Areas) {
            return MaterialDesignP.PENTAGON_OUTLINE;
        }
        if (data instanceof Tracks) {
            return MaterialDesignR.REORDER_VERTICAL;
        }
        if (data instanceof Points) {
            return MaterialDesignS.SCATTER_PLOT;
        }
        return data instanceof Surface ? MaterialDesignV.VIEW_GRID : MaterialDesignT.TABLE;
    }
}
