package org.groundplan.modules.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Column;
import org.groundplan.site.CoveredGround;
import org.groundplan.site.GroundScope;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.SegmentCounts;
import org.groundplan.site.Site;
import org.groundplan.survey.CountedSegment;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reports a site's whole survey after an import, and makes a layer of the anomalies that do not count. */
final class SurveySummary {
    private static final String LEFT_OUT = "left-out";

    /** Covered ground with no anomaly is in doubt if the rest of the survey would put this many on it. */
    private static final double SURELY_SOME = 10;

    private final ImportFiles sources;
    private final Outcome.Builder findings;
    private final Progress progress;

    SurveySummary(ImportFiles sources, Progress progress) {
        this.sources = sources;
        this.progress = progress;
        findings = sources.findings();
    }

    Site report(Site site, List<String> sentences) {
        Points anomalies = Layers.points(site, Layers.ANOMALIES);
        List<String> kinds = describeGround(site);
        if (kinds.isEmpty()) {
            sentences.add("The site has " + SiteSurvey.anomalies(anomalies.size())
                    + ", and no tracks yet. If all of its ground was"
                    + " searched, say that the whole site was surveyed in full (--coverage site).");
            return site;
        }
        String ground = "The survey has " + String.join(", ", kinds);
        if (anomalies.size() == 0 && !site.has(Layers.COUNTS)) {
            sentences.add(ground + ", and no anomalies yet.");
            return site;
        }
        Survey survey = SiteSurvey.of(site, GroundScope.EVERYTHING, Survey.DEFAULT_REACH, findings, progress);
        if (anomalies.size() > 0) {
            new SurveyChecks(sources.checks())
                    .anomaliesOnSurveyedGround(survey.anomalies().size(), anomalies.size(), site.has(Layers.COVERAGE));
            checkEmptyPlots(survey, site);
        }
        if (site.has(Layers.COUNTS)) {
            int segments = Layers.points(site, Layers.COUNTS).size();
            sources.checks().onSite("Segments", segments - survey.segmentsOffSite(), segments);
        }
        double area = site.unit().toArea(survey.surveyedArea());
        double share = Math.min(1, survey.surveyedArea() / survey.site().area());
        double density = (double) survey.count() / area;
        findings.figure("surveyedArea", "Surveyed area", area, Quantity.AREA)
                // On a site with no covered ground, scripts know this share as "coverage".
                .figure(
                        site.has(Layers.COVERAGE) ? "surveyedShare" : "coverage",
                        "Share surveyed",
                        share,
                        Quantity.FRACTION)
                .figure("density", "Mean density", density, Quantity.DENSITY)
                .count(
                        "leftOut",
                        "Anomalies off surveyed ground",
                        anomalies.size() - survey.anomalies().size());
        sentences.add(ground + " and " + SiteSurvey.anomalies(survey.count())
                + (survey.isOfTransectsAlone() ? " along them" : "") + ", or "
                + Quantity.DENSITY.format(density, site.unit()) + ".");
        Points leftOut = withReason(anomalies.select(survey.offSite()), "Outside the site")
                .concat(withReason(
                        anomalies.select(survey.offTrack()),
                        site.has(Layers.COVERAGE) ? "Not on surveyed ground" : "Far from every track"));
        return leftOut.size() == 0
                ? site.without(LEFT_OUT)
                : site.with(Layer.of(LEFT_OUT, "Anomalies off surveyed ground", leftOut, Hue.RED)
                        .from(List.of(Layers.BOUNDARY, Layers.TRANSECTS, Layers.ANOMALIES, Layers.COVERAGE)));
    }

    /** A phrase for each kind of surveyed ground on the site. Their figures are added to the findings. */
    private List<String> describeGround(Site site) {
        List<String> kinds = new ArrayList<>();
        List<Swath> transects = Layers.swaths(site, Layers.TRANSECTS);
        if (!transects.isEmpty()) {
            kinds.add(Numbers.count(transects.size(), "transect") + " ("
                    + Quantity.distance(Swath.totalLength(transects), site.unit()) + ")");
        }
        List<CountedSegment> segments = SegmentCounts.of(site);
        if (!segments.isEmpty()) {
            double length =
                    segments.stream().mapToDouble(CountedSegment::length).sum();
            kinds.add(Numbers.count(segments.size(), "counted segment") + " (" + Quantity.distance(length, site.unit())
                    + ")");
            findings.count("segments", "Counted segments", segments.size())
                    .figure("segmentLength", "Length of the segments", length, Quantity.LENGTH)
                    .count(
                            "counts",
                            "Anomalies counted on them",
                            segments.stream().mapToLong(CountedSegment::count).sum());
        }
        if (site.has(Layers.COVERAGE)) {
            double area = site.unit()
                    .toArea(Shapes.intersection(
                                    Layers.areas(site, Layers.COVERAGE).union(), Layers.extent(site))
                            .getArea());
            kinds.add(Quantity.AREA.format(area, site.unit()) + " covered in full");
            findings.figure("coverage", "Fully covered", area, Quantity.AREA);
        }
        return kinds;
    }

    /** Ground that is loaded without its anomalies would be mapped as clean. */
    private void checkEmptyPlots(Survey survey, Site site) {
        PointIndex index = new PointIndex(survey.anomalies());
        double alongTracks = survey.alongTracks() / Math.max(survey.coverage().area(), Double.MIN_NORMAL);
        double usual = Math.max(alongTracks, (double) survey.count() / survey.surveyedArea());
        List<String> empty = CoveredGround.of(site).stream()
                .filter(plot -> !holdsAny(plot.shape(), survey.anomalies(), index))
                .filter(plot -> usual
                                * Shapes.intersection(
                                                plot.shape(), survey.site().shape())
                                        .getArea()
                        >= SURELY_SOME)
                .map(CoveredGround::name)
                .toList();
        if (!empty.isEmpty()) {
            sources.checks()
                    .doubt(
                            "Empty plots",
                            Numbers.readable(empty.size()),
                            "No anomaly lies in " + Numbers.count(empty.size(), "piece")
                                    + " of the fully covered ground, such as \"" + empty.get(0)
                                    + "\". It counts as ground with nothing on it. If it has anomalies, load them (--anomalies).");
        }
    }

    private static boolean holdsAny(Geometry plot, Locations anomalies, PointIndex index) {
        Ground ground = new Ground(plot);
        Envelope box = ground.envelope();
        boolean[] found = {false};
        index.forEachWithin(
                box.centre().x,
                box.centre().y,
                box.getDiameter() / 2,
                i -> found[0] = found[0] || ground.contains(anomalies.x(i), anomalies.y(i)));
        return found[0];
    }

    private static Points withReason(Points points, String reason) {
        Column reasons = Column.ofTexts("reason", "Reason", Collections.nCopies(points.size(), reason));
        return new Points(points.locations(), points.attributes().with(reasons));
    }
}
