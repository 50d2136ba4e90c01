package org.groundplan.modules.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.io.evidence.CountColumns;
import org.groundplan.io.evidence.CountRows;
import org.groundplan.io.evidence.Waypoints;
import org.groundplan.io.survey.PointFile;
import org.groundplan.io.survey.XyColumns;
import org.groundplan.io.table.Row;
import org.groundplan.io.table.TableFile;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.SegmentCounts;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.CountedSegment;
import org.locationtech.jts.geom.LineSegment;

/** Adds the counts by segment of an import to a site. */
final class CountsImport {
    private final Arguments arguments;
    private final ImportFiles sources;
    private final Outcome.Builder findings;
    private final Progress progress;

    CountsImport(Arguments arguments, ImportFiles sources, Progress progress) {
        this.arguments = arguments;
        this.sources = sources;
        this.progress = progress;
        findings = sources.findings();
    }

    /** The site with the segments of the files. One with the same ends as an earlier one replaces it. */
    Site add(Site site) {
        List<Path> files = arguments.all(EvidenceParameters.COUNTS);
        if (files.isEmpty()) {
            return site;
        }
        Site earlier = arguments.isOn(ImportParameters.REPLACE) ? Site.blank(site.unit()) : site;
        List<CountedSegment> all = SegmentCounts.of(earlier);
        Table details = Layers.points(earlier, Layers.COUNTS).attributes();
        for (int i = 0; i < files.size(); i++) {
            ImportFiles.Use use = new ImportFiles.Use(files.get(i), ImportFiles.Content.COUNTS);
            CountRows.Segments read = read(use, width(i, files.size()), site);
            int[] kept = notAmong(all, read.list());
            if (kept.length < all.size()) {
                findings.warn(InputFiles.name(use.file()) + ": " + Numbers.count(all.size() - kept.length, "segment")
                        + " had been loaded before, and each counts once.");
            }
            all = Stream.concat(Arrays.stream(kept).mapToObj(all::get), read.list().stream())
                    .toList();
            details = details.select(kept).concat(read.details());
            sources.recordContent(use, Numbers.count(read.list().size(), "counted segment"));
        }
        return SegmentCounts.with(site, all, details, sources.provenance(site, LayerKey.COUNTS));
    }

    private CountRows.Segments read(ImportFiles.Use use, Optional<Double> width, Site site) {
        TableFile table = sources.table(use);
        List<XyColumns> ends = CountColumns.ends(table);
        List<XyColumns> positions = ends.isEmpty() ? List.of(sources.columns(use, site)) : ends;
        CountColumns columns = CountColumns.of(
                table,
                positions.stream().flatMap(position -> position.used().stream()).toList(),
                arguments.all(EvidenceParameters.COUNT_COLUMN),
                arguments.find(EvidenceParameters.LENGTH_COLUMN),
                arguments
                        .find(ImportParameters.LINE)
                        .filter(name -> table.find(name).isPresent()));
        List<Row> rows = new ArrayList<>();
        Locations first = placed(use, positions.get(0), site, rows);
        CountRows counts = new CountRows(table, rows, columns, site.unit(), findings::warn);
        Optional<Double> length = arguments.find(EvidenceParameters.SEGMENT_LENGTH);
        if (!ends.isEmpty()) {
            List<Row> others = new ArrayList<>();
            Locations last = placed(use, ends.get(1), site, others);
            if (!others.stream()
                    .map(Row::line)
                    .toList()
                    .equals(rows.stream().map(Row::line).toList())) {
                throw new InputException(table.name() + ": some of its segments have only one end.");
            }
            return counts.eachRow(first, last, length, width);
        }
        Optional<Waypoints.CountsFor> side = arguments.find(EvidenceParameters.COUNTS_FOR);
        boolean named = length.isPresent() || arguments.has(EvidenceParameters.LENGTH_COLUMN);
        if (named || (columns.length().isPresent() && columns.pointType().isEmpty() && side.isEmpty())) {
            return counts.eachRow(first, first, length, width);
        }
        if (columns.pointType().isEmpty() && columns.line().isEmpty() && side.isEmpty() && !columns.areClasses(table)) {
            throw new InputException(table.name()
                    + " does not say how far was walked for each count. Name the column of lengths"
                    + " (--length-column), give one length for all (--segment-length) or, if its rows are waypoints, say which"
                    + " segment their counts are of (--counts-for). The columns are " + table.listColumns() + ".");
        }
        Waypoints waypoints = new Waypoints(table, rows, first, counts.counts(), sources.checks()::doubt);
        return counts.between(first, waypoints.legs(columns, side, arguments.find(ImportParameters.MAX_STEP)), width);
    }

    /** The places of the rows, which are added to a list. */
    private Locations placed(ImportFiles.Use use, XyColumns position, Site site, List<Row> rows) {
        TableFile table = sources.table(use);
        Locations places = PointFile.rows(table, position, progress, sources.checks()::doubt, rows);
        int[] known = sources.withPositions(places, use, position, site);
        if (known.length < places.size()) {
            int lost = IntStream.range(0, known.length)
                    .filter(i -> known[i] != i)
                    .findFirst()
                    .orElse(known.length);
            throw table.error(
                    rows.get(lost),
                    "it lies at 0,0 or the like, which stands for no position, so its segment cannot be"
                            + " placed. Correct the row or, if that is its place, take the positions as logged (--as-logged).");
        }
        return sources.place(places, use, position, site);
    }

    /** The widths are those of the COG files and then of these, or one for all. */
    private Optional<Double> width(int file, int files) {
        List<Double> widths = arguments.all(ImportParameters.WIDTH);
        int cogs = arguments.all(ImportParameters.COG).size();
        if (widths.size() > 1 && widths.size() != cogs + files) {
            throw ImportParameters.WIDTH.invalid(
                    "Give one width, or one for each COG file and then for each file of counts.");
        }
        return widths.size() > 1
                ? Optional.of(widths.get(cogs + file))
                : widths.stream().findFirst();
    }

    private static int[] notAmong(List<CountedSegment> earlier, List<CountedSegment> later) {
        Set<LineSegment> places = later.stream()
                .map(each -> new LineSegment(each.from(), each.to()))
                .collect(Collectors.toSet());
        return IntStream.range(0, earlier.size())
                .filter(i -> !places.contains(
                        new LineSegment(earlier.get(i).from(), earlier.get(i).to())))
                .toArray();
    }
}
