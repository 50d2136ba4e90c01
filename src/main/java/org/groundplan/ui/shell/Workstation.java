package org.groundplan.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Words;
import org.groundplan.io.gplan.SiteFile;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.common.Messages;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.Sketcher;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.wizard.WizardPanel;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Folders;
import org.groundplan.workspace.Jobs;
import org.groundplan.workspace.Recovery;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.SampleSite;
import org.groundplan.workspace.Workspace;

/** The window. It shows the start page or one open site, and opens, saves and closes sites without losing work. */
public final class Workstation implements SiteCommands {
    private static final List<Editor.FileKind> SITE_FILES =
            List.of(new Editor.FileKind("Groundplan sites", List.of(SiteFile.EXTENSION)));

    private final Stage stage;
    private final Catalog catalog;
    private final Dialogs dialogs;
    private final Settings settings = new Settings();
    private final Messages messages = new Messages();
    private final Jobs jobs = new Jobs("groundplan-work");
    private final StatusBar status = new StatusBar(jobs, messages);
    private final WindowFrame frame;
    private Optional<SiteView> view = Optional.empty();
    private Optional<Autosave> autosave = Optional.empty();

    public Workstation(Stage stage, Catalog catalog, Dialogs dialogs) {
        this.stage = stage;
        this.catalog = catalog;
        this.dialogs = dialogs;
        frame = new WindowFrame(stage, status, messages, settings.paletteProperty(), this::drop);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            autosave.ifPresent(copy -> copy.end(false));
            autosave = Optional.empty();
            status.stop();
            jobs.close();
        });
    }

    /** Shows the window with its start page. */
    public void show() {
        showStart();
        stage.show();
        catalog.problems().forEach(messages::warn);
    }

    @Override
    public void recover(Recovery.Leftover leftover) {
        OpenSite.whenDone(
                jobs.start("Recovering", job -> leftover.open(catalog)),
                recovered -> {
                    showSite(recovered, leftover::discard);
                    messages.warn("This is the recovered work. Save it to keep it.");
                },
                messages::fail);
    }

    @Override
    public void discard(Recovery.Leftover leftover) {
        frame.ask(
                "Discard the unsaved work on " + leftover.name() + "?",
                "It cannot be recovered afterwards.",
                List.of(
                        new WindowFrame.Answer("Discard", () -> {
                            leftover.discard();
                            showStart();
                        }),
                        new WindowFrame.Answer("Keep", () -> {})));
    }

    /** The workspace of the open site, if there is one. */
    public Optional<Workspace> workspace() {
        return view.map(shown -> shown.open().workspace());
    }

    /** Whether any work is running or waiting. */
    public boolean isBusy() {
        return jobs.current().isPresent();
    }

    @Override
    public void create(Request request) {
        whenSafe(() -> {
            StartPage page = showStart();
            OpenSite draft = new OpenSite(new Workspace(catalog, Site.blank(LengthUnit.METRE)), jobs, messages);
            WizardPanel wizard = new WizardPanel(
                    request, draft, this::showStart, place -> {}, dialogs, Sketcher.NONE, settings.paletteProperty());
            wizard.afterRun(outcome -> {
                wizard.dispose();
                draft.close();
                showSite(draft.workspace())
                        .go(Layers.hasBoundary(outcome.site()) ? Place.PLAN_TRANSECTS : Place.DRAW_SITE);
                messages.report(outcome);
            });
            page.setRight(Widgets.styled(wizard.node(), "beside-start"));
        });
    }

    @Override
    public void chooseAndOpen() {
        dialogs.open("Open a site", SITE_FILES, false).forEach(this::open);
    }

    @Override
    public void open(Path file) {
        whenSafe(() -> OpenSite.whenDone(
                jobs.start("Opening " + InputFiles.name(file), job -> Workspace.open(catalog, file)),
                opened -> {
                    settings.remember(file.toAbsolutePath());
                    showSite(opened);
                },
                messages::fail));
    }

    @Override
    public void openSample(SampleSite sample) {
        Path folder = Folders.home().resolve("samples").resolve(sample.id());
        whenSafe(() -> OpenSite.whenDone(
                jobs.start("Opening " + sample.title(), job -> sample.open(catalog, folder, job)),
                opened -> showSite(opened).openWizard(sample.firstWizard()),
                messages::fail));
    }

    @Override
    public void save() {
        save(false, () -> {});
    }

    @Override
    public void saveAs() {
        save(true, () -> {});
    }

    @Override
    public void closeSite() {
        whenSafe(this::showStart);
    }

    @Override
    public void quit() {
        whenSafe(() -> {
            leaveSite();
            stage.close();
        });
    }

    /** Opens a dropped site file, or the wizard that reads the dropped files. */
    public void drop(List<Path> files) {
        Optional<Path> site = files.stream()
                .filter(file -> InputFiles.extension(file).equals(SiteFile.EXTENSION))
                .findFirst();
        if (site.isPresent()) {
            open(site.get());
            return;
        }
        List<Analysis> steps = view.isEmpty()
                ? List.of(catalog.require("new"))
                : (files.stream().allMatch(file -> holdsAreas(file))
                                ? Stream.of(Place.DRAW_SITE, Place.LOAD_SURVEY)
                                : Stream.of(Place.LOAD_SURVEY, Place.DRAW_SITE))
                        .flatMap(place -> catalog.at(place).stream())
                        .toList();
        DroppedFiles.request(files, steps, view.flatMap(SiteView::currentRequest))
                .ifPresentOrElse(
                        request -> view.ifPresentOrElse(shown -> shown.openWizard(request), () -> create(request)),
                        () -> messages.warn(
                                view.isEmpty()
                                        ? "Drop a site file or a boundary here. Survey files need a site first: choose \"New site\"."
                                        : "That is not a kind of file that Groundplan knows by its name. Choose it in \"Load survey\"."));
    }

    /** A guess from the name alone, because reading the file here would hold up the window. */
    private boolean holdsAreas(Path file) {
        boolean bounded = workspace()
                .filter(workspace -> Layers.hasBoundary(workspace.site()))
                .isPresent();
        boolean named = InputFiles.name(file).toLowerCase(Locale.ROOT).matches(".*(bound|area|site|no.?go).*");
        return !List.of("csv", "txt", "xlsx", "cog", "anomaly", "gpx", "xyz", "dat")
                        .contains(InputFiles.extension(file))
                && (!bounded || named);
    }

    private void save(boolean ask, Runnable then) {
        workspace().ifPresent(workspace -> {
            boolean named = !ask && workspace.path().isPresent();
            String stem = workspace
                    .path()
                    .map(InputFiles::stem)
                    .orElse(Words.fileName(workspace.site().name()));
            Optional<Path> file = named ? workspace.path() : dialogs.save("Save the site", SITE_FILES, stem);
            file.ifPresent(path -> OpenSite.whenDone(
                    jobs.start("Saving", job -> write(workspace, path, named)),
                    saved -> {
                        settings.remember(saved);
                        messages.say("Saved " + saved + ".");
                        then.run();
                    },
                    messages::fail));
        });
    }

    private static Path write(Workspace workspace, Path file, boolean ownFile) {
        if (ownFile) {
            workspace.save();
        } else {
            workspace.saveAs(file);
        }
        return file.toAbsolutePath();
    }

    /** Goes on at once if nothing would be lost, and else as the user answers. */
    private void whenSafe(Runnable action) {
        if (workspace().filter(Workspace::hasUnsavedChanges).isEmpty()) {
            action.run();
            return;
        }
        frame.ask(
                "Save the changes to \"" + workspace().orElseThrow().site().name() + "\"?",
                "They will be lost otherwise.",
                List.of(
                        new WindowFrame.Answer("Don't save", action),
                        new WindowFrame.Answer("Cancel", () -> {}),
                        new WindowFrame.Answer("Save", () -> save(false, action))));
    }

    private StartPage showStart() {
        leaveSite();
        StartPage page = new StartPage(this, settings.recent(), Recovery.leftovers());
        status.followNothing();
        frame.show(Menus.of(this, view, settings), page);
        showTitle();
        return page;
    }

    private SiteView showSite(Workspace workspace) {
        return showSite(workspace, () -> {});
    }

    private SiteView showSite(Workspace workspace, Runnable onceAutosaved) {
        leaveSite();
        autosave = Optional.of(new Autosave(workspace, messages, onceAutosaved));
        OpenSite open = new OpenSite(workspace, jobs, messages);
        SiteView shown = new SiteView(open, dialogs, settings.paletteProperty(), this::save);
        view = Optional.of(shown);
        status.follow(shown.map(), open);
        frame.show(Menus.of(this, view, settings), shown);
        workspace.addListener(() -> Platform.runLater(this::showTitle));
        showTitle();
        return shown;
    }

    private void leaveSite() {
        view.ifPresent(shown -> {
            jobs.cancelAll();
            shown.closePanel();
            shown.open().close();
        });
        autosave.ifPresent(copy -> copy.end(true));
        autosave = Optional.empty();
        view = Optional.empty();
        messages.say("");
    }

    private void showTitle() {
        stage.setTitle(workspace()
                .map(workspace -> (workspace.hasUnsavedChanges() ? "• " : "")
                        + workspace.site().name()
                        + workspace
                                .path()
                                .map(file -> " (" + InputFiles.name(file) + ")")
                                .orElse("") + " – Groundplan")
                .orElse("Groundplan"));
    }
}
