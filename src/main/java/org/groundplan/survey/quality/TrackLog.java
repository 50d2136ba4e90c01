package org.groundplan.survey.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.groundplan.core.Internal;

/**
 * What a log says of one track beyond its centre line.
 *
 * @param resumed whether the log ran on from the track before, and was split only because it jumped
 * @param sections the track from its start to its end; none if nothing is known of its fixes
 */
@Internal
public record TrackLog(boolean resumed, List<Section> sections) {
    /** The log of a track that was drawn, simulated, or loaded with no log. */
    public static final TrackLog UNKNOWN = new TrackLog(false, List.of());

    /**
     * A part of a track, which starts where the one before ends.
     *
     * @param end the index of its last vertex
     * @param topSpeed in the track's unit a second; NaN if it is not known
     * @param longestStep the longest distance between two fixes. Where the fixes of a stop were merged, it is shorter
     *     than the steps between the vertices. It is NaN where the vertices are the fixes themselves.
     */
    public record Section(int end, double topSpeed, double longestStep) {}

    public TrackLog {
        sections = List.copyOf(sections);
    }

    /** Whether it says anything that the centre line does not. */
    public boolean isInformative() {
        return resumed
                || sections.stream().anyMatch(part -> !Double.isNaN(part.topSpeed) || !Double.isNaN(part.longestStep));
    }

    /**
     * The log of a part of the track.
     *
     * @param first the index of the vertex at or just before its start
     * @param vertices how many the part has
     * @param fromStart whether it starts where the track does
     */
    public TrackLog part(int first, int vertices, boolean fromStart) {
        List<Section> own = new ArrayList<>();
        int reached = 0;
        for (Section section : sections) {
            if (section.end > first && reached < vertices - 1) {
                reached = Math.min(vertices - 1, section.end - first);
                own.add(new Section(reached, section.topSpeed, section.longestStep));
            }
        }
        return new TrackLog(resumed && fromStart, own);
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        return resumed
                + sections.stream()
                        .map(section -> " " + section.end + "/" + section.topSpeed + "/" + section.longestStep)
                        .collect(Collectors.joining());
    }

    public static TrackLog parse(String text) {
        return new TrackLog(
                text.startsWith("true"),
                Arrays.stream(text.split(" ", -1))
                        .skip(1)
                        .map(section -> section.split("/", -1))
                        .map(fields -> new Section(
                                Integer.parseInt(fields[0]),
                                Double.parseDouble(fields[1]),
                                Double.parseDouble(fields[2])))
                        .toList());
    }
}
