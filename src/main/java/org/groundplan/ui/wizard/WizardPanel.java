package org.groundplan.ui.wizard;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.Place;
import org.groundplan.render.Palette;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.SidePanel;
import org.groundplan.ui.common.Sketcher;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.common.WorkOrder;
import org.groundplan.ui.help.HelpWindow;
import org.groundplan.ui.help.Manual;
import org.groundplan.workspace.Job;
import org.groundplan.workspace.Replacement;
import org.groundplan.workspace.Request;

/** The wizard of one analysis: it validates as the user types, previews on the map, runs, and states the result. */
public final class WizardPanel implements SidePanel {
    private static final Duration PAUSE_BEFORE_PREVIEW = Duration.millis(60);

    /** A preview that takes longer than this says that it is under way. */
    private static final Duration SLOW_PREVIEW = Duration.millis(600);

    private final OpenSite open;
    private final Analysis analysis;
    private final WizardForm form;
    private final Inputs inputs;
    private final FieldsView fields;
    private final OutcomeView outcomeView;
    private final ReplacementNotice replacement;
    private final VBox node;
    private final VerdictView verdict;
    private final StepButtons buttons;
    private final Button settle = Widgets.named("settle", Widgets.button("Stop and keep the best", () -> {}));
    private final PauseTransition pause = new PauseTransition(PAUSE_BEFORE_PREVIEW);
    private final PauseTransition slowPreviewTimer = new PauseTransition(SLOW_PREVIEW);
    private final ChangeListener<Site> onSite = (property, before, now) -> siteChanged(now);
    private Consumer<WorkOrder.Stage> go;
    private Consumer<Outcome> afterRun = outcome -> {};

    /** Counts changes to the fields, so that a result for an earlier state of them can be dropped. */
    private int version;

    private AppliedStep applied = new AppliedStep(List.of());
    private boolean previewing;
    private boolean running;
    private boolean tried;
    private boolean done;

