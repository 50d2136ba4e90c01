package org.groundplan.ui.help;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** The window that shows the manual beside the workstation. Each workstation has one at most. */
public final class HelpWindow {
    private final Stage stage = new Stage();
    private final ScrollPane scroller = Widgets.scrolling(new Region());
    private final Deque<Manual.Page> visited = new ArrayDeque<>();
    private final Button back = Widgets.iconButton("help-back", MaterialDesignA.ARROW_LEFT, "Back", this::goBack);

    private HelpWindow(Window owner) {
        Button contents =
                Widgets.named("help-contents", Widgets.button("Contents", () -> go(Manual.contents()), Styles.FLAT));
        Scene scene = new Scene(
                new VBox(Widgets.styled(Widgets.row(4, back, contents), "step-bar"), scroller),
                800,
                Math.min(760, owner.getHeight() - 60));
        scene.getStylesheets().addAll(owner.getScene().getStylesheets());
        scene.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.hide();
            }
        });
        stage.initOwner(owner);
        stage.setScene(scene);
        stage.setTitle("Groundplan help");
        stage.setX(owner.getX() + 24);
        stage.setY(owner.getY() + 24);
    }

    /** Shows a page in the owner's help window, which is made on first use. */
    public static void show(Window owner, Manual.Page page) {
        HelpWindow help =
                (HelpWindow) owner.getProperties().computeIfAbsent(HelpWindow.class, key -> new HelpWindow(owner));
        help.stage.show();
        help.stage.toFront();
        help.go(page);
    }

    private void goBack() {
        visited.pop();
        go(visited.pop());
    }

    private void go(Manual.Page page) {
        visited.push(page);
        back.setDisable(visited.size() < 2);
        PageView view = new PageView(page, this::go);
        scroller.setContent(view.node());
        scroller.applyCss();
        scroller.layout();
        double hidden = view.node().getHeight() - scroller.getViewportBounds().getHeight();
        scroller.setVvalue(view.anchor()
                .filter(any -> hidden > 0)
                .map(heading -> Math.min(1, heading.getLayoutY() / hidden))
                .orElse(0.0));
        scroller.requestFocus();
    }
}
