package org.groundplan.site;

import java.util.List;
import java.util.Optional;

/**
 * One entry of a site's history.
 *
 * @param analysis the id of what ran
 * @param options all its arguments, with the defaults, proposals and seed that were used
 * @param proposed the keys of the options whose values the analysis chose, having been given none
 * @param inputs the files that it read
 * @param summary its result in a sentence
 * @param warnings what it warned of
 * @param version of the program that ran it; empty in a site file before format 3
 * @param made the names of the layers that it made
 */
public record Step(
        String analysis,
        List<Option> options,
        List<String> proposed,
        List<Input> inputs,
        String summary,
        List<String> warnings,
        String version,
        List<String> made,
        Findings findings) {
    /** A file that was read, and the SHA-256 of its bytes in hexadecimal. */
    public record Input(String path, String sha256) {}

    public Step {
        options = List.copyOf(options);
        proposed = List.copyOf(proposed);
        inputs = List.copyOf(inputs);
        warnings = List.copyOf(warnings);
        made = List.copyOf(made);
    }

    public Step withFindings(Findings kept) {
        return new Step(analysis, options, proposed, inputs, summary, warnings, version, made, kept);
    }

    /** The options without the proposals, which other data would not lead to. */
    public List<Option> chosen() {
        return options.stream()
                .filter(option -> !proposed.contains(option.key()))
                .toList();
    }

    /** The text of an argument; the last, if it was repeated. */
    public Optional<String> option(String key) {
        return options.stream()
                .filter(option -> option.key().equals(key))
                .map(Option::text)
                .reduce((first, last) -> last);
    }
}
