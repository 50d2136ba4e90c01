package org.groundplan.modules.design;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.DrivingOrder;

/**
 * Adds new transects to a site's plan. The existing plan is extended if it was part of the design that was judged, and
 * is otherwise replaced.
 */
final class PlanAddition {
    private final Arguments arguments;
    private final List<String> layers;
    private final Outcome.Builder findings;
    private String description = "";

    /** Prepares an addition to a design that consists of the named layers. */
    PlanAddition(Arguments arguments, List<String> layers, Outcome.Builder findings) {
        this.arguments = arguments;
        this.layers = layers;
        this.findings = findings;
    }

    /**
     * The results that an analysis that adds transects makes anew: its variance map, and the plan unless that is part
     * of the design.
     */
    static List<LayerKey<?>> products(Arguments arguments) {
        return DesignLayers.chosen(arguments, Outcome.builder()).contains(Layers.PLAN)
                ? List.of(LayerKey.DESIGN_VARIANCE)
                : List.of(LayerKey.PLAN, LayerKey.DESIGN_VARIANCE);
    }

    /** The site with the lines in its plan. The findings get the count, length and cost of the new lines alone. */
    Site plan(String name, DrivingOrder order, double width) {
        Site site = arguments.site();
        PlanLayers whole = new PlanLayers(width);
        if (layers.contains(Layers.PLAN)) {
            whole.keep(site);
            findings.extended(LayerKey.PLAN);
        } else if (site.has(Layers.PLAN)) {
            findings.warn("The new transects replace the earlier plan, which was not counted on.");
        }
        whole.add(layers.contains(Layers.PLAN) ? name + " " + (whole.swaths().size() + 1) : name, order);
        List<String> sources = Stream.concat(Layers.FIELD_SOURCES.stream(), DesignLayers.measured(layers).stream())
                .toList();
        Site planned = whole.addTo(
                site, layers.contains(Layers.PLAN) ? "extended" : name.toLowerCase(Locale.ROOT), sources, findings);

        PlanLayers added = new PlanLayers(width);
        added.add(name, order);
        findings.count("transects", "New transects", order.lines().size())
                .figure("length", "Length of the new transects", added.length(), Quantity.LENGTH)
                .figure("planLength", "Length of the whole plan", whole.length(), Quantity.LENGTH);
        description = Numbers.count(order.lines().size(), "new transect") + " of "
                + Quantity.distance(added.length(), site.unit())
                + (order.lines().size() > 1 ? " in all" : "")
                + Prices.phrase(Prices.report(added, width, arguments, findings), site);
        return planned;
    }

    /** A phrase such as "2 new transects of 4 km in all at a cost of 2,160"; empty until {@link #plan} is called. */
    String describe() {
        return description;
    }

    /** The layers on which a map of the whole design depends. */
    List<String> sources() {
        return Stream.concat(layers.stream(), Stream.of(Layers.PLAN)).distinct().toList();
    }
}
