package org.groundplan.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.groundplan.ui.common.Messages;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.map.MapCanvas;
import org.groundplan.ui.map.MapPane;
import org.groundplan.workspace.Job;
import org.groundplan.workspace.Jobs;

/** The bottom line: the latest remark, the running job with its progress and a way to cancel it, and the cursor's read-out. */
final class StatusBar extends HBox {
    private final Jobs jobs;
    private final Label task = new Label();
    private final ProgressBar progress = Widgets.named("progress", new ProgressBar(0));
    private final HBox work;
    private final HBox readOut = Widgets.row(18);
    private final Timeline poll = new Timeline(new KeyFrame(Duration.millis(150), event -> showJob()));

    StatusBar(Jobs jobs, Messages messages) {
        super(18);
        this.jobs = jobs;
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("status-bar");
        Label remark = Widgets.named("remark", Widgets.growing(new Label()));
        remark.setPrefWidth(0);
        remark.textProperty().bind(messages.remarkProperty());
        work = Widgets.row(
                8, task, progress, Widgets.named("cancel", Widgets.button("Cancel", jobs::cancelAll, Styles.SMALL)));
        getChildren().addAll(work, remark, readOut);
        showJob();
        poll.setCycleCount(Animation.INDEFINITE);
        poll.play();
    }

    /** Shows what is under the cursor of a map, and its site's coordinate system. */
    void follow(MapPane pane, OpenSite open) {
        MapCanvas map = pane.canvas();
        Label value = Widgets.named("cursor-value", new Label());
        value.textProperty().bind(map.valueProperty());
        Label position = Widgets.named("cursor-position", new Label());
        position.textProperty().bind(map.positionProperty());
        Label degrees = Widgets.named("cursor-degrees", new Label());
        degrees.textProperty().bind(pane.degreesProperty());
        Stream.of(position, degrees).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        Label system = Widgets.styled(new Label(), Styles.TEXT_MUTED);
        system.setMaxWidth(420);
        system.textProperty()
                .bind(open.siteProperty()
                        .map(site -> site.system().label() + ", " + site.unit().label()));
        readOut.getChildren().setAll(value, position, degrees, system);
    }

    void followNothing() {
        readOut.getChildren().clear();
    }

    void stop() {
        poll.stop();
    }

    private void showJob() {
        Optional<Job<?>> job = jobs.current();
        Widgets.show(work, job.isPresent());
        task.setText(job.map(running -> running.cancelled() ? "Cancelling" : running.task())
                .orElse(""));
        progress.setProgress(job.map(running ->
                        Double.isNaN(running.fraction()) ? ProgressBar.INDETERMINATE_PROGRESS : running.fraction())
                .orElse(0.0));
    }
}
