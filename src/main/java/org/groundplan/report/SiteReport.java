package org.groundplan.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Effect;
import org.groundplan.core.Version;
import org.groundplan.core.Words;
import org.groundplan.io.document.Block;
import org.groundplan.io.document.Paper;
import org.groundplan.site.AssumptionTable;
import org.groundplan.site.Exclusion;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.SiteAssumptions;
import org.groundplan.site.Table;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.CommandText;
import org.groundplan.workspace.MappingJob;

/** Puts together the report of all that has been done on a site. */
final class SiteReport {
    private static final String LIMITS =
            "Maps and regions are estimates from a sample of the ground. Ground outside the regions is not thereby"
                    + " shown to be clear. The report supports a professional's judgement, and the program has no regulatory approval.";

    private final Site site;
    private final Catalog catalog;
    private final List<ReportedStep> entries;
    private final List<ReportedStep> results;
    private final List<Block> blocks = new ArrayList<>();
    private int chapters;

    SiteReport(Site site, Catalog catalog) {
        this.site = site;
        this.catalog = catalog;
        entries = ReportedStep.all(site, catalog);
        results = entries.stream().filter(ReportedStep::isResult).toList();
    }

    /** The name of a file, whichever system wrote its path. */
    static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** The results in the report that were made from data that have since changed. */
    List<ReportedStep> outOfDate() {
        return results.stream().filter(ReportedStep::isOutOfDate).toList();
    }