    /**
     * Makes the wizard.
     *
     * @param start the analysis, with options that fill its fields
     * @param close closes the panel
     * @param go opens another step
     */
    public WizardPanel(
            Request start,
            OpenSite open,
            Runnable close,
            Consumer<Place> go,
            Dialogs dialogs,
            Sketcher sketcher,
            ObservableValue<Palette> palette) {
        this.open = open;
        analysis = open.workspace().catalog().require(start.analysis());
        form = new WizardForm(analysis, open::site, start.options());
        inputs = new Inputs(form, dialogs, new Sketches(sketcher));
        Widgets.show(settle, false);
        fields = new FieldsView(form, inputs);
        replacement = new ReplacementNotice(form);
        outcomeView = new OutcomeView(
                analysis.chartPrompt(),
                palette,
                (key, text) -> form.text(key).set(text),
                picture -> open.savePicture(picture, dialogs));
        verdict = new VerdictView(outcomeView.warnings(), outcomeView.rest());
        Button run = Widgets.named(
                "run",
                Widgets.button(
                        WorkOrder.inWordsOf(open.site(), analysis.action()), () -> run(() -> {}), Styles.ACCENT));
        this.go = stage -> go.accept(stage.place());
        Button next = Widgets.named("next", Widgets.button("", this::goOn));
        buttons = new StepButtons(run, next);
        VBox body = new VBox(
                12,
                Introduction.of(analysis, open.workspace().catalog(), this::follow),
                fields.main(),
                outcomeView.lead(),
                fields.folded(),
                outcomeView.warnings(),
                outcomeView.rest());
        body.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextField) {
                run.fire();
            }
        });
        node = SidePanel.frame(
                WorkOrder.inWordsOf(open.site(), analysis.title()),
                close,
                owner -> HelpWindow.show(owner, Manual.of(analysis)),
                body,
                new VBox(8, verdict.node(), replacement.node(), Widgets.row(8, run, settle, Widgets.spacer(), next)));
        pause.setOnFinished(event -> preview());
        form.onChange(this::changed);
        open.siteProperty().addListener(onSite);
        changed();
        // Where files were dropped, what is still missing can be typed at once.
        boolean anyField = !start.options().isEmpty() && analysis.place() == Place.LOAD_SURVEY;
        Platform.runLater(() -> {
            // A scroll pane's content joins the scene only once it is styled, and until then cannot take the focus.
            node.applyCss();
            fields.firstToType(anyField).orElse(run).requestFocus();
        });
    }

    /** Calls a handler after each run that succeeds. */
    public void afterRun(Consumer<Outcome> handler) {
        afterRun = handler;
    }

    /** Sets how the next step is opened, which is otherwise by its place. */
    public void goOnBy(Consumer<WorkOrder.Stage> opener) {
        go = opener;
    }

    /** The analysis with what its fields hold now. */
    public Request request() {
        return form.request();
    }

    /** Whether a preview or a run is under way, or about to be. */
    public boolean isBusy() {
        return running || previewing || pause.getStatus() == Animation.Status.RUNNING;
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void dispose() {
        inputs.sketches().stop();
        version++;
        pause.stop();
        open.siteProperty().removeListener(onSite);
        open.cancelPreview();
    }

    private void siteChanged(Site now) {
        if (done && applied.standsOn(now, open.workspace().catalog())) {
            return;
        }
        form.siteChanged();
        if (!running) {
            form.followAssumptions();
            open.showPreview(Optional.empty());
            changed();
        }
    }

    private void changed() {
        version++;
        previewing = false;
        takeBackSuccess();
        replacement.update();
        List<ParameterException> problems = form.problems();
        showProblems(problems);
        List<ParameterException> blocking = form.blockingAPreview(problems);
        if (!blocking.isEmpty()) {
            pause.stop();
            open.cancelPreview();
            outcomeView.fade();
            verdict.sayWhatIsMissing(blocking.stream()
                    .filter(problem -> form.text(problem.key()).get().isBlank())
                    .toList());
        } else if (pause.getStatus() != Animation.Status.RUNNING) {
            pause.playFromStart();
        }
    }

    /** Clears the sign of success, which no longer applies once the fields change. */
    private void takeBackSuccess() {
        if (done) {
            verdict.clear();
        }
        markDone(false);
    }

    /** An empty field is not called wrong until the user has tried to run. */
    private void showProblems(List<ParameterException> problems) {
        fields.update(problems.stream()
                .filter(problem -> tried || !form.text(problem.key()).get().isBlank())
                .toList());
    }

    private void preview() {
        if (running) {
            return;
        }
        int asked = version;
        previewing = true;
        slowPreviewTimer.setOnFinished(
                event -> ifCurrent(asked, () -> verdict.say(Widgets.Tone.INFO, "Working out the preview…")));
        slowPreviewTimer.playFromStart();
        OpenSite.whenDone(
                watched(asked, open.startPreview(form.request())),
                outcome -> ifCurrent(asked, () -> showPreview(outcome)),
                failure -> ifCurrent(asked, () -> previewFailed(failure)));
    }

    private void previewFailed(Throwable failure) {
        previewing = false;
        slowPreviewTimer.stop();
        if (!(failure instanceof CancellationException)) {
            showFailure(failure);
        }
        if (failure instanceof ParameterException problem) {
            fields.markInvalid(problem);
        }
    }

    private <T> Job<T> watched(int asked, Job<T> job) {
        job.onInterim(interim -> Platform.runLater(() -> ifCurrent(asked, () -> {
            showInterim(interim);
            settle.setOnAction(event -> job.settle());
            Widgets.show(settle, running && job.canSettle());
        })));
        return job;
    }

    /** Shows a result so far. If it has no map yet, the last map stays, so that the view does not flicker. */
    private void showInterim(Outcome interim) {
        slowPreviewTimer.stop();
        if (changesLayers(interim.site())) {
            open.showPreview(Optional.of(interim.site()));
        }
        outcomeView.showSoFar(interim);
        verdict.say(Widgets.Tone.INFO, interim.summary());
    }

    private boolean changesLayers(Site site) {
        return site.layers().stream()
                .anyMatch(layer -> !(layer.data() instanceof Table)
                        && (layer.origin().isPending()
                                || (analysis.effect() == Effect.APPEARANCE
                                        && !open.site().layers().contains(layer))));
    }

    private void ifCurrent(int asked, Runnable update) {
        if (asked == version) {
            update.run();
        }
    }

    private void showPreview(Optional<Outcome> outcome) {
        previewing = false;
        outcome.ifPresent(form::previewed);
        replacement.update();
        slowPreviewTimer.stop();
        open.showPreview(outcome.map(Outcome::site).filter(this::changesLayers));
        verdict.clear();
        outcome.ifPresentOrElse(
                shown -> show(shown, shown.isDoubtful() ? Widgets.Tone.WARNING : Widgets.Tone.INFO),
                outcomeView::clear);
    }

    private void show(Outcome outcome, Widgets.Tone tone) {
        fields.hint(outcome);
        outcomeView.show(outcome);
        verdict.show(outcome, tone);
    }

    private void showFailure(Throwable failure) {
        slowPreviewTimer.stop();
        open.showPreview(Optional.empty());
        outcomeView.fade();
        verdict.showFailure(failure);
    }

    /** Opens the next step, having first done this one if it is not done. */
    private void goOn() {
        Runnable onward = () -> following().ifPresent(go);
        if (done) {
            onward.run();
        } else {
            run(onward);
        }
    }

    /** Follows a link to another wizard. An edit is applied first, so that what was typed is not lost. */
    private void follow(WorkOrder.Stage link) {
        if (analysis.effect() == Effect.EDIT && !done) {
            run(() -> go.accept(link));
        } else {
            go.accept(link);
        }
    }

    private void run(Runnable then) {
        inputs.sketches().stop();
        if (!inputs.browseForMissingFiles()) {
            return;
        }
        tried = true;
        version++;
        previewing = false;
        takeBackSuccess();
        pause.stop();
        int asked = version;
        setRunning(true);
        OpenSite.whenDone(
                watched(asked, open.start(form.request())),
                outcome -> {
                    finished(asked, outcome);
                    if (done && node.getScene() != null) {
                        then.run();
                        if (node.getScene() == null) {
                            open.messages().report(outcome);
                        }
                    }
                },
                failure -> {
                    setRunning(false);
                    if (node.getScene() == null) {
                        open.messages().fail(failure);
                        return;
                    }
                    showFailure(failure);
                    if (failure instanceof ParameterException problem) {
                        fields.update(List.of(problem));
                    }
                });
    }

    private void finished(int asked, Outcome outcome) {
        setRunning(false);
        if (node.getScene() == null) {
            open.messages().report(outcome);
            return;
        }
        open.messages().say(Replacement.told(outcome));
        open.showPreview(Optional.empty());
        show(outcome, outcome.isDoubtful() ? Widgets.Tone.WARNING : Widgets.Tone.SUCCESS);
        verdict.offerToOpen(outcome, file -> open.showFile(file, inputs.dialogs()));
        markDone(true);
        applied = AppliedStep.on(outcome.site());
        Widgets.show(replacement.node(), false);
        afterRun.accept(outcome);
        if (asked != version && node.getScene() != null) {
            changed();
        }
    }

    private void setRunning(boolean now) {
        running = now;
        buttons.setRunning(now, node);
        Widgets.show(settle, false);
    }

    private void markDone(boolean now) {
        done = now;
        buttons.leadTo(following(), done);
    }

    private Optional<WorkOrder.Stage> following() {
        return WorkOrder.after(analysis, open.site(), open.workspace().catalog());
    }
}
