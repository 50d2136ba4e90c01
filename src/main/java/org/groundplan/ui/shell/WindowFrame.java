package org.groundplan.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Theme;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.groundplan.render.Palette;
import org.groundplan.ui.common.Messages;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What stays as the window's content changes: its size and theme, the notice, the status bar, questions and file drops. */
final class WindowFrame {
    private final BorderPane page = new BorderPane();
    private final StackPane root = new StackPane(page);
    private final VBox notice = Widgets.named("notice", new VBox());
    private final Messages messages;

    /** A button of a question. */
    record Answer(String label, Runnable action) {}

    WindowFrame(
            Stage stage,
            StatusBar status,
            Messages messages,
            ObservableValue<Palette> palette,
            Consumer<List<Path>> drop) {
        this.messages = messages;
        page.setBottom(new VBox(notice, status));

        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(Objects.requireNonNull(WindowFrame.class.getResource("groundplan.css"))
                        .toExternalForm());
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            Platform.runLater(() -> drop.accept(files));
        });
        stage.setScene(scene);
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(WindowFrame.class.getResource("icon.png"))
                        .toExternalForm()));
        size(stage);
        palette.addListener((property, before, now) -> applyTheme(now));
        applyTheme(palette.getValue());
        messages.noticeProperty().addListener((property, before, now) -> showNotice(now));
    }

    void show(MenuBar menus, Node content) {
        page.setTop(menus);
        page.setCenter(content);
        // Styling puts what split panes hold into the scene, so that a wizard that opens at once can take the focus.
        page.applyCss();
    }

    /** Asks a question over the window, which waits meanwhile. The last answer is the main one. */
    void ask(String question, String detail, List<Answer> answers) {
        root.getChildren().retainAll(page);
        Runnable dismiss = () -> {
            root.getChildren().retainAll(page);
            page.setDisable(false);
        };
        HBox buttons = Widgets.row(8, Widgets.spacer());
        for (Answer answer : answers) {
            buttons.getChildren()
                    .add(Widgets.named("answer-" + buttons.getChildren().size(), Widgets.button(answer.label, () -> {
                        dismiss.run();
                        answer.action.run();
                    })));
        }
        Node main = Widgets.styled(buttons.getChildren().get(answers.size()), Styles.ACCENT);
        VBox box = Widgets.styled(
                new VBox(12, Widgets.paragraph(question, "panel-title"), Widgets.paragraph(detail), buttons),
                "question");
        box.setMaxSize(460, Region.USE_PREF_SIZE);
        StackPane shade = Widgets.named("question", Widgets.styled(new StackPane(box), "shade"));
        shade.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                dismiss.run();
            }
        });
        page.setDisable(true);
        root.getChildren().add(shade);
        main.requestFocus();
    }

    private void showNotice(Optional<Messages.Notice> shown) {
        notice.getChildren().clear();
        shown.ifPresent(message -> {
            HBox box = Widgets.styled(
                    Widgets.callout(message.error() ? Widgets.Tone.ERROR : Widgets.Tone.WARNING, message.text()),
                    "notice");
            box.getChildren().add(Widgets.iconButton("dismiss", MaterialDesignC.CLOSE, "Dismiss", messages::dismiss));
            notice.getChildren().add(box);
        });
    }

    private static void size(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(1000, screen.getWidth()));
        stage.setMinHeight(Math.min(600, screen.getHeight()));
        Runnable open = () -> {
            stage.setWidth(Math.min(1440, screen.getWidth()));
            stage.setHeight(Math.min(900, screen.getHeight()));
            stage.centerOnScreen();
        };
        open.run();
        // Under GTK, some window managers drop a new window to its least size when they put their frame on it.
        Timeline check = new Timeline(new KeyFrame(Duration.millis(200), event -> {
            if (stage.getWidth() <= stage.getMinWidth() + 10) {
                open.run();
            }
        }));
        check.setCycleCount(8);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> check.play());
    }

    private static void applyTheme(Palette palette) {
        Theme theme = palette == Palette.DARK ? new PrimerDark() : new PrimerLight();
        Application.setUserAgentStylesheet(theme.getUserAgentStylesheet());
    }
}
