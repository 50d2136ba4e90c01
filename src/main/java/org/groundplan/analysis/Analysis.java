package org.groundplan.analysis;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Site;

/**
 * One thing that can be done to a site. Its wizard, its command and its reference page all come from this declaration.
 *
 * <p>An analysis holds no state and has a public constructor without arguments. It is found by {@link ServiceLoader}:
 * name it in {@code META-INF/services/org.groundplan.analysis.Analysis}. It reports bad input by throwing
 * {@link InputException}, and the site then stays as it was.
 */
public interface Analysis {
    /**
     * The name of the analysis's command, and of its steps in a site's history. It must never change. It consists of
     * lower-case letters, digits and hyphens, and starts with a letter.
     */
    String id();

    /** The heading of its wizard. */
    String title();

    /** What it does, in a sentence. */
    String summary();

    /** The arguments of an example, which follow the command's name in its help. */
    String example();

    /** Its parameters, in the order of the wizard's fields. */
    List<Parameter<?>> parameters();

    /**
     * Does the work. It may be called from any thread, and learns what it needs from the site's layers and their metadata,
     * never from its history.
     *
     * @throws InputException if the arguments or the site do not allow it
     * @throws java.util.concurrent.CancellationException if the user cancels it
     */
    Outcome run(Site site, Arguments arguments, Progress progress);

    /** How it works and what it assumes, with its source, in a few sentences for the reader of a report. */
    default String method() {
        return "";
    }

    /** The same for a report on soil samples, or else on a survey, where the method differs between them. */
    default String method(boolean ofSoil) {
        return method();
    }

    /** The works that {@link #method()} cites, each in full, for the end of a report. */
    default List<String> references() {
        return List.of();
    }

    /** What its steps do to a site. */
    default Effect effect() {
        // A plug-in that was built before this method existed could declare this effect only through its place.
        return place() == Place.APPEARANCE ? Effect.APPEARANCE : Effect.RESULT;
    }

    /**
     * The results that a run with these arguments would make anew, each named by the layer that leads its group. From
     * this list a wizard says at once what will be replaced. It learns of any other replacement only from the preview.
     */
    default List<LayerKey<?>> products(Arguments arguments) {
        return List.of();
    }

    /**
     * The text that a wizard shows in place of the first chart until there is one. If it is present, the wizard keeps
     * room for that chart among its fields; if it is empty, charts come after all the fields.
     */
    default Optional<String> chartPrompt() {
        return Optional.empty();
    }

    /** What the site must hold before it can run. */
    default List<Need> needs() {
        return List.of();
    }

    /** Where the window offers the analysis. By default, {@link #effect} also follows from this. */
    default Place place() {
        return Place.MENU;
    }

    /** How its command takes a site file. */
    default SiteUse siteUse() {
        return SiteUse.REQUIRED;
    }

    /** The text of its wizard's main button. */
    default String action() {
        return title();
    }

    /** The ids of other analyses to which its wizard has a link. */
    default List<String> seeAlso() {
        return List.of();
    }

    /** The formats that the file dialog of a parameter offers, which may depend on the other arguments. */
    default List<Editor.FileKind> fileKinds(Parameter<?> parameter, Arguments arguments) {
        return parameter.type().editor() instanceof Editor.FilePath file ? file.kinds() : List.of();
    }

    /**
     * A quick version of the result, which the wizard shows while the user types; empty if there is none. It must write
     * no file.
     *
     * @throws InputException if the arguments or the site do not allow it
     */
    default Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return Optional.empty();
    }
}
