package org.groundplan.ui.map;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The map with its buttons. It shows the open site or, while there is one, a wizard's preview. */
public final class MapPane extends StackPane {
    private final MapCanvas canvas;
    private final ToggleButton measure =
            Widgets.named("measure", new ToggleButton("", new FontIcon(MaterialDesignR.RULER)));
    private final OpenSite open;
    private final TileNotice tiles;
    private final DepthSelector depths = new DepthSelector(this::showSite);
    private MapTool panelTool = MapTool.NONE;

    public MapPane(OpenSite open, Settings settings) {
        this.open = open;
        tiles = new TileNotice(open, settings, () -> canvas().redraw());
        canvas = new MapCanvas(open.site(), settings.paletteProperty(), tiles.source());
        Label badge = Widgets.named(
                "preview-badge", Widgets.styled(new Label("Preview: not yet part of the site"), "preview-badge"));
        badge.setMouseTransparent(true);
        Runnable refresh = () -> {
            showSite();
            badge.setVisible(open.previewProperty().getValue().isPresent());
        };
        open.siteProperty().addListener(change -> refresh.run());
        open.previewProperty().addListener(change -> refresh.run());
        refresh.run();

        Widgets.styled(measure, Styles.FLAT, "icon-button").setTooltip(new Tooltip("Measure"));
        measure.setAccessibleText("Measure");
        measure.selectedProperty()
                .addListener((property, was, measuring) -> canvas.setTool(
                        measuring ? new MeasureTool(() -> open.site().unit(), open.messages()::say) : panelTool));
        canvas.addEventHandler(
                KeyEvent.KEY_RELEASED,
                event -> measure.setSelected(measure.isSelected() && event.getCode() != KeyCode.ESCAPE));
        VBox buttons = Widgets.styled(
                new VBox(
                        Widgets.iconButton("zoom-in", MaterialDesignP.PLUS, "Zoom in", () -> canvas.zoom(1)),
                        Widgets.iconButton("zoom-out", MaterialDesignM.MINUS, "Zoom out", () -> canvas.zoom(-1)),
                        Widgets.iconButton("fit", MaterialDesignF.FIT_TO_PAGE_OUTLINE, "Fit the site", canvas::fit),
                        measure),
                "map-buttons");
        buttons.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        getChildren().addAll(canvas, buttons, depths.node(), badge, tiles.node());
        setAlignment(tiles.node(), Pos.TOP_CENTER);
        setMargin(tiles.node(), new Insets(44, 60, 0, 60));
        setAlignment(depths.node(), Pos.BOTTOM_LEFT);
        setMargin(depths.node(), new Insets(0, 0, 52, 12));
        setAlignment(buttons, Pos.TOP_LEFT);
        setAlignment(badge, Pos.TOP_CENTER);
        setMargin(buttons, new Insets(12));
        setMargin(badge, new Insets(12));
    }

    public MapCanvas canvas() {
        return canvas;
    }

    /** Gives the mouse to a panel's tool, and ends any measuring. */
    public void setTool(MapTool tool) {
        panelTool = tool;
        measure.setSelected(false);
        canvas.setTool(tool);
    }

    /** Stops fetching tiles. */
    public void close() {
        tiles.close();
    }

    private void showSite() {
        tiles.show(open.site());
        canvas.show(depths.apply(open.previewProperty().getValue().orElse(open.site())));
    }
}
