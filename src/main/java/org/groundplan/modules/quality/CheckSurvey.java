package org.groundplan.modules.quality;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.parameters.UsualWidth;
import org.groundplan.site.Areas;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.TrackLogs;
import org.groundplan.survey.layout.DrivingOrder;
import org.groundplan.survey.quality.Check;
import org.groundplan.survey.quality.Fieldwork;
import org.groundplan.survey.quality.Seed;
import org.groundplan.survey.quality.SurveyAudit;
import org.groundplan.survey.quality.Tolerances;
import org.locationtech.jts.geom.Envelope;

/** Checks a survey against the user's limits, maps its faults, and plans lines that mend them. */
@Internal
public final class CheckSurvey implements LiveAnalysis {
    private static final Need SURVEYED = new Need(
            "surveyed tracks, or ground that was surveyed in full",
            Place.LOAD_SURVEY,
            "import",
            site -> site.has(Layers.TRANSECTS) || site.has(Layers.COVERAGE));

    @Override
    public String id() {
        return "check-survey";
    }

    @Override
    public String title() {
        return "Check the survey";
    }

    @Override
    public String summary() {
        return "Checks the survey against your quality limits, maps its faults, and plans fill-in lines for them.";
    }

    @Override
    public String method() {
        return "A gap is a step between fixes, or a break in a line, that is over the limit. Speed is taken over three"
                + " seconds or more. Neither is a fault where a sound pass runs beside it. A place on the plan was walked if"
                + " a track runs abreast of it within the maximum offset, or within three swath widths if none is given."
                + " A grid's coverage is the share of its area under swaths or under polygons that were loaded as surveyed."
                + " Seeds are matched to anomalies one to one. No-go areas are not required. A check that had no limit, or"
                + " could not be made, is no pass.";
    }

    @Override
    public String example() {
        return "range.gplan --max-gap 50 --max-speed 4mph --max-offset 15 --min-coverage 95% --seeds seeds.csv";
    }

    @Override
    public Place place() {
        return Place.INVESTIGATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(SURVEYED);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(FaultLayers.FAULTS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return CheckParameters.all();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        List<Seed> seeds = arguments
                .find(CheckParameters.SEEDS)
                .map(file -> SeedFile.read(file, arguments, findings, progress))
                .orElse(List.of());
        Fieldwork work = fieldwork(site, arguments, findings);
        Tolerances limits = new Tolerances(
                arguments.find(CheckParameters.MAX_GAP),
                arguments.find(CheckParameters.MAX_SPEED),
                arguments.find(CheckParameters.MAX_OFFSET),
                arguments.find(CheckParameters.MIN_COVERAGE),
                arguments.get(CheckParameters.ALLOWANCE),
                findings.givenOrProposed(arguments, CheckParameters.REPEAT, () -> work.width() / 2),
                arguments.get(CheckParameters.SEED_RADIUS));
        SurveyAudit audit =
                new SurveyAudit(work, seeds, site.data(LayerKey.ANOMALIES).map(Points::locations), limits, progress);
        CheckTables tables = new CheckTables(audit, limits, site.unit());
        tables.addTo(findings);
        if (audit.checks().stream().allMatch(check -> check.result() == Check.Result.NO_LIMIT)) {
            // With no limit there is no result, and an earlier check must not give way to an empty map of faults.
            return findings.build(site, tables.summary());
        }
        if (audit.excusedPlan() > work.width()
                && (limits.offset().isPresent() || limits.coverage().isPresent())) {
            findings.warn(Quantity.distance(audit.excusedPlan(), site.unit())
                    + " of the plan lies off the site or in no-go areas, and was not required.");
        }
        Optional<DrivingOrder> planned = audit.mends(progress);
        if (planned.isEmpty()) {
            findings.warn("It would take over " + Numbers.count(SurveyAudit.MOST_MENDS, "line")
                    + " to fill in the faults, so none is planned. Check the limits, or survey again.");
        }
        DrivingOrder mends = planned.orElse(new DrivingOrder(List.of(), List.of(), 0));
        double length = mends.lines().stream().mapToDouble(Polyline::length).sum();
        findings.count("faults", "Faults", audit.faults().size())
                .count("mends", "Fill-in lines", mends.lines().size())
                .figure("mendLength", "Length of the fill-in lines", length, Quantity.LENGTH);
        String remedy = mends.lines().isEmpty()
                ? ""
                : " To fill it in, walk " + Numbers.count(mends.lines().size(), "line") + ", "
                        + Quantity.distance(length, site.unit()) + " in all.";
        return findings.build(
                FaultLayers.addTo(site, audit.faults(), mends, work.width(), findings), tables.summary() + remedy);
    }

    private static Fieldwork fieldwork(Site site, Arguments arguments, Outcome.Builder findings) {
        List<Swath> tracks = Layers.recordedTracks(site);
        double width = findings.givenOrProposed(
                arguments,
                CheckParameters.WIDTH,
                () -> tracks.stream().mapToDouble(Swath::width).min().orElseGet(() -> UsualWidth.of(site)));
        // The outline of the data must not stand in for a boundary, since it would excuse whatever was never reached.
        Envelope everywhere = site.envelope();
        everywhere.expandBy(everywhere.getDiameter() + width);
        return new Fieldwork(
                Layers.hasBoundary(site) ? Layers.extent(site) : Shapes.FACTORY.toGeometry(everywhere),
                Layers.areas(site, Layers.NO_GO).union(),
                tracks,
                TrackLogs.of(site),
                Layers.swaths(site, Layers.PLAN),
                plots(Layers.areas(site, Layers.PLANNED_GRIDS)),
                plots(Layers.areas(site, Layers.COVERAGE)),
                width);
    }

    private static List<Fieldwork.Plot> plots(Areas areas) {
        return IntStream.range(0, areas.shapes().size())
                .mapToObj(i -> new Fieldwork.Plot(areas.name(i), areas.shapes().get(i)))
                .toList();
    }
}
