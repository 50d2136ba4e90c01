package org.groundplan.ui.common;

import java.util.function.Consumer;
import org.groundplan.analysis.Editor;

/** Lets the user draw a shape on the map for a wizard's field. */
public interface Sketcher {
    /** For a wizard with no map beside it. */
    Sketcher NONE = (kind, drawn) -> () -> {};

    /** Gives the mouse to a drawing tool, which hands on the text of each shape. Returns what ends that. */
    Runnable start(Editor.Sketch kind, Consumer<String> drawn);
}
