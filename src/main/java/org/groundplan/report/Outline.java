package org.groundplan.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.workspace.Catalog;

/** Decides which sections a report has, and in which of them each result stands. */
final class Outline {
    private final Site site;
    private final Purpose purpose;
    private final List<ReportedStep> steps;
    private final List<Result> standing;
    private final List<Section> sections;

    /** Makes the outline of the wanted sections that have something to say. */
    Outline(Site site, Catalog catalog, Purpose purpose, Predicate<Section> wanted) {
        this.site = site;
        this.purpose = purpose;
        steps = ReportedStep.all(site, catalog);
        standing = CurrentResults.of(steps);
        sections = purpose.sections().stream()
                .filter(wanted)
                .filter(this::hasContent)
                .toList();
    }

    Site site() {
        return site;
    }

    Purpose purpose() {
        return purpose;
    }

    List<ReportedStep> steps() {
        return steps;
    }

    List<Section> sections() {
        return sections;
    }

    /** The results that suit the purpose and are up to date, whether or not their sections were chosen. */
    List<Result> results() {
        return standing.stream()
                .filter(result -> sectionOf(result).isPresent() && !result.isOutOfDate())
                .toList();
    }

    List<Result> resultsIn(Section section) {
        return results().stream()
                .filter(result -> sectionOf(result).equals(Optional.of(section)))
                .toList();
    }

    /** The results that would be in the report, had their data not changed since. */
    List<Result> outOfDate() {
        return standing.stream()
                .filter(result -> sectionOf(result).isPresent() && result.isOutOfDate())
                .toList();
    }

    /** The number of a section of the body; empty if the report does not have it. */
    Optional<Integer> numberOf(Section section) {
        return Optional.of(sections.indexOf(section) + 1).filter(number -> number > 0);
    }

    /** The section for a result; empty if it belongs in another kind of report. */
    Optional<Section> sectionOf(Result result) {
        if (result.kind() == Topic.Kind.OTHER) {
            return Optional.of(Section.OTHER);
        }
        if (result.kind() == Topic.Kind.DESIGN && result.isDone() && (purpose != Purpose.PLAN || hasWorkToDo())) {
            return Optional.empty();
        }
        return switch (purpose) {
            case PLAN -> inPlan(result.kind());
            case INVESTIGATION -> result.isOfSoil() ? Optional.empty() : inInvestigation(result.kind());
            case SOIL -> result.isOfSoil() ? inSoilReport(result.kind()) : Optional.empty();
        };
    }

    private boolean hasWorkToDo() {
        return standing.stream().anyMatch(result -> result.kind() == Topic.Kind.DESIGN && !result.isDone());
    }

    private static Optional<Section> inPlan(Topic.Kind kind) {
        return switch (kind) {
            case DESIGN -> Optional.of(Section.DESIGN);
            case PERFORMANCE -> Optional.of(Section.DETECTION);
            default -> Optional.empty();
        };
    }

    private static Optional<Section> inInvestigation(Topic.Kind kind) {
        return switch (kind) {
            case CHECK -> Optional.of(Section.DATA);
            case MAP -> Optional.of(Section.DENSITY);
            case DIGS -> Optional.of(Section.DIGS);
            case REGIONS -> Optional.of(Section.AREAS);
            case STATEMENT -> Optional.of(Section.STATEMENTS);
            case DESIGN -> Optional.of(Section.FURTHER_WORK);
            default -> Optional.empty();
        };
    }

    private static Optional<Section> inSoilReport(Topic.Kind kind) {
        return switch (kind) {
            case STATISTICS, STATEMENT -> Optional.of(Section.STATISTICS);
            case MAP -> Optional.of(Section.SOIL_MAPS);
            case REGIONS -> Optional.of(Section.CLEAN_UP);
            case DESIGN -> Optional.of(Section.SAMPLING);
            default -> Optional.empty();
        };
    }

    private boolean hasContent(Section section) {
        if (!OwnText.of(site, section).isEmpty() || !resultsIn(section).isEmpty()) {
            return true;
        }
        return switch (section) {
            case SITE, OBJECTIVE, CONCLUSION, SOIL_CONCLUSION, LIMITS, SOIL_LIMITS, SIGNATURES, APPENDIX, TERMS -> true;
            case ASSUMPTIONS, DETECTION, COST -> !resultsIn(Section.DESIGN).isEmpty();
            case CREW -> !CrewSection.layers(this).isEmpty();
            case DATA -> SiteData.hasSurvey(site);
            case DIGS -> site.has(Layers.DIGS);
            case SAMPLES -> site.has(Layers.SAMPLES);
            default -> false;
        };
    }
}
