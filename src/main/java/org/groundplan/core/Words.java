package org.groundplan.core;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Small helpers for sentences. */
public final class Words {
    private static final Pattern OPTION_NAMES =
            Pattern.compile(" \\(((new )?--|groundplan )[a-z][^()]*\\)| Run \"[a-z-]+\" first\\.");

    private Words() {}

    /**
     * A message without the parts that make sense only in a terminal: options or commands in brackets, such as "(--window)", and a
     * sentence that says which command to run first. Messages name options and commands only in those two forms.
     */
    public static String withoutOptions(String message) {
        return OPTION_NAMES.matcher(message).replaceAll("");
    }

    /** The text with its first letter in upper case. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** The text with a hyphen in place of each punctuation mark that Windows or Unix forbids in a file's name. */
    public static String fileName(String text) {
        return text.replaceAll("[\\\\/:*?\"<>|]", "-");
    }

    /** "a", "a and b", or "a, b and c", with the conjunction given. */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }
}