    Paper paper(String title, String author, LocalDate date, boolean letter) {
        String day = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH).format(date);
        blocks.add(new Block.Title(0, title));
        blocks.add(new Block.Prose(
                Block.Tone.ASIDE,
                "",
                "Site report of " + day + (author.isEmpty() ? "" : ", prepared by " + author)
                        + ". Made with Groundplan " + Version.current() + "."));
        addSummary();
        if (!results.isEmpty()) {
            chapter("Results");
            results.forEach(entry -> blocks.addAll(StepSection.of(entry, number(entry))));
        }
        if (!Exclusion.of(site).isEmpty()) {
            chapter("Data left out");
            blocks.addAll(ExclusionSection.of(site));
        }
        addAssumptions();
        addInputs();
        addHistory();
        addSources();
        chapter("Signatures");
        blocks.add(new Block.Rows(
                "",
                Stream.of("", "Name", "Signature", "Date")
                        .map(heading ->
                                new Block.Field(heading, heading.isEmpty() ? Block.Setting.LABEL : Block.Setting.BLANK))
                        .toList(),
                List.of(List.of("Prepared by", author, "", ""), List.of("Reviewed by", "", "", ""))));
        return new Paper(title, day + "  ·  " + title, letter, blocks);
    }

    private void chapter(String title) {
        blocks.add(new Block.Title(1, ++chapters + "  " + title));
    }

    private String number(ReportedStep entry) {
        return "2."
                + (1
                        + results.stream()
                                .filter(other -> other.index() < entry.index())
                                .count());
    }

    private void addSummary() {
        chapter("Summary");
        double area = site.unit().toArea(Layers.extent(site).getArea());
        String subject = site.name().equals(Site.UNTITLED) ? "The site" : "The site “" + site.name() + "”";
        blocks.add(Block.Prose.plain(
                area == 0
                        ? subject + " has no boundary and no data yet."
                        : subject + " covers " + Quantity.AREA.format(area, site.unit())
                                + (Layers.hasBoundary(site) ? "." : ", taken as the outline of its data.")));
        if (site.layers().stream().anyMatch(layer -> layer.metadata().isOn(ResultKeys.SIMULATED))) {
            blocks.add(new Block.Prose(
                    Block.Tone.WARNING, "", "This site's survey is simulated. It describes no real ground."));
        }
        List<String> excluded = Exclusion.of(site).stream()
                .map(each -> ExclusionTable.describe(site, each))
                .toList();
        if (!excluded.isEmpty()) {
            blocks.add(new Block.Prose(
                    Block.Tone.PLAIN,
                    "Data left out.",
                    String.join("; ", excluded) + ". That chapter gives the reasons."));
        }
        results.stream()
                .filter(entry -> !entry.isReplaced() && !entry.isSuperseded())
                .forEach(this::summarise);
        if (!site.envelope().isNull()) {
            blocks.add(new Block.Pictures(List.of(Maps.of(
                    site, "The site as it stands", layer -> layer.style().visible()))));
        }
        blocks.add(new Block.Prose(Block.Tone.ASIDE, "Limits.", LIMITS));
    }

    private void summarise(ReportedStep entry) {
        int warnings = entry.step().warnings().size();
        String text = Words.withoutOptions(entry.step().summary())
                + entry.cautions().stream().map(caution -> " " + caution).collect(Collectors.joining())
                + (warnings == 0
                        ? ""
                        : " See the " + (warnings == 1 ? "warning" : warnings + " warnings") + " in " + number(entry)
                                + ".");
        Block.Tone tone = !entry.cautions().isEmpty()
                ? Block.Tone.WARNING
                : entry.hasStandingStatement() ? Block.Tone.STATEMENT : Block.Tone.PLAIN;
        blocks.add(new Block.Prose(tone, entry.title() + " (" + number(entry) + ").", text));
    }

    /** Lists only the stated assumptions, since each result's own settings are in its section. */
    private void addAssumptions() {
        Site stated =
                site.withAssumptions(new SiteAssumptions(site.assumptions().stated(), Metadata.NONE));
        Table table = AssumptionTable.of(stated);
        if (table.rows() > 0) {
            chapter("Stated assumptions");
            blocks.add(StepSection.pairs(
                    "",
                    IntStream.range(0, table.rows())
                            .mapToObj(row -> List.of(
                                    table.column("assumption").text(row),
                                    table.column("value").text(row)))
                            .toList()));
        }
    }

    private void addInputs() {
        List<List<String>> rows = entries.stream()
                .flatMap(entry -> entry.step().inputs().stream()
                        .map(input ->
                                List.of(String.valueOf(entry.index() + 1), fileName(input.path()), input.sha256())))
                .toList();
        chapter("Input files");
        blocks.add(
                Block.Prose.plain(
                        rows.isEmpty()
                                ? "No file was read."
                                : "Each checksum is that of the file when it was read. A file with the same checksum has the same content."));
        if (!rows.isEmpty()) {
            blocks.add(new Block.Rows(
                    "",
                    List.of(
                            new Block.Field("Step", Block.Setting.TEXT),
                            new Block.Field("File", Block.Setting.TEXT),
                            new Block.Field("SHA-256", Block.Setting.CODE)),
                    rows));
        }
    }

    private void addHistory() {
        chapter("History");
        List<List<String>> rows = entries.stream()
                .filter(entry -> entry.effect() != Effect.APPEARANCE)
                .map(entry -> List.of(
                        String.valueOf(entry.index() + 1),
                        entry.title(),
                        entry.isResult() ? "See " + number(entry) + "." : brief(entry)))
                .toList();
        if (rows.isEmpty()) {
            blocks.add(Block.Prose.plain("Nothing has been done on the site yet."));
            return;
        }
        blocks.add(new Block.Rows(
                "",
                Stream.of("Step", "What was done", "Result")
                        .map(heading -> new Block.Field(heading, Block.Setting.TEXT))
                        .toList(),
                rows));
        blocks.add(
                Block.Prose.plain(
                        "These commands rebuild the site from its input files, with every setting and random seed that was used. They are written for a POSIX shell."));
        entries.forEach(entry -> blocks.add(new Block.Prose(
                Block.Tone.CODE, "", CommandText.folded(entry.step(), MappingJob.SITE_FILE, catalog, 104))));
    }

    private static String brief(ReportedStep entry) {
        Stream<String> warnings = entry.step().warnings().stream().map(warning -> "Warning: " + warning);
        String text = Stream.concat(Stream.of(entry.step().summary()), warnings)
                .map(Words::withoutOptions)
                .collect(Collectors.joining(" "));
        return (entry.effect() == Effect.EDIT ? "" : "Since done again. ") + text;
    }

    private void addSources() {
        List<String> cited = results.stream()
                .flatMap(entry -> entry.analysis().stream())
                .flatMap(analysis -> analysis.references().stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        if (!cited.isEmpty()) {
            chapter("Sources");
            cited.forEach(source -> blocks.add(new Block.Prose(Block.Tone.ASIDE, "", source)));
        }
    }
}
