package org.groundplan.modules.common.targets;

import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.UsualWidth;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Chart;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.DrivingOrder;
import org.groundplan.survey.layout.Tour;
import org.groundplan.survey.steering.LinePlan;
import org.groundplan.survey.steering.Savings;
import org.groundplan.survey.targets.Ensemble;
import org.groundplan.survey.targets.FinishedSearch;
import org.locationtech.jts.geom.Geometry;

/** The lines that most improve the outline of a site's targets, as its plan. */
@Internal
public final class NextLines {
    public static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("The width of ground that the instrument sees. By default, it is that of the site's transects.")
            .assumedIfStated(AssumptionKeys.SWATH_WIDTH)
            .advanced()
            .build();

    public static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help("Of the new lines. By default, it is that of most of the tracks.")
            .advanced()
            .build();

    private final Arguments arguments;
    private final double width;
    private final double asked;
    private final Savings savings;
    private final PlanLayers plan;

    private NextLines(Arguments arguments, double width, double asked, Savings savings, DrivingOrder order) {
        this.arguments = arguments;
        this.width = width;
        this.asked = asked;
        this.savings = savings;
        plan = new PlanLayers(width);
        plan.add("Site", order);
    }

    /** Chooses lines of a total length; empty if there is no room for any. */
    public static Optional<NextLines> choose(
            FinishedSearch search,
            Ensemble ensemble,
            double length,
            Arguments arguments,
            Outcome.Builder findings,
            Progress progress) {
        Site site = arguments.site();
        double width = findings.givenOrProposed(
                arguments,
                WIDTH,
                () -> search.survey().widest() > 0 ? search.survey().widest() : UsualWidth.of(site));
        double bearing = findings.givenOrProposed(
                arguments,
                BEARING,
                () -> LinePlan.usualBearing(search.survey().coverage().swaths()));
        Geometry open = Layers.accessibleOrRefuse(site, width / 2);
        // Lines in a nuisance area would be left out of the next search.
        Geometry useful = Shapes.intersection(open, search.survey().site().shape());
        return Optional.of(LinePlan.of(ensemble, search.survey(), useful, length, width, bearing, progress))
                .filter(chosen -> !chosen.lines().isEmpty())
                .map(chosen -> new NextLines(
                        arguments,
                        width,
                        length,
                        chosen.savings(),
                        DrivingOrder.asGiven(open, Tour.ofLines(chosen.lines(), progress))));
    }

    public static InputException noRoom() {
        return new InputException("There is no room for more lines: all the ground that can be entered is surveyed.");
    }

    /** Plans lines of a length for the search that some arguments describe. */
    public static Outcome plan(double length, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        FinishedSearch search = SiteSearch.of(arguments, findings, progress);
        NextLines lines = choose(
                        search,
                        search.ensemble(arguments.get(SearchParameters.CAPTURE)),
                        length,
                        arguments,
                        findings,
                        progress)
                .orElseThrow(NextLines::noRoom);
        Site planned = lines.addTo(arguments.site(), findings);
        LengthUnit unit = arguments.site().unit();
        String worth = new Worth(lines.savings, lines.cost(), arguments)
                .report(
                        new Chart.Axis("Length of line", Quantity.LENGTH),
                        search.areaFor(arguments.get(SearchParameters.CAPTURE), progress),
                        paying -> Quantity.distance(paying, unit),
                        findings);
        if (search.terrain().isPatchy() && search.terrain().munitionsDigs() == 0) {
            findings.warn(
                    "The ground is patchy. More lines sharpen its patches and give more anomalies to dig, but only digs can tell which patch is a target.");
        }
        return findings.build(planned, "Walk " + lines.describe() + "." + worth);
    }

    public Savings savings() {
        return savings;
    }

    public double cost() {
        return Prices.costs(arguments).total(plan.length(), width, plan.turns(), plan.travel());
    }

    /** Their number, length and cost. */
    public String describe() {
        return plan.describe(arguments.site().unit())
                + Prices.phrase(cost(), arguments.site()).replaceFirst(" ", ", ");
    }

    public Site addTo(Site site, Outcome.Builder findings) {
        if (plan.length() < 0.999 * asked) {
            findings.warn(
                    "The ground has room for only " + Quantity.distance(plan.length(), site.unit()) + " of new line.");
        }
        Site planned = plan.addTo(site.hiding(Layers.DIG_LIST), "to outline targets", SiteSearch.SOURCES, findings);
        Prices.report(plan, width, arguments, findings);
        return planned;
    }
}
