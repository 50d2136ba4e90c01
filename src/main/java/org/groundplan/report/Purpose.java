package org.groundplan.report;

import java.util.List;
import java.util.stream.Stream;
import org.groundplan.site.Layers;
import org.groundplan.site.SampleKeys;
import org.groundplan.site.Site;

/** What a report is for, which decides its sections. */
enum Purpose {
    PLAN("Survey plan"),
    INVESTIGATION("Investigation report"),
    SOIL("Soil report");

    private final String label;

    Purpose(String label) {
        this.label = label;
    }

    /** The report that suits the site's data: a plan while there are none, and no verdict on any field work. */
    static Purpose suiting(Site site) {
        if (SiteData.hasSurvey(site)) {
            return INVESTIGATION;
        }
        if (site.has(Layers.SAMPLES)) {
            return SOIL;
        }
        boolean hasVerdict =
                site.layers().stream().anyMatch(layer -> layer.metadata().isOn(SampleKeys.JUDGED));
        return site.has(Layers.ESTIMATE) || hasVerdict ? INVESTIGATION : PLAN;
    }

    String label() {
        return label;
    }

    /** The sections that such a report can have, in their order. */
    List<Section> sections() {
        List<Section> own = switch (this) {
            case PLAN ->
                List.of(
                        Section.OBJECTIVE,
                        Section.SITE,
                        Section.ASSUMPTIONS,
                        Section.DESIGN,
                        Section.DETECTION,
                        Section.COST,
                        Section.CREW,
                        Section.OTHER);
            case INVESTIGATION ->
                List.of(
                        Section.CONCLUSION,
                        Section.SITE,
                        Section.DATA,
                        Section.DENSITY,
                        Section.DIGS,
                        Section.AREAS,
                        Section.STATEMENTS,
                        Section.FURTHER_WORK,
                        Section.OTHER,
                        Section.LIMITS);
            case SOIL ->
                List.of(
                        Section.SOIL_CONCLUSION,
                        Section.SITE,
                        Section.SAMPLES,
                        Section.STATISTICS,
                        Section.SOIL_MAPS,
                        Section.CLEAN_UP,
                        Section.SAMPLING,
                        Section.OTHER,
                        Section.SOIL_LIMITS);
        };
        return Stream.concat(own.stream(), Stream.of(Section.SIGNATURES, Section.APPENDIX, Section.TERMS))
                .toList();
    }
}
