package org.groundplan.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Swath;
import org.groundplan.survey.quality.TrackLog;

/**
 * The logs of the {@linkplain Layers#recordedTracks recorded tracks}, as a table in their group with a row for each section
 * of a track.
 */
@Internal
public final class TrackLogs {
    public static final LayerKey<Table> KEY = new LayerKey<>("track-log", Table.class);

    private TrackLogs() {}

    private record Row(int track, boolean resumed, TrackLog.Section section) {}

    /** The log of each recorded track. All are unknown if the site has no logs, or they do not fit its tracks. */
    public static List<TrackLog> of(Site site) {
        List<Swath> tracks = Layers.recordedTracks(site);
        List<TrackLog> logs = site.data(KEY).map(TrackLogs::read).orElse(List.of());
        boolean fit = logs.size() == tracks.size()
                && IntStream.range(0, logs.size()).allMatch(i -> {
                    List<TrackLog.Section> sections = logs.get(i).sections();
                    return sections.get(sections.size() - 1).end() == lastVertex(tracks.get(i));
                });
        return fit ? logs : Collections.nCopies(tracks.size(), TrackLog.UNKNOWN);
    }

    /** Like {@link Layers#withTracks(Site, List)}, with a log for each track. */
    public static Site withTracks(Site site, List<Swath> recorded, List<TrackLog> logs) {
        return Layers.withTracks(site, recorded, layer(recorded, logs).stream().toList());
    }

    /** The layer for a log of each track; empty if the logs say nothing. */
    private static Optional<Layer> layer(List<Swath> tracks, List<TrackLog> logs) {
        if (logs.stream().noneMatch(TrackLog::isInformative)) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < tracks.size(); i++) {
            TrackLog log = logs.get(i);
            List<TrackLog.Section> whole =
                    List.of(new TrackLog.Section(lastVertex(tracks.get(i)), Double.NaN, Double.NaN));
            for (TrackLog.Section section : log.sections().isEmpty() ? whole : log.sections()) {
                rows.add(new Row(i, log.resumed(), section));
            }
        }
        Table table = Table.of(
                Column.of("track", "Track", Quantity.COUNT, rows, row -> row.track + 1),
                Column.of("to_point", "Up to point", Quantity.COUNT, rows, row -> row.section.end() + 1),
                Column.of("top_speed", "Top speed", Quantity.SPEED, rows, row -> row.section.topSpeed()),
                Column.of("longest_step", "Longest step", Quantity.LENGTH, rows, row -> row.section.longestStep()),
                Column.of("resumed", "After a jump", Quantity.COUNT, rows, row -> row.resumed ? 1 : 0));
        return Optional.of(KEY.layer("Log of the tracks", table, Hue.GREY).hidden());
    }

    private static List<TrackLog> read(Table table) {
        Column track = table.column("track");
        Column end = table.column("to_point");
        Column speed = table.column("top_speed");
        Column step = table.column("longest_step");
        Column resumed = table.column("resumed");
        List<TrackLog> logs = new ArrayList<>();
        List<TrackLog.Section> sections = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            sections.add(new TrackLog.Section((int) end.number(row) - 1, speed.number(row), step.number(row)));
            if (row + 1 == table.rows() || track.number(row + 1) != track.number(row)) {
                logs.add(new TrackLog(resumed.number(row) == 1, sections));
                sections.clear();
            }
        }
        return logs;
    }

    private static int lastVertex(Swath track) {
        return track.line().vertices().size() - 1;
    }
}
