package org.groundplan.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.document.DocumentFormat;
import org.groundplan.io.document.Paper;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.workspace.Catalog;

/** Writes a survey plan, an investigation report or a soil report. */
public final class WriteReport implements Analysis {
    private static final String NO_SECTION = "none";
    private static final List<Editor.FileKind> KINDS =
            Arrays.stream(DocumentFormat.values()).map(DocumentFormat::kind).toList();

    private static final Parameter<Purpose> PURPOSE = Parameter.of(
                    "purpose", "Kind of report", Types.choice(Purpose.class, Purpose::label))
            .help("By default it follows the site's data, and is a plan while there are none.")
            .suggest(site -> Optional.of(Types.idOf(Purpose.suiting(site))))
            .build();
    private static final Parameter<String> SECTIONS = Parameter.of(
                    "section",
                    "Sections",
                    Types.text("NAME", new Editor.Checklist(WriteReport::sectionChoices, NO_SECTION)))
            .help("By default the report has every section for which there is something to say.")
            .repeated()
            .section(Parameter.UNDER_CHART)
            .build();
    private static final Parameter<Boolean> SEEDS = Parameter.of("with-seeds", "Show the seeded test items", Types.FLAG)
            .help("The report then gives their locations away, so keep it from the crew.")
            .onlyIf(arguments -> SeededItems.areOn(arguments.site()))
            .build();
    private static final Parameter<DocumentFormat> FORMAT = Parameter.of(
                    "format", "Format", Types.choice(DocumentFormat.class, DocumentFormat::label))
            .help("The file's name is given its extension. By default the name decides.")
            .build();
    private static final Parameter<Path> FILE = Parameter.of("file", "File", Types.outputFile(KINDS))
            .help("A .pdf file, a .docx file for Word, or an .html file that holds all its pictures.")
            .required()
            .positional()
            .build();
    private static final Parameter<String> TITLE = Parameter.of("title", "Title", Types.TEXT)
            .help("By default it is the site's name.")
            .build();
    private static final Parameter<String> AUTHOR = Parameter.of("author", "Prepared by", Types.TEXT)
            .help("It stands under the title, and by the signatures.")
            .build();
    private static final Parameter<String> PAPER = Parameter.of(
                    "paper",
                    "Paper",
                    Types.choice(List.of("a4", "letter"), size -> size, size -> size.equals("a4") ? "A4" : "US letter"))
            .help("By default it is US letter for a site in feet, and A4 for one in metres.")
            .advanced()
            .build();

    @Override
    public String id() {
        return "report";
    }

    @Override
    public String title() {
        return "Report";
    }

    @Override
    public String summary() {
        return "Writes a survey plan, an investigation report or a soil report from the site's current results.";
    }

    @Override
    public String example() {
        return "range.gplan report.pdf";
    }

    @Override
    public String action() {
        return "Write the report";
    }

    @Override
    public Place place() {
        return Place.REPORT;
    }

    @Override
    public Effect effect() {
        return Effect.NONE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PURPOSE, TITLE, AUTHOR, FORMAT, FILE, SEEDS, SECTIONS, PAPER);
    }

    @Override
    public List<String> seeAlso() {
        return List.of("report-text");
    }

    @Override
    public List<Editor.FileKind> fileKinds(Parameter<?> parameter, Arguments arguments) {
        return arguments.find(FORMAT).map(format -> List.of(format.kind())).orElse(KINDS);
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        if (arguments.has(FILE) && Files.exists(file(arguments))) {
            findings.warn(InputFiles.name(file(arguments)) + " exists, and will be replaced.");
        }
        Outline outline = outline(arguments, findings);
        return Optional.of(findings.build(
                site,
                "The " + name(outline) + " will have "
                        + Numbers.count(outline.sections().size(), "section") + "."));
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Path file = file(arguments);
        Outcome.Builder findings = Outcome.builder();
        Outline outline = outline(arguments, findings);
        Paper paper = new SiteReport(outline)
                .paper(
                        arguments.find(TITLE).orElse(site.name()),
                        arguments.find(AUTHOR).orElse(""),
                        LocalDate.now(ZoneId.systemDefault()),
                        arguments
                                .find(PAPER)
                                .map("letter"::equals)
                                .orElse(!site.unit().isMetric()));
        DocumentFormat.of(file).orElseThrow().write(paper, file, findings::warn, progress);
        return findings.note("file", "File", file.toString())
                .note("purpose", "Kind of report", Types.idOf(outline.purpose()))
                .build(site, "Wrote the " + name(outline) + " to " + file + ".");
    }

    private static String name(Outline outline) {
        return outline.purpose().label().toLowerCase(Locale.ROOT);
    }

    private static Purpose purpose(Arguments arguments) {
        return arguments.find(PURPOSE).orElseGet(() -> Purpose.suiting(arguments.site()));
    }

    /** The sections that have something to say. */
    private static List<Editor.Choice> sectionChoices(Arguments arguments) {
        // Which sections there are does not depend on the plug-ins, so they need not be loaded for every keystroke.
        Outline whole = new Outline(arguments.site(), Catalog.withPlugins(List.of()), purpose(arguments), any -> true);
        return whole.sections().stream()
                .map(section -> new Editor.Choice(section.id(), section.title()))
                .toList();
    }

    private static Outline outline(Arguments arguments, Outcome.Builder findings) {
        Purpose purpose = purpose(arguments);
        List<String> offered = purpose.sections().stream().map(Section::id).toList();
        List<String> chosen = arguments.all(SECTIONS).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .toList();
        if (chosen.contains(NO_SECTION)) {
            throw SECTIONS.invalid("Choose at least one.");
        }
        for (String id : chosen) {
            if (!offered.contains(id)) {
                throw SECTIONS.invalid("This kind of report has no section \"" + id + "\". It has "
                        + Words.list(offered, "and") + ".");
            }
        }
        Site site = arguments.isOn(SEEDS) ? arguments.site() : SeededItems.takenFrom(arguments.site());
        Outline outline = new Outline(
                site, Catalog.standard(), purpose, section -> chosen.isEmpty() || chosen.contains(section.id()));
        if (outline.sections().isEmpty()) {
            throw SECTIONS.invalid("The site has nothing for those sections yet.");
        }
        warn(outline, findings);
        return outline;
    }

    private static void warn(Outline outline, Outcome.Builder findings) {
        for (Result result : outline.outOfDate()) {
            findings.doubtful()
                    .warn(
                            "The result of \"" + result.source().title()
                                    + "\" is out of date, so the report leaves it out and says so. Run that step again, or remove its layer.");
        }
        if (CostSection.lacksCurrency(outline)) {
            findings.warn("The costs have no currency. State it in Assumptions (groundplan assumptions --currency).");
        }
        Site site = outline.site();
        if (outline.purpose() == Purpose.INVESTIGATION && site.has(Layers.SAMPLES)) {
            findings.warn(
                    "The site's soil samples are not in this report. Write a soil report for them (--purpose soil).");
        }
    }

    private static Path file(Arguments arguments) {
        List<String> known =
                KINDS.stream().flatMap(kind -> kind.extensions().stream()).toList();
        Path given = arguments.get(FILE);
        Path file = arguments
                .find(FORMAT)
                .map(format -> OutputFiles.withExtension(given, format.kind().extensions(), known))
                .orElse(given);
        if (DocumentFormat.of(file).isEmpty()) {
            throw FILE.invalid("Its name must end in .pdf, .docx or .html.");
        }
        return file;
    }
}
