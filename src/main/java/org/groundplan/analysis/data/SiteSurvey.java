package org.groundplan.analysis.data;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.InputException;
import org.groundplan.core.LastResult;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.site.GroundScope;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.SegmentCounts;
import org.groundplan.site.Site;
import org.groundplan.survey.Background;
import org.groundplan.survey.CountedSegment;
import org.groundplan.survey.Evidence;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;
import org.locationtech.jts.geom.Geometry;

/** The survey on a site, as the algorithms take it. */
public final class SiteSurvey {
    /** One step after another asks for the same survey, as does each preview of a wizard. */
    private static final LastResult<Inputs, Survey> LAST = new LastResult<>();

    private record Inputs(Geometry ground, Evidence evidence, double reach) {}

    private SiteSurvey() {}

    /**
     * The survey as {@link SurveyParameters#GROUND} and {@link SurveyParameters#REACH}, or their defaults, choose it.
     *
     * @throws InputException if either argument is invalid, or as {@link #of(Site, GroundScope, double,
     *     Outcome.Builder, Progress)} does
     */
    public static Survey of(Arguments arguments, Outcome.Builder findings, Progress progress) {
        return of(
                arguments.site(),
                arguments.get(SurveyParameters.GROUND),
                arguments.get(SurveyParameters.REACH),
                findings,
                progress);
    }

    /**
     * The site's tracks, fully covered ground, counted segments and anomalies, with a warning for any that are left out. The
     * survey's areas are in square units, and its densities per square unit. A result that is computed from it should name
     * {@link Layers#SURVEY_SOURCES} as its sources.
     *
     * @param reach how far an anomaly may lie from a centre line, in swath widths
     * @throws InputException if the scope leaves no ground, none of that ground was surveyed, or there are anomalies but none
     *     lies on what was
     */
    public static Survey of(Site site, GroundScope scope, double reach, Outcome.Builder findings, Progress progress) {
        Evidence evidence = evidence(site);
        if (site.has(Layers.COUNTS)
                && !site.has(Layers.ANOMALIES)
                && (site.has(Layers.TRANSECTS) || site.has(Layers.COVERAGE))) {
            findings.warn(
                    "No anomalies are loaded for the tracks or the covered ground, so only the counts by segment were used.");
        }
        Geometry ground = SurveyParameters.ground(site, scope);
        Survey survey = LAST.get(
                new Inputs(ground, evidence, reach), () -> new Survey(new Ground(ground), evidence, reach, progress));
        if (survey.surveyedArea() == 0) {
            throw new InputException("No surveyed " + (site.has(Layers.TRANSECTS) ? "track" : "ground")
                    + " lies inside the boundary. Check the boundary, or load the right survey.");
        }
        SurveyWarnings warnings = new SurveyWarnings(survey, findings);
        warnings.ofLeftOut(scope != GroundScope.EVERYTHING && site.has(Layers.NUISANCE));
        int located = evidence.anomalies().size();
        if (located > 0 && survey.count() == 0) {
            throw new InputException(
                    "None of the " + anomalies(located) + " lies along a track"
                            + (site.has(Layers.COVERAGE) ? " or in covered ground" : "")
                            + " on the site. Check that the tracks and anomalies belong together, and the swath width and its unit.");
        }
        warnings.ofAnomaliesBesideSwaths();
        warnings.ofSharedGround(evidence.tracks());
        return survey;
    }

    /**
     * All that the site's survey recorded. On a site with counts but no anomalies, that is the counts alone, since its tracks
     * and covered ground would pass for ground with nothing on it.
     */
    public static Evidence evidence(Site site) {
        List<CountedSegment> segments = SegmentCounts.of(site);
        Site located = site.has(Layers.ANOMALIES) || segments.isEmpty() ? site : Site.blank(site.unit());
        return new Evidence(
                Layers.swaths(located, Layers.TRANSECTS),
                Layers.areas(located, Layers.COVERAGE).union(),
                Layers.points(located, Layers.ANOMALIES).locations(),
                segments);
    }

    /**
     * The survey's background density per acre or hectare, to three significant digits. It adds a warning if the
     * background is clustered.
     */
    public static double background(Survey survey, LengthUnit unit, Outcome.Builder findings) {
        Background background = Background.of(survey, WindowDensities.proposeDiameter(survey));
        warnIfClustered(background, findings);
        return Numbers.significant(background.density() * unit.squaresPerArea(), 3);
    }

    /** Warns if the background's dispersion is above 1.5, so that its counts vary much more than random ones would. */
    public static void warnIfClustered(Background background, Outcome.Builder findings) {
        if (background.isClustered()) {
            findings.warn("The background is clustered: its counts vary "
                    + Numbers.readable(Numbers.significant(background.dispersion(), 2))
                    + " times as much as random ones. Tests against it will flag more than their level says.");
        }
    }

    /** A count of anomalies in words, such as "1,466 anomalies". */
    public static String anomalies(long count) {
        return Numbers.count(count, "anomaly", "anomalies");
    }
}
