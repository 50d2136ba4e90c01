package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groundplan.analysis.Editor;
import org.groundplan.site.Layer;
import org.groundplan.site.Site;
import org.groundplan.support.CommandTest;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.common.Widgets;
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
    private static final int PATIENCE_SECONDS = Integer.getInteger("window.patience", 90);

    protected final FxRobot robot = new FxRobot();
    /** The files that the window has handed to the desktop. */
    protected final List<Path> shownFiles = new CopyOnWriteArrayList<>();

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

            @Override
            public void show(Path file) {
                shownFiles.add(file);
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

    /**
     * Waits until nothing runs or is about to, and the scene is laid out. Work that has ended may still have its news in the
     * window's queue, and that may start more, so the window must be found idle twice running.
     */
    protected void awaitIdle() {
        await("the end of the work", new Callable<>() {
            private boolean wasIdle;

            @Override
            public Boolean call() {
                layOut();
                boolean twice = wasIdle && !window.isBusy();
                wasIdle = !window.isBusy();
                return twice;
            }
        });
    }

    /** A node that has only just been added has no place until the next frame. */
    protected void layOut() {
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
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
        clickAt(middleOf(scrolledTo(id)));
    }

    /** Clicks something outside the scrolling part of a wizard, without waiting for its work to end. */
    protected void clickMeanwhile(String id) {
        clickAt(middleOf(node(id)));
    }

    private Point2D middleOf(Node node) {
        return onUi(() -> {
            layOut();
            Bounds bounds = node.localToScreen(node.getLayoutBounds());
            return new Point2D(bounds.getCenterX(), bounds.getCenterY());
        });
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
            clickAt(middleOf(onUi(() -> pane.lookup(".title"))));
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
        clickInPopup(label);
    }

    /** Clicks an entry of the list or the menu that is opening, once it is there. */
    protected void clickInPopup(String label) {
        Callable<Optional<Node>> entry = () -> Window.getWindows().stream()
                .filter(popup -> popup instanceof PopupWindow && !(popup instanceof Tooltip))
                .flatMap(popup -> {
                    popup.getScene().getRoot().applyCss();
                    popup.getScene().getRoot().layout();
                    return popup.getScene().getRoot().lookupAll("*").stream();
                })
                .filter(node -> node.isVisible() && node instanceof Labeled labeled && label.equals(labeled.getText()))
                .findFirst();
        await("the entry " + label, () -> entry.call().isPresent());
        clickAt(middleOf(onUi(entry).orElseThrow()));
    }

    /** Chooses an entry of a menu, whose title is given with its mnemonic. */
    protected void menu(String title, String entry) {
        awaitIdle();
        clickAt(middleOf(onUi(() -> stage.getScene().getRoot().lookupAll(".menu-button").stream()
                .filter(button -> title.equals(((Labeled) button).getText()))
                .findFirst()
                .orElseThrow())));
        clickInPopup(entry);
    }

    /** Opens a wizard from the Analyse menu. */
    protected void openFromMenu(String title) {
        menu("_Analyse", title + "…");
    }

    /** Presses the wizard's main button, and returns the sentence that it ends in. */
    protected String runWizard() {
        click("run");
        awaitIdle();
        assertThat(onUi(() -> find("verdict").lookup(".callout-success")))
                .as(() -> onUi(() -> textIn(find("verdict"))))
                .isNotNull();
        return onUi(() -> textIn(find("verdict")));
    }

    protected MapCanvas map() {
        return (MapCanvas) node("map");
    }

    /** Where a place of the site is on the screen. */
    protected Point2D onMap(double x, double y) {
        awaitIdle();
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

    /** Drags the mouse through the places x, y, x, y and so on of the site. */
    protected void dragOnMap(double... xy) {
        List<Point2D> path = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> onMap(xy[2 * i], xy[2 * i + 1]))
                .toList();
        robot.robotContext().getMouseRobot().move(path.get(0));
        robot.press(MouseButton.PRIMARY);
        path.forEach(robot.robotContext().getMouseRobot()::move);
        robot.release(MouseButton.PRIMARY);
        awaitIdle();
    }

    /** Chooses an entry of the menu of a place on the screen. */
    protected void rightClick(Point2D place, String entry) {
        robot.robotContext().getMouseRobot().move(place);
        robot.clickOn(MouseButton.SECONDARY);
        clickInPopup(entry);
        awaitIdle();
    }

    /** Chooses an entry of a layer's menu. */
    protected void layerMenu(String layer, String entry) {
        awaitIdle();
        ListView<?> list = (ListView<?>) node("layers");
        robot.interact(() -> list.scrollTo(list.getItems().stream()
                .map(item -> ((Layer) item).name())
                .toList()
                .indexOf(layer)));
        rightClick(middleOf(scrolledTo("layer-" + layer)), entry);
    }

    /** Clicks a chart at a value of x. */
    protected void clickChart(String id, double x) {
        ChartView chart = (ChartView) scrolledTo(id);
        clickAt(onUi(() -> chart.localToScreen(chart.painter().screenX(x), chart.getHeight() / 2)));
    }

    protected Node scrolledTo(String id) {
        node(id);
        awaitIdle();
        // A list makes its rows anew as the site changes, so the node is looked up again now that it rests.
        Node node = node(id);
        onUi(() -> {
            Widgets.scrollTo(node);
            layOut();
            return true;
        });
        return node;
    }

    protected static String textIn(Node node) {
        Set<Node> labels = new LinkedHashSet<>(node.lookupAll(".label"));
        return labels.stream()
                .filter(Node::isVisible)
                .map(label -> ((Labeled) label).getText())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" | "));
    }
}
