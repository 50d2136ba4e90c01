package org.groundplan.site;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Chainage;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.groundplan.survey.quality.TrackLog;

/**
 * The tracks of a site as they were loaded, with the stretches that the user has left out.
 *
 * <p>The site's recorded tracks are what remains. The stretches, and the tracks that they were cut from, are two more layers in
 * their group, so that putting a stretch back gives the very same track. A stretch belongs to one track: ground that is walked
 * again counts.
 */
@Internal
public final class ExcludedTracks {
    public static final LayerKey<Tracks> STRETCHES = new LayerKey<>("excluded-tracks", Tracks.class);
    public static final LayerKey<Tracks> UNCUT = new LayerKey<>("uncut-tracks", Tracks.class);

    /** What rounding leaves between two cuts, or at a track's end, is under this share of the track's width. */
    private static final double SLIVER = 1e-4;

    private final List<Swath> whole;
    private final List<TrackLog> logs;
    private final List<Span> cuts;
    private final List<Exclusion> exclusions;

    /** A part of a track, by the track's index and the distances along it. Its exclusion is 0 if it is in use. */
    private record Span(int exclusion, int track, double from, double to) {}

    private ExcludedTracks(List<Swath> whole, List<TrackLog> logs, List<Span> cuts, List<Exclusion> exclusions) {
        this.whole = whole;
        this.logs = logs;
        this.cuts = cuts.stream()
                .sorted(Comparator.comparingInt(Span::track).thenComparingDouble(Span::from))
                .toList();
        this.exclusions = exclusions.stream()
                .filter(each -> cuts.stream().anyMatch(cut -> cut.exclusion == each.number()))
                .toList();
    }

    public static ExcludedTracks of(Site site) {
        List<Swath> whole = new ArrayList<>(Layers.recordedTracks(site));
        List<TrackLog> logs = new ArrayList<>(TrackLogs.of(site));
        if (site.layer(STRETCHES).isEmpty() || site.layer(UNCUT).isEmpty()) {
            return new ExcludedTracks(whole, logs, List.of(), List.of());
        }
        Table table = site.data(STRETCHES).orElseThrow().attributes();
        List<Span> cuts = IntStream.range(0, table.rows())
                .mapToObj(row -> new Span(
                        (int) table.column(Exclusion.COLUMN).number(row),
                        (int) table.column("track").number(row) - 1,
                        table.column("from").number(row),
                        table.column("to").number(row)))
                .toList();
        Tracks uncut = site.data(UNCUT).orElseThrow();
        for (int row = 0; row < uncut.swaths().size(); row++) {
            int track = (int) uncut.attributes().column("track").number(row) - 1;
            int end = track + remainder(track, uncut.swaths().get(row), cuts).size();
            whole.subList(track, end).clear();
            whole.add(track, uncut.swaths().get(row));
            logs.subList(track, end).clear();
            logs.add(track, TrackLog.parse(uncut.attributes().column("log").text(row)));
        }
        return new ExcludedTracks(
                whole, logs, cuts, Exclusion.in(site.layer(STRETCHES).orElseThrow()));
    }

    public List<Exclusion> exclusions() {
        return exclusions;
    }

    /**
     * With one more exclusion, of some of the site's transects.
     *
     * @param rows their rows in the layer of transects
     * @param ground if present, only their stretches on it are left out
     */
    public ExcludedTracks with(Exclusion added, Site site, BitSet rows, Optional<Ground> ground) {
        Optional<Ground> boundary =
                Layers.hasBoundary(site) ? Optional.of(new Ground(Layers.extent(site))) : Optional.empty();
        List<Span> all = new ArrayList<>(cuts);
        int row = 0;
        for (Span used : inUse()) {
            for (Span transect : partsOn(boundary, used)) {
                if (rows.get(row++)) {
                    partsOn(ground, transect)
                            .forEach(part -> all.add(new Span(added.number(), part.track, part.from, part.to)));
                }
            }
        }
        return new ExcludedTracks(
                whole,
                logs,
                all,
                Stream.concat(exclusions.stream(), Stream.of(added)).toList());
    }

    /** With the stretches of some exclusions put back. */
    public ExcludedTracks without(Collection<Integer> numbers) {
        return new ExcludedTracks(
                whole,
                logs,
                cuts.stream().filter(cut -> !numbers.contains(cut.exclusion)).toList(),
                exclusions);
    }

    public List<Swath> stretchesOf(Exclusion exclusion) {
        return cuts.stream()
                .filter(cut -> cut.exclusion == exclusion.number())
                .map(this::swath)
                .toList();
    }

    /** The site with all its tracks whole, as an import must find it. */
    public Site restoredIn(Site site) {
        return cuts.isEmpty() ? site : TrackLogs.withTracks(site, whole, logs);
    }

