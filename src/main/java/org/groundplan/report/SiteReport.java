package org.groundplan.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.groundplan.core.Version;
import org.groundplan.core.Words;
import org.groundplan.io.document.Block;
import org.groundplan.io.document.Paper;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;

/** Puts a report together from its title page, the sections of its outline, the references and the appendices. */
final class SiteReport {
    private static final String STANDING =
            "Maps, areas and probabilities in this document are estimates from a sample of the ground, or from stated assumptions. They support a professional's judgement. The program that made them has no regulatory approval.";

    private final Outline outline;
    private final Site site;
    private final Draft draft;

    SiteReport(Outline outline) {
        this.outline = outline;
        site = outline.site();
        draft = new Draft(site);
    }

    Paper paper(String title, String author, LocalDate date, boolean letter) {
        String day = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH).format(date);
        String kind = outline.purpose().label();
        draft.add(new Block.Title(0, title));
        draft.text(kind + ".", day + "." + (author.isEmpty() ? "" : " Prepared by " + author + "."));
        writeCautions();
        draft.add(new Block.Contents());
        draft.aside("", "Made with Groundplan " + Version.current() + ". " + STANDING);
        draft.add(new Block.PageBreak());
        outline.sections().stream().filter(Section::isInBody).forEach(this::write);
        Glossary terms = Glossary.usedIn(draft.blocks());
        writeReferences();
        if (outline.sections().contains(Section.SIGNATURES)) {
            writeSignatures(author);
        }

        if (outline.sections().contains(Section.APPENDIX)) {
            new Appendix(outline, draft).write();
        }
        if (outline.sections().contains(Section.TERMS)) {
            terms.write(draft);
        }
        return new Paper(title + ": " + kind, kind + "  ·  " + day + "  ·  " + title, letter, draft.blocks());
    }

    /** These stand on the title page, so that no choice of sections can leave them out. */
    private void writeCautions() {
        if (site.layers().stream().anyMatch(layer -> layer.metadata().isOn(ResultKeys.SIMULATED))) {
            draft.warn("This site's survey is simulated. It describes no real ground.");
        }
        List<String> stale = outline.outOfDate().stream()
                .map(result -> "“" + result.heading() + "”")
                .distinct()
                .toList();
        if (!stale.isEmpty()) {
            draft.warn("This report is incomplete. It leaves out " + Words.list(stale, "and")
                    + ", as out of date: the data have changed since.");
        }
    }

    private void write(Section section) {
        draft.section(section.title());
        OwnText.paragraphs(site, section).forEach(draft::text);
        switch (section) {
            case SITE -> new SiteSection(outline, draft).write();
            case OBJECTIVE -> new DesignSections(outline, draft).writeObjective();
            case ASSUMPTIONS -> new DesignSections(outline, draft).writeAssumptions();
            case DESIGN -> new DesignSections(outline, draft).writeDesign();
            case DETECTION -> new DetectionSection(outline, draft).write();
            case COST -> new CostSection(outline, draft).write();
            case CREW -> new CrewSection(outline, draft).write();
            case CONCLUSION, SOIL_CONCLUSION -> new ConclusionSection(outline, draft).write();
            case DATA -> new DataSections(outline, draft).writeSurvey();
            case SAMPLES -> new DataSections(outline, draft).writeSamples();
            case DIGS -> new DataSections(outline, draft).writeDigs();
            case LIMITS, SOIL_LIMITS -> new LimitsSection(outline, draft).write();
            default -> {}
        }
        if (section != Section.DESIGN) {
            outline.resultsIn(section).forEach(result -> new Exhibit(result, draft).write());
        }
    }

    private void writeReferences() {
        List<String> cited = outline.sections().stream()
                .flatMap(section -> outline.resultsIn(section).stream())
                .flatMap(result -> result.analysis().stream())
                .flatMap(analysis -> analysis.references().stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        if (!cited.isEmpty()) {
            draft.add(new Block.Title(1, "References"));
            cited.forEach(source -> draft.aside("", source));
        }
    }

    private void writeSignatures(String author) {
        draft.add(new Block.Title(1, Section.SIGNATURES.title()));
        List<Block.Field> fields = Stream.of("", "Name", "Signature", "Date")
                .map(heading -> new Block.Field(heading, heading.isEmpty() ? Block.Setting.LABEL : Block.Setting.BLANK))
                .toList();
        draft.add(new Block.Rows(
                "", fields, List.of(List.of("Prepared by", author, "", ""), List.of("Reviewed by", "", "", ""))));
    }
}
