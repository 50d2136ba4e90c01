package org.groundplan.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.SiteUse;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.io.gplan.SiteFile;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.jspecify.annotations.Nullable;

/**
 * One open site, and the only way to change it, for the window and the command line alike.
 *
 * <p>A request is validated, run, and committed only if it succeeds; its id and resolved arguments then enter the site's
 * history. Reading is safe from any thread at any time. Changes happen one at a time, on the calling thread: a window
 * makes them through {@link Jobs}.
 */
public final class Workspace {
    private static final int UNDO_DEPTH = 100;

    private final Catalog catalog;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile Timeline timeline;
    private volatile @Nullable SiteFile file;
    private volatile Site saved;

    /** The snapshots that undo and redo can reach, and which of them is current. */
    private record Timeline(List<Site> sites, int position) {
        Site current() {
            return sites.get(position);
        }
    }

    /** Starts from a site that has no file. Only what is done to it from here on counts as unsaved. */
    public Workspace(Catalog catalog, Site site) {
        this.catalog = catalog;
        timeline = new Timeline(List.of(site), 0);
        saved = site;
    }

    /**
     * Opens a site file.
     *
     * @throws InputException if the file is missing, unreadable, damaged or of a newer format
     */
    public static Workspace open(Catalog catalog, Path path) {
        SiteFile file = new SiteFile(path);
        Workspace workspace = new Workspace(catalog, file.read());
        workspace.file = file;

        return workspace;
    }

    /** Starts from a site that has no file, and all of which counts as unsaved. */
    public static Workspace unsaved(Catalog catalog, Site site) {
        Workspace workspace = new Workspace(catalog, site);
        workspace.saved = Site.blank(site.unit());
        return workspace;
    }

    /**
     * Builds a site by running requests, such as the steps of a history, on a blank site.
     *
     * @throws InputException if a request is refused
     */
    public static Workspace replay(Catalog catalog, List<Request> steps, Progress progress) {
        Workspace workspace = new Workspace(catalog, Site.blank(LengthUnit.METRE));
        steps.forEach(step -> workspace.run(step, progress));
        return workspace;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Site site() {
        return timeline.current();
    }

    /** Calls the listener, on the thread that made the change, after the site or its file changed. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /**
     * Runs an analysis and commits its site. On any failure the site stays as it was.
     *
     * @throws InputException if the request or the site does not allow it
     * @throws CancellationException if it is cancelled
     */
    public synchronized Outcome run(Request request, Progress progress) {
        Site before = site();
        Analysis analysis = catalog.require(request.analysis());
        Outcome outcome = new Invocation(analysis, before, request.options(), false).run(progress);
        if (!outcome.site().history().equals(before.history())) {
            if (progress.cancelled()) {
                throw new CancellationException();
            }
            int kept = analysis.siteUse() == SiteUse.CREATED ? 0 : timeline.position() + 1;
            List<Site> sites = new ArrayList<>(timeline.sites().subList(Math.max(0, kept - UNDO_DEPTH), kept));
            sites.add(outcome.site());
            move(new Timeline(sites, sites.size() - 1));
        }
        return outcome;
    }

    /**
     * The analysis's preview, which commits nothing; empty if it has none.
     *
     * @throws InputException if the request or the site does not allow it
     */
    public Optional<Outcome> preview(Request request, Progress progress) {
        return new Invocation(catalog.require(request.analysis()), site(), request.options(), true).preview(progress);
    }

    /** The step that undo would take back. */
    public Optional<Step> undoable() {
        Timeline now = timeline;
        return now.position() > 0 ? lastStep(now.current()) : Optional.empty();
    }

    /** The step that redo would bring back. */
    public Optional<Step> redoable() {
        Timeline now = timeline;
        return now.position() + 1 < now.sites().size()
                ? lastStep(now.sites().get(now.position() + 1))
                : Optional.empty();
    }

    /** Takes back the last step, if there is one. */
    public synchronized void undo() {
        if (undoable().isPresent()) {
            move(new Timeline(timeline.sites(), timeline.position() - 1));
        }
    }

    /** Brings back the last step undone, if there is one. */
    public synchronized void redo() {
        if (redoable().isPresent()) {
            move(new Timeline(timeline.sites(), timeline.position() + 1));
        }
    }

    /** The file that the site was opened from or last saved to. */
    public Optional<Path> path() {
        return Optional.ofNullable(file).map(SiteFile::path);
    }

    /** Whether closing now would lose something. */
    public boolean hasUnsavedChanges() {
        return !site().history().equals(saved.history());
    }

    /**
     * Saves to the site's own file.
     *
     * @throws InputException if another program has changed the file since it was opened or saved here
     * @throws NullPointerException if the site has no file yet
     */
    public synchronized void save() {
        SiteFile own = Objects.requireNonNull(file, "The site has no file yet");
        own.write(site());
        markSaved(own);
    }

    /** Saves to a file, replacing whatever is there, and makes it the site's own. */
    public synchronized void saveAs(Path path) {
        SiteFile other = new SiteFile(path);
        other.overwrite(site());
        markSaved(other);
    }

    private void markSaved(SiteFile savedTo) {
        file = savedTo;
        saved = site();
        listeners.forEach(Runnable::run);
    }

    private void move(Timeline next) {
        timeline = next;
        listeners.forEach(Runnable::run);
    }

    private static Optional<Step> lastStep(Site site) {
        return site.history().stream().reduce((earlier, later) -> later);
    }
}
