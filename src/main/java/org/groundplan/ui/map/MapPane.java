package org.groundplan.ui.map;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groundplan.core.Words;
import org.groundplan.io.survey.Position;
import org.groundplan.site.Site;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Selection;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The map with its buttons. It shows the open site or, while there is one, a wizard's preview. */
public final class MapPane extends StackPane {
    private final MapCanvas canvas;
    private final ToggleGroup tools = new ToggleGroup();
    private final ToggleButton box = toolButton("select-box", MaterialDesignS.SELECT_DRAG, "Select by a box");
    private final ToggleButton lasso = toolButton("select-lasso", MaterialDesignL.LASSO, "Select by a lasso");
    private final ToggleButton measure = toolButton("measure", MaterialDesignR.RULER, "Measure");
    private final OpenSite open;
    private final Navigator navigator;
    private final TileNotice tiles;
    private final DepthSelector depths = new DepthSelector(this::showSite);
    private final Label badge = Widgets.named(
            "preview-badge", Widgets.styled(new Label("Preview: not yet part of the site"), "preview-badge"));
    private final ReadOnlyStringWrapper cursorDegrees = new ReadOnlyStringWrapper("");
    private final ContextMenu menu = new ContextMenu();
    private final MapSelector selector;
    private final Degrees degrees;
    private final Inspector inspector;
    private final GoToBox goTo;
    private final CompareBar compareBar;
    private MapTool panelTool = MapTool.NONE;

    /** A map with nothing around it, whose actions open no panel. */
    public MapPane(OpenSite open, Settings settings) {
        this(open, settings, Navigator.NONE);
    }

    public MapPane(OpenSite open, Settings settings, Navigator navigator) {
        this.open = open;
        this.navigator = navigator;
        tiles = new TileNotice(open, settings, () -> canvas().redraw());
        canvas = new MapCanvas(open.site(), settings.paletteProperty(), tiles.source());
        selector = new MapSelector(open, canvas);
        degrees = new Degrees(open);
        inspector = new Inspector(open, navigator, selector, degrees);
        goTo = new GoToBox(open, canvas);
        compareBar = new CompareBar(open);
        badge.setMouseTransparent(true);
        getChildren().add(canvas);
        place(buttons(), Pos.TOP_LEFT, new Insets(12));
        place(depths.node(), Pos.BOTTOM_LEFT, new Insets(0, 0, 52, 12));
        place(compareBar.node(), Pos.BOTTOM_CENTER, new Insets(0, 40, 14, 0));
        place(badge, Pos.TOP_CENTER, new Insets(12));
        place(tiles.node(), Pos.TOP_CENTER, new Insets(44, 60, 0, 60));
        place(inspector.node(), Pos.TOP_LEFT, new Insets(12, 0, 12, 54));
        place(goTo.node(), Pos.TOP_CENTER, new Insets(12));
        setMinHeight(120);
        listen();
        showSite();
        chooseTool();
    }

    public MapCanvas canvas() {
        return canvas;
    }

    /** The latitude and longitude under the cursor; empty where the site has none. */
    public ObservableValue<String> degreesProperty() {
        return cursorDegrees.getReadOnlyProperty();
    }

    /** Asks for a position to go to. */
    public void askForPosition() {
        goTo.open();
    }

    /** Gives the mouse to a panel's tool, and ends any measuring or selecting. */
    public void setTool(MapTool tool) {
        panelTool = tool;
        if (!tool.equals(MapTool.NONE)) {
            selector.clear();
        }
        tools.selectToggle(null);
        chooseTool();
    }

    /** Stops fetching tiles. */
    public void close() {
        tiles.close();
    }

