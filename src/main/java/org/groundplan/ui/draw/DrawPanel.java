package org.groundplan.ui.draw;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ChangeListener;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;
import org.groundplan.io.crs.AreaOfUse;
import org.groundplan.io.crs.Crs;
import org.groundplan.site.Hue;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.SidePanel;
import org.groundplan.ui.common.TypedNumbers;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.common.WorkOrder;
import org.groundplan.ui.help.HelpWindow;
import org.groundplan.ui.help.Manual;
import org.groundplan.ui.map.MapPane;
import org.groundplan.ui.map.MapTool;
import org.groundplan.workspace.Request;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The first step: tools to draw areas, holes and no-go areas, to edit their corners, and to type coordinates. */
public final class DrawPanel implements SidePanel {
    private static final String SKETCHING =
            " Click each corner on the map, and the first one again to finish. Backspace takes a corner back.";

    private final OpenSite open;
    private final MapPane map;
    private final EditTool editor;
    private final AreaList areas;
    private final VBox node;
    private final ToggleGroup modes = new ToggleGroup();
    private final Label advice = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final Label typingHeading = Widgets.heading("");
    private final TextField x = Widgets.named("corner-x", Widgets.growing(new TextField()));
    private final TextField y = Widgets.named("corner-y", Widgets.growing(new TextField()));
    private final Label problem = Widgets.paragraph("", "field-error");
    private final HBox actions = Widgets.row(6);
    private final VBox total = new VBox();
    private final Button next;
    private final ChangeListener<Site> onSite = (property, before, now) -> refresh();
    private Optional<SketchTool> sketch = Optional.empty();

    private enum Mode {
        AREA("Area", Hue.BLUE, "An area is part of the site." + SKETCHING),
        HOLE("Hole", Hue.ORANGE, "A hole is cut out of the site: neither surveyed nor mapped." + SKETCHING),
        NO_GO("No-go", Hue.RED, "A no-go area is mapped, but no transect enters it." + SKETCHING),
        NUISANCE(
                "Nuisance",
                Hue.GREY,
                "A nuisance area has a known, harmless source of anomalies, such as a road or a farmyard. It is left out of maps."
                        + SKETCHING),
        ADD("Add to regions", Hue.PINK, "The ground joins the delineated regions." + SKETCHING),
        CUT("Cut from regions", Hue.ORANGE, "The ground leaves the delineated regions." + SKETCHING),
        EDIT(
                "Edit",
                Hue.BLUE,
                "Click an area to choose it. Drag a corner to move it, or the dot on an edge to add one. Right-click a corner to remove it.");

        private final String label;
        private final Hue hue;
        private final String advice;

        Mode(String label, Hue hue, String advice) {
            this.label = label;
            this.hue = hue;
            this.advice = advice;
        }
    }

