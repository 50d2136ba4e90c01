package org.groundplan.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Words;
import org.groundplan.io.gplan.SiteFile;
import org.groundplan.render.MapPainter;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.common.Messages;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Selection;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.Sketcher;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.wizard.WizardPanel;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.FailureLog;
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

    /** What is selected on the open site. */
    public Optional<Selection> selection() {
        return view.flatMap(shown -> shown.open().selectionProperty().getValue());
    }

    /** Whether any work, or a preview, is running or waiting. */
    public boolean isBusy() {
        return jobs.current().isPresent() || view.filter(SiteView::isBusy).isPresent();
    }

    /** Logs a failure that nothing else caught, and tells the user where. Any thread may call it. */
    public void report(Throwable uncaught) {
        String words = FailureLog.explain(uncaught);
        Platform.runLater(() -> messages.error(words));
    }

    @Override
    public void create(Request request) {
        create(request, List.of());
    }

    /** Shows the wizard for a new site, and then the wizard that loads the waiting files into it. */
    private void create(Request request, List<Path> waiting) {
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
                drop(waiting);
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
                jobs.start("Opening " + InputFiles.name(file), job -> {
                    Workspace workspace = Workspace.open(catalog, file);
                    MapPainter.prepare(workspace.site());
                    return workspace;
                }),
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
        } else if (view.isEmpty()) {
            startFrom(files);
        } else if (!files.isEmpty()) {
            SiteView shown = view.get();
            DroppedFiles.request(files, DroppedFiles.steps(files, shown.open().site(), catalog), shown.currentRequest())
                    .ifPresentOrElse(
                            shown::openWizard,
                            () -> messages.warn(
                                    "That is not a kind of file that Groundplan knows by its name. Choose it in \"Load survey\"."));
        }
    }

    /**
     * Starts a site from the boundary among some dropped files. With no boundary, it asks for the unit of the
     * coordinates, which a survey's files do not give.
     */
    private void startFrom(List<Path> files) {
        List<Path> data = files.stream().filter(DroppedFiles::holdsData).toList();
        List<Path> others = files.stream().filter(file -> !data.contains(file)).toList();
        Optional<Request> bounded = DroppedFiles.request(others, List.of(catalog.require("new")), Optional.empty());
        if (bounded.isPresent()) {
            create(bounded.get(), data);
        } else if (data.isEmpty()) {
            messages.warn("Drop a site file, a boundary, or the files of a survey here.");
        } else {
            frame.ask(
                    "What unit are these files' coordinates in?",
                    "A new site is made for them on a plain grid. For exports that lie in the right place in a GIS, choose their coordinate system instead.",
                    List.of(
                            new WindowFrame.Answer("Choose a system…", () -> create(Request.of("new"), data)),
                            new WindowFrame.Answer("Metres", () -> startOnGrid(LengthUnit.METRE, data)),
                            new WindowFrame.Answer("Feet", () -> startOnGrid(LengthUnit.FOOT, data))));
        }
    }

    private void startOnGrid(LengthUnit unit, List<Path> data) {
        OpenSite.whenDone(
                jobs.start(
                        "Making the site",
                        job -> Workspace.replay(
                                catalog, List.of(Request.of("new").with("units", unit.id())), job)),
                made -> {
                    showSite(made);
                    drop(data);
                },
                messages::fail);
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

    /** Runs an action at once if there are no unsaved changes, and otherwise first asks whether to save them. */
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
        SiteView shown = new SiteView(open, dialogs, settings, this::save);
        view = Optional.of(shown);
        status.follow(shown.mapPane(), open);
        frame.show(Menus.of(this, view, settings), shown);
        workspace.addListener(() -> Platform.runLater(this::showTitle));
        showTitle();
        return shown;
    }

    private void leaveSite() {
        view.ifPresent(shown -> {
            jobs.cancelAll();
            shown.close();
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