    /** These exclusions on the tracks that a site has after an import into {@link #restoredIn}. Those of tracks that are gone lapse. */
    public ExcludedTracks carriedTo(Site site) {
        List<Swath> now = Layers.recordedTracks(site);
        List<Polyline> lines = now.stream().map(Swath::line).toList();
        List<Span> carried = cuts.stream()
                .map(cut -> new Span(
                        cut.exclusion, lines.indexOf(whole.get(cut.track).line()), cut.from, cut.to))
                .filter(cut -> cut.track >= 0)
                .toList();
        return new ExcludedTracks(now, TrackLogs.of(site), carried, exclusions);
    }

    /** The site with what remains as its tracks, and the stretches beside them. */
    public Site storedIn(Site site) {
        if (cuts.isEmpty() && !site.has(STRETCHES.name())) {
            return site;
        }
        List<Span> used = inUse();
        Site changed = TrackLogs.withTracks(
                site,
                used.stream().map(this::swath).toList(),
                used.stream().map(this::log).toList());
        return cuts.isEmpty()
                ? changed
                : changed.with(LayerGroups.joining(Layers.TRANSECTS, uncutLayer()))
                        .with(LayerGroups.joining(Layers.TRANSECTS, stretchLayer()));
    }

    private Layer stretchLayer() {
        List<Column> columns = new ArrayList<>(
                Exclusion.columns(cuts.stream().mapToInt(Span::exclusion).toArray(), exclusions));
        columns.add(Column.of("length", "Length", Quantity.LENGTH, cuts, cut -> cut.to - cut.from));
        columns.add(Column.of("track", "Track", Quantity.COUNT, cuts, cut -> cut.track + 1));
        columns.add(Column.of("from", "From", Quantity.LENGTH, cuts, Span::from));
        columns.add(Column.of("to", "To", Quantity.LENGTH, cuts, Span::to));
        Tracks stretches = new Tracks(cuts.stream().map(this::swath).toList(), new Table(cuts.size(), columns));
        return STRETCHES.layer("Excluded track", stretches, Hue.RED).with(Exclusion.KEY, exclusions);
    }

    private Layer uncutLayer() {
        List<Integer> tracks = cuts.stream().map(Span::track).distinct().toList();
        Table table = Table.of(
                Column.of("track", "Track", Quantity.COUNT, tracks, track -> track + 1),
                Column.ofTexts(
                        "log",
                        "Log",
                        tracks.stream().map(track -> logs.get(track).text()).toList()));
        return UNCUT.layer(
                        "Tracks before cutting",
                        new Tracks(tracks.stream().map(whole::get).toList(), table),
                        Hue.GREY)
                .drawnAs(Symbol.FAINT)
                .hidden();
    }

    private List<Span> inUse() {
        return IntStream.range(0, whole.size())
                .boxed()
                .flatMap(track -> remainder(track, whole.get(track), cuts).stream())
                .toList();
    }

    /** What is left of one track. The cuts must be in their order along it. */
    private static List<Span> remainder(int track, Swath swath, List<Span> cuts) {
        List<Span> left = new ArrayList<>();
        double reached = 0;
        for (Span cut : cuts.stream().filter(each -> each.track == track).toList()) {
            left.add(new Span(0, track, reached, cut.from));
            reached = cut.to;
        }
        left.add(new Span(0, track, reached, swath.line().length()));
        return left.size() == 1
                ? left
                : left.stream()
                        .filter(span -> span.to - span.from > SLIVER * swath.width())
                        .toList();
    }

    private List<Span> partsOn(Optional<Ground> ground, Span span) {
        if (ground.isEmpty()) {
            return List.of(span);
        }
        Polyline line = swath(span).line();
        List<Polyline> parts = ground.get().clip(line);
        double[] starts = new Chainage(line).startsOf(parts);
        return IntStream.range(0, starts.length)
                .mapToObj(i -> new Span(
                        0,
                        span.track,
                        span.from + starts[i],
                        span.from + starts[i] + parts.get(i).length()))
                .toList();
    }

    private boolean isWhole(Span span) {
        return span.from == 0 && span.to == whole.get(span.track).line().length();
    }

    private Swath swath(Span span) {
        Swath track = whole.get(span.track);
        return isWhole(span) ? track : new Swath(new Chainage(track.line()).between(span.from, span.to), track.width());
    }

    private TrackLog log(Span span) {
        TrackLog log = logs.get(span.track);
        if (isWhole(span) || !log.isInformative()) {
            return log;
        }
        int first = new Chainage(whole.get(span.track).line()).segmentAt(span.from);
        return log.part(first, swath(span).line().vertices().size(), span.from == 0);
    }
}
