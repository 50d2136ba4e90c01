package org.groundplan.io.vector;

import java.util.List;
import java.util.Optional;
import org.groundplan.core.InputException;
import org.groundplan.core.Words;

/** Chooses among the layers or sheets of a file that can hold several. */
public final class LayerChoice {
    private LayerChoice() {}

    /**
     * The one that the user names, or the only one. Anything else is an error that lists them.
     *
     * @param kind what they are called, such as "layer of polygons"
     */
    public static String among(List<String> names, Optional<String> wanted, String file, String kind) {
        List<String> matches = names.stream()
                .filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted.get()))
                .toList();
        if (matches.size() == 1 || names.size() == 1) {
            return matches.isEmpty() ? names.get(0) : matches.get(0);
        }
        if (names.isEmpty()) {
            throw new InputException(file + " holds no " + kind + ".");
        }
        throw new InputException(
                file + " holds more than one " + kind + ": " + Words.list(names, "and") + ". Name one (--layer).");
    }
}
