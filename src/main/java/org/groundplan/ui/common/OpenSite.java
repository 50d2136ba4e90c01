package org.groundplan.ui.common;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Words;
import org.groundplan.io.document.PngOutput;
import org.groundplan.render.Picture;
import org.groundplan.site.Layer;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.workspace.Job;
import org.groundplan.workspace.Jobs;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;

/** A workspace as the window sees it: observable on the JavaFX thread, with all work done off it. */
public final class OpenSite implements AutoCloseable {
    private final Workspace workspace;
    private final Jobs changes;
    private final Jobs previews = new Jobs("groundplan-preview");
    private final ReadOnlyObjectWrapper<Site> site;
    private final ReadOnlyObjectWrapper<Optional<Site>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Selection>> selection = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty activeLayer = new SimpleStringProperty("");
    private final Messages messages;

    /**
     * Wraps a workspace.
     *
     * @param changes the queue for changes, which is shared with the window's opening and saving
     */
    public OpenSite(Workspace workspace, Jobs changes, Messages messages) {
        this.workspace = workspace;
        this.changes = changes;
        this.messages = messages;
        site = new ReadOnlyObjectWrapper<>(workspace.site());
        workspace.addListener(() -> {
            Site now = workspace.site();
            Platform.runLater(() -> {
                select(selection.get().filter(chosen -> isOn(now, chosen)));
                site.set(now);
            });
        });
    }

    /** Calls one of two handlers on the JavaFX thread when a job ends. */
    public static <T> void whenDone(Job<T> job, Consumer<T> success, Consumer<Throwable> failure) {
        job.onDone(
                value -> Platform.runLater(() -> success.accept(value)),
                error -> Platform.runLater(() -> failure.accept(error)));
    }

    public Workspace workspace() {
        return workspace;
    }

    public Messages messages() {
        return messages;
    }

    public Site site() {
        return site.get();
    }

    public ObservableValue<Site> siteProperty() {
        return site.getReadOnlyProperty();
    }

    /** The site that a wizard's preview would give, which the map shows in place of the real one. */
    public ObservableValue<Optional<Site>> previewProperty() {
        return preview.getReadOnlyProperty();
    }

    public void showPreview(Optional<Site> shown) {
        preview.set(shown);
    }

    /** What is selected, which the map and the table share. It ends when its layer's data change. */
    public ObservableValue<Optional<Selection>> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public void select(Optional<Selection> chosen) {
        selection.set(chosen.filter(any -> !any.rows().isEmpty()));
    }

    /** The name of the layer that is chosen in the list, which a box or a lasso selects from first; empty if there is none. */
    public StringProperty activeLayerProperty() {
        return activeLayer;
    }

    /** Whether two layers have the very same data, which is quicker to tell than whether they are equal. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean sharesData(Layer one, Layer other) {
        return one.data() == other.data();
    }

    private static boolean isOn(Site site, Selection chosen) {
        return site.layer(chosen.layer().name())
                .filter(layer -> sharesData(layer, chosen.layer()))
                .isPresent();
    }

    /** Runs a request, and shows its result or its failure as a message. */
    public void run(Request request) {
        whenDone(start(request), messages::report, messages::fail);
    }

    /**
     * Cancels any preview, and starts a request.
     *
     * @throws InputException if there is no analysis with the request's id
     */
    public Job<Outcome> start(Request request) {
        previews.cancelAll();
        return changes.start(
                workspace.catalog().require(request.analysis()).title(), job -> workspace.run(request, job));
    }

    /** Does some slow work that changes nothing, with its name in the status bar. */
    public <T> Job<T> work(String task, Supplier<T> work) {
        return changes.start(task, job -> work.get());
    }

    /** Asks for a file, and writes a picture to it for print. */
    public void savePicture(Picture picture, Dialogs dialogs) {
        dialogs.save("Save the picture", PngOutput.KINDS, Words.fileName(picture.title()))
                .ifPresent(file -> whenDone(
                        changes.start("Saving the picture", job -> PngOutput.write(picture, PngOutput.PRINT, file)),
                        messages::say,
                        messages::fail));
    }

    /** Starts a preview, and cancels any earlier one. */
    public Job<Optional<Outcome>> startPreview(Request request) {
        previews.cancelAll();
        return previews.start("Previewing", job -> workspace.preview(request, job));
    }

    /** Stops any preview, and takes it off the map. */
    public void cancelPreview() {
        previews.cancelAll();
        showPreview(Optional.empty());
    }

    public void undo() {
        moveInHistory("Undid: ", workspace::undoable, workspace::undo);
    }

    public void redo() {
        moveInHistory("Redid: ", workspace::redoable, workspace::redo);
    }

    /** The title of a step's analysis, or its id if the analysis is not installed. */
    public String titleOf(Step step) {
        return WorkOrder.inWordsOf(
                site(),
                workspace.catalog().find(step.analysis()).map(Analysis::title).orElse(step.analysis()));
    }

    @Override
    public void close() {
        previews.close();
    }

    private void moveInHistory(String verb, Supplier<Optional<Step>> next, Runnable move) {
        Job<Optional<Step>> job = changes.start("Waiting", progress -> {
            Optional<Step> step = next.get();
            move.run();
            return step;
        });
        whenDone(job, step -> step.ifPresent(done -> messages.say(verb + titleOf(done))), messages::fail);
    }

    /** Opens a written file in the system's program for it. */
    public void showFile(Path file, Dialogs dialogs) {
        whenDone(
                changes.start("Opening " + InputFiles.name(file), job -> {
                    dialogs.show(file);
                    return "Opened " + file + ".";
                }),
                messages::say,
                messages::fail);
    }
}
