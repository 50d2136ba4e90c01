package org.groundplan.ui;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.groundplan.analysis.Editor;
import org.groundplan.site.Site;
import org.groundplan.support.CommandTest;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.map.MapCanvas;
import org.groundplan.ui.shell.Workstation;
import org.groundplan.ui.wizard.ChartView;
import org.groundplan.workspace.Catalog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The base of tests that drive the real window with the mouse and the keyboard. Only the file dialogs are stood in for. */
abstract class WindowTest extends CommandTest {
    private static final int PATIENCE_SECONDS = 90;

    protected final FxRobot robot = new FxRobot();
    protected Workstation window;
    protected Stage stage;

    private final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    @BeforeEach
    void openWindow() throws TimeoutException {
        System.setProperty("groundplan.home", folder.resolve("home").toString());
        FxToolkit.registerPrimaryStage();
        startWindow();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        robot.interact(stage::hide);
        WaitForAsyncUtils.checkException();
    }

    protected Catalog catalog() {
        return CATALOG;
    }

    /** Opens a new window, as a new run of the program would. */
    protected void startWindow() {
        Dialogs dialogs = new Dialogs() {
            @Override
            public List<Path> open(String title, List<Editor.FileKind> kinds, boolean several) {
                return Stream.ofNullable(answers.poll()).toList();
            }

            @Override
            public Optional<Path> save(String title, List<Editor.FileKind> kinds, String proposedStem) {
                return Optional.ofNullable(answers.poll());
            }
        };
        Catalog catalog = catalog();
        robot.interact(() -> {
            Platform.setImplicitExit(false);
            stage = new Stage();
            window = new Workstation(stage, catalog, dialogs);
            window.show();
            stage.setWidth(1366);
            stage.setHeight(768);
        });
        robot.targetWindow(stage);
    }

    /** Opens the test's site file from the start page. */
    protected void openSite() {
        choose("open-site", site());
        node("map");
    }

    protected Site current() {
        return window.workspace().orElseThrow().site();
    }

    protected static <T> T onUi(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, work);
    }

    protected void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onUi(condition));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "Never came: " + what + ". The window says: "
                            + onUi(() -> textIn(stage.getScene().getRoot())),
                    e);
        }
    }

    protected void awaitIdle() {
        await("the end of the work", () -> !window.isBusy());
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** The node with this id, once it is there. */
    protected Node node(String id) {
        await("#" + id, () -> find(id) != null);
        return onUi(() -> find(id));
    }

    protected Node find(String id) {
        return stage.getScene().getRoot().lookupAll("#" + id).stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .findFirst()
                .orElse(null);
    }

    /** The texts of the labels in a node, once they contain a phrase. */
    protected String awaitText(String id, String phrase) {
        await(
                "\"" + phrase + "\" in #" + id,
                () -> find(id) != null && textIn(find(id)).contains(phrase));
        return onUi(() -> textIn(find(id)));
    }

    protected void click(String id) {
        clickAt(robot.point(scrolledTo(id)).query());
    }

    /** Clicks a place on the screen without the slow glide there. */
    protected void clickAt(Point2D place) {
        robot.robotContext().getMouseRobot().move(place);
        robot.clickOn(MouseButton.PRIMARY);
    }

    /** Clicks a button that opens a file dialog, and answers that. */
    protected void choose(String id, Path file) {
        answers.add(file);
        click(id);
        awaitIdle();
    }

    protected void unfold(String section) {
        Node pane = scrolledTo("section-" + section);
        if (!onUi(((TitledPane) pane)::isExpanded)) {
            robot.clickOn(onUi(() -> pane.lookup(".title")));
        }
    }

    /** Replaces the text of a field by typing. */
    protected void type(String id, String text) {
        click(id);
        robot.push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.BACK_SPACE).write(text, 0);
    }

    /** Picks an entry of a list by its label. */
    protected void pick(String id, String label) {
        click(id);
        robot.clickOn(robot.lookup((Node node) -> node instanceof ListCell<?> cell
                        && cell.getScene().getWindow() != stage
                        && cell.getScene().getWindow().isShowing()
                        && label.equals(cell.getText()))
                .<Node>query());
    }

    /** Opens a wizard from the Analyse menu. */
    protected void openFromMenu(String title) {
        robot.clickOn("_Analyse").clickOn(title + "…");
    }

    /** Presses the wizard's main button, and returns the sentence that it ends in. */
    protected String runWizard() {
        click("run");
        await("the result", () -> find("verdict").lookup(".callout-success") != null);
        return onUi(() -> textIn(find("verdict")));
    }

    protected MapCanvas map() {
        return (MapCanvas) node("map");
    }

    /** Where a place of the site is on the screen. */
    protected Point2D onMap(double x, double y) {
        MapCanvas map = map();
        return onUi(() -> map.localToScreen(map.view().screenX(x), map.view().screenY(y)));
    }

    /** Clicks the corners x, y, x, y and so on, and the first again. */
    protected void drawOnMap(double... xy) {
        for (int i = 0; i <= xy.length; i += 2) {
            clickAt(onMap(xy[i % xy.length], xy[(i + 1) % xy.length]));
        }
        awaitIdle();
    }

    /** Clicks a chart at a value of x. */
    protected void clickChart(String id, double x) {
        ChartView chart = (ChartView) scrolledTo(id);
        robot.clickOn(onUi(() -> chart.localToScreen(chart.painter().screenX(x), chart.getHeight() / 2)));
    }

    protected Node scrolledTo(String id) {
        Node node = node(id);
        // A node that has only just been added has no place until the next frame.
        robot.interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        robot.interact(() -> Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .forEach(pane -> {
                    Region content = (Region) pane.getContent();
                    double hidden =
                            content.getHeight() - pane.getViewportBounds().getHeight();
                    double top = content.sceneToLocal(node.localToScene(0, 0)).getY();
                    pane.setVvalue(hidden > 0 ? Math.max(0, Math.min(1, (top - 60) / hidden)) : 0);
                }));
        return node;
    }

    private static String textIn(Node node) {
        Set<Node> labels = new LinkedHashSet<>(node.lookupAll(".label"));
        return labels.stream()
                .filter(Node::isVisible)
                .map(label -> ((Labeled) label).getText())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" | "));
    }
}