    public DrawPanel(OpenSite open, MapPane map, Navigator navigator) {
        this.open = open;
        this.map = map;
        editor = new EditTool(open);
        areas = new AreaList(open, this::edit);
        next = Widgets.named(
                "next",
                Widgets.button(
                        "Next: "
                                + WorkOrder.at(
                                                Place.PLAN_TRANSECTS,
                                                open.site(),
                                                open.workspace().catalog())
                                        .label(),
                        () -> navigator.go(Place.PLAN_TRANSECTS),
                        Styles.ACCENT));
        Button importer = Widgets.named(
                "import-areas",
                Widgets.button("Import from a file…", () -> navigator.openWizard(Request.of("boundary"))));
        x.setAccessibleText("X of the corner");
        y.setAccessibleText("Y of the corner");
        x.setOnAction(event -> y.requestFocus());
        y.setOnAction(event -> useTypedCorner());
        VBox typing = new VBox(6, typingHeading, Widgets.row(6, axis("X"), x, axis("Y"), y), problem, actions);
        VBox body = new VBox(14, modes(), advice, typing, new VBox(6, Widgets.heading("Areas"), areas));
        node = SidePanel.frame(
                Place.DRAW_SITE.label(),
                navigator::closePanel,
                owner -> HelpWindow.show(owner, Manual.page("window.md")),
                body,
                new VBox(8, total, Widgets.row(8, importer, Widgets.spacer(), next)));
        editor.cornerProperty().addListener(change -> showCorner());
        open.siteProperty().addListener(onSite);
        refresh();
        select(Layers.hasBoundary(open.site()) ? Mode.EDIT : Mode.AREA);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void dispose() {
        // A shape that only lacks its last click is kept, not lost.
        sketch.ifPresent(SketchTool::finish);
        open.siteProperty().removeListener(onSite);
        map.setTool(MapTool.NONE);
    }

    private static Label axis(String name) {
        Label label = new Label(name);
        label.setMinWidth(12);
        return label;
    }

    private VBox modes() {
        VBox rows = new VBox(6, modeButtons(List.of(Mode.AREA, Mode.HOLE, Mode.NO_GO, Mode.NUISANCE, Mode.EDIT)));
        if (open.site().has(Layers.REGIONS)) {
            rows.getChildren().add(modeButtons(List.of(Mode.ADD, Mode.CUT)));
        }
        return rows;
    }

    private static Request request(Mode mode, Geometry shape) {
        boolean ofRegions = mode == Mode.ADD || mode == Mode.CUT;
        return ofRegions
                ? Request.of("edit-regions").with(Types.idOf(mode), shape.toText())
                : AreaRef.drawing(shape, Types.idOf(mode));
    }

    private HBox modeButtons(List<Mode> shown) {
        HBox row = Widgets.row(0);
        for (Mode mode : shown) {
            String pill = mode == shown.get(0)
                    ? Styles.LEFT_PILL
                    : mode == shown.get(shown.size() - 1) ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
            ToggleButton button = Widgets.named(
                    "mode-" + Types.idOf(mode), Widgets.styled(Widgets.growing(new ToggleButton(mode.label)), pill));
            button.setToggleGroup(modes);
            button.setUserData(mode);
            button.setOnAction(event -> select(mode));
            row.getChildren().add(button);
        }
        return row;
    }

    private void select(Mode mode) {
        modes.getToggles().forEach(toggle -> toggle.setSelected(toggle.getUserData() == mode));
        advice.setText(mode.advice);
        if (mode == Mode.EDIT) {
            sketch = Optional.empty();
            editor.choose(editor.chosenProperty()
                    .getValue()
                    .or(() -> AreaRef.of(open.site()).stream().findFirst()));
            actions.getChildren()
                    .setAll(
                            Widgets.iconButton(
                                    "previous-corner",
                                    MaterialDesignC.CHEVRON_LEFT,
                                    "Previous corner",
                                    () -> editor.stepCorner(-1)),
                            Widgets.iconButton(
                                    "next-corner",
                                    MaterialDesignC.CHEVRON_RIGHT,
                                    "Next corner",
                                    () -> editor.stepCorner(1)),
                            Widgets.spacer(),
                            Widgets.named("move-corner", Widgets.button("Move corner", this::useTypedCorner)),
                            Widgets.named("remove-corner", Widgets.button("Remove", editor::removeCorner)));
            map.setTool(editor);
        } else {
            startSketch(mode);
        }
        showCorner();
    }

    private void startSketch(Mode mode) {
        SketchTool tool = new SketchTool(
                Editor.Sketch.POLYGON, mode.hue, () -> open.site().unit(), shape -> open.run(request(mode, shape)));
        sketch = Optional.of(tool);
        Button finish = Widgets.named("finish-shape", Widgets.button("Finish shape", tool::finish));
        finish.disableProperty().bind(Bindings.size(tool.corners()).lessThan(3));
        tool.corners().addListener((ListChangeListener<Coordinate>) change -> showCorner());
        actions.getChildren()
                .setAll(
                        Widgets.spacer(),
                        Widgets.named("add-corner", Widgets.button("Add corner", this::useTypedCorner)),
                        finish);
        map.setTool(tool);
    }

    private void edit(AreaRef area) {
        editor.choose(Optional.of(area));
        select(Mode.EDIT);
    }

    private void useTypedCorner() {
        try {
            Coordinate typed = new Coordinate(
                    Numbers.parse(TypedNumbers.ungrouped(x.getText())),
                    Numbers.parse(TypedNumbers.ungrouped(y.getText())));
            if (!Limits.isCoordinate(typed.x) || !Limits.isCoordinate(typed.y)) {
                throw new InputException("That is too large for a coordinate.");
            }
            sketch.ifPresentOrElse(tool -> addTyped(tool, typed), () -> editor.moveCorner(typed));
            Widgets.show(problem, false);
        } catch (InputException e) {
            problem.setText(x.getText().isBlank() || y.getText().isBlank() ? "Type both X and Y." : e.getMessage());
            Widgets.show(problem, true);
        }
    }

    private void addTyped(SketchTool tool, Coordinate corner) {
        tool.corners().add(corner);
        if (!map.canvas().view().visible(0).contains(corner) || tool.corners().size() > 1) {
            Envelope all = open.site().envelope();
            tool.corners().forEach(all::expandToInclude);
            map.canvas().zoomTo(all);
        }
        x.requestFocus();
    }

    private void showCorner() {
        Optional<Coordinate> place = sketch.isPresent() ? Optional.empty() : editor.cornerPlace();
        x.setText(place.map(at -> Numbers.exact(at.x)).orElse(""));
        y.setText(place.map(at -> Numbers.exact(at.y)).orElse(""));
        boolean idle = sketch.isEmpty() && place.isEmpty();
        Stream.concat(Stream.of(x, y), actions.lookupAll("#move-corner, #remove-corner").stream())
                .forEach(control -> control.setDisable(idle));
        String which = sketch.map(tool -> "Or type corner " + (tool.corners().size() + 1))
                .orElse("Chosen corner");
        typingHeading.setText(which + ", in " + open.site().unit().label());
        Widgets.show(problem, false);
        map.canvas().repaint();
    }

    private void refresh() {
        Site site = open.site();
        Optional<AreaRef> before = editor.chosenProperty().getValue();
        editor.choose(before.flatMap(
                old -> AreaRef.of(site).stream().filter(old::isSameAs).findFirst()));
        areas.refresh();
        boolean drawn = Layers.hasBoundary(site);
        next.setDisable(!drawn);
        total.getChildren()
                .setAll(
                        drawn
                                ? describe(site)
                                : Widgets.callout(
                                        Widgets.Tone.INFO, "Draw the site's boundary on the map, or import it."));
        map.canvas().repaint();
    }

    private static Node describe(Site site) {
        Geometry ground = Layers.extent(site);
        String covers = "The site covers " + SketchTool.area(ground, site.unit());
        return AreaOfUse.doubt(Crs.of(site), ground.getEnvelopeInternal()).isPresent()
                ? Widgets.callout(
                        Widgets.Tone.WARNING,
                        covers + ", but lies far outside the area for which "
                                + site.system().label() + " is meant.")
                : Widgets.callout(Widgets.Tone.SUCCESS, covers + ".");
    }
}
