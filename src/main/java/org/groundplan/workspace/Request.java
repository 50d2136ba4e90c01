package org.groundplan.workspace;

import java.util.List;
import java.util.stream.Stream;
import org.groundplan.site.Option;
import org.groundplan.site.Step;

/** An analysis to run, by its id, with its arguments as text. */
public record Request(String analysis, List<Option> options) {
    public Request {
        options = List.copyOf(options);
    }

    /** A request with no arguments yet. */
    public static Request of(String analysis) {
        return new Request(analysis, List.of());
    }

    /** The request that repeats a step of a history. */
    public static Request of(Step step) {
        return new Request(step.analysis(), step.options());
    }

    /** This request with one more argument. */
    public Request with(String key, String text) {
        return new Request(
                analysis,
                Stream.concat(options.stream(), Stream.of(new Option(key, text)))
                        .toList());
    }
}