    private void listen() {
        open.siteProperty().addListener(change -> showSite());
        open.previewProperty().addListener(change -> showSite());
        open.selectionProperty().addListener((property, before, now) -> {
            selector.forgetValues();
            canvas.highlight(now.map(Selection::shapes));
        });
        tools.selectedToggleProperty().addListener(change -> {
            chooseTool();
            canvas.requestFocus();
        });
        canvas.addEventHandler(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                tools.selectToggle(null);
            }
        });
        canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        Runnable showDegrees = () -> cursorDegrees.set(canvas.cursorPlaceProperty()
                .getValue()
                .flatMap(degrees::of)
                .map(Position::describe)
                .orElse(""));
        canvas.cursorPlaceProperty().addListener((property, before, now) -> showDegrees.run());
        degrees.onReady(showDegrees);
    }

    private Node buttons() {
        Button webMaps = Widgets.iconButton("web-maps", MaterialDesignE.EARTH, "Web map", () -> {});
        webMaps.setOnAction(event -> {
            menu.hide();
            menu.getItems().setAll(WebMapMenu.entries(open, navigator));
            menu.show(webMaps, Side.RIGHT, 4, 0);
        });
        VBox buttons = Widgets.styled(
                new VBox(
                        Widgets.iconButton("zoom-in", MaterialDesignP.PLUS, "Zoom in", () -> canvas.zoom(1)),
                        Widgets.iconButton("zoom-out", MaterialDesignM.MINUS, "Zoom out", () -> canvas.zoom(-1)),
                        Widgets.iconButton("fit", MaterialDesignF.FIT_TO_PAGE_OUTLINE, "Fit the site", canvas::fit),
                        Widgets.iconButton("go-to", MaterialDesignC.CROSSHAIRS_GPS, "Go to a position", goTo::open),
                        box,
                        lasso,
                        measure,
                        webMaps),
                "map-buttons");
        buttons.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return buttons;
    }

    private ToggleButton toolButton(String id, Ikon icon, String name) {
        ToggleButton button =
                Widgets.named(id, Widgets.styled(new ToggleButton("", new FontIcon(icon)), Styles.FLAT, "icon-button"));
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        button.setToggleGroup(tools);
        return button;
    }

    private void place(Node node, Pos corner, Insets margin) {
        getChildren().add(node);
        setAlignment(node, corner);
        setMargin(node, margin);
    }

    private void chooseTool() {
        if (measure.equals(tools.getSelectedToggle())) {
            canvas.setTool(new MeasureTool(() -> open.site().unit(), open.messages()::say));
        } else if (tools.getSelectedToggle() != null) {
            canvas.setTool(new SelectTool(
                    box.equals(tools.getSelectedToggle()) ? SelectTool.Mode.BOX : SelectTool.Mode.LASSO,
                    selector,
                    this::showMenu));
        } else {
            canvas.setTool(
                    panelTool.equals(MapTool.NONE)
                            ? new SelectTool(SelectTool.Mode.POINTER, selector, this::showMenu)
                            : panelTool);
        }
    }

    private void showMenu(MapTool.Pointer pointer) {
        selector.clickForMenu(pointer);
        List<MenuItem> items = new ArrayList<>();
        open.selectionProperty().getValue().ifPresent(chosen -> {
            items.add(Widgets.menuHeading(
                    Words.capitalised(chosen.describe(open.site().unit()))));
            inspector.actions().of(chosen).forEach(action -> items.add(action.menuItem()));
            items.add(new SeparatorMenuItem());
        });
        items.add(Widgets.menuItem("Copy X and Y", "", () -> copy(GoToBox.text(pointer.at()))));
        degrees.of(pointer.at())
                .ifPresent(position -> items.add(
                        Widgets.menuItem("Copy latitude and longitude", "", () -> copy(position.describe()))));
        items.add(Widgets.menuItem("Go to a position…", "", goTo::open));
        items.add(Widgets.menuItem("Fit the site", "", canvas::fit));
        menu.getItems().setAll(items);
        Point2D corner = canvas.pressedOnScreen();
        menu.show(canvas, corner.getX(), corner.getY());
    }

    private void copy(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
        open.messages().say("Copied " + text + ".");
    }

    private void showSite() {
        Optional<Site> preview = open.previewProperty().getValue();
        tiles.show(open.site());
        canvas.show(depths.apply(preview.orElse(open.site())));
        selector.forgetValues();
        compareBar.refresh();
        badge.setVisible(preview.isPresent());
        setMargin(badge, new Insets(canvas.splitView().isPresent() ? 34 : 12));
    }
}
