package org.groundplan.modules.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.survey.layout.DrivingOrder;
import org.groundplan.survey.quality.Fault;

/** The map of a survey's faults, and the lines that mend them, as one group. */
final class FaultLayers {
    static final LayerKey<Points> FAULTS = new LayerKey<>("survey-faults", Points.class);

    private static final LayerKey<Areas> OUTLINES = new LayerKey<>("fault-outlines", Areas.class);
    private static final LayerKey<Tracks> MENDS = new LayerKey<>("mend-lines", Tracks.class);
    private static final LayerKey<Tracks> ROUTE = new LayerKey<>("mend-route", Tracks.class);
    private static final int MOST_OF_A_KIND = 10_000;

    private FaultLayers() {}

    /** The site with the group. The layer of faults is there even when it is empty, as the record of the check. */
    static Site addTo(Site site, List<Fault> all, DrivingOrder mends, double width, Outcome.Builder findings) {
        List<Fault> faults = largest(all, findings);
        LengthUnit unit = site.unit();
        Table table = Table.of(
                Column.counting("fault", "No.", faults.size()),
                Column.ofTexts(
                        "kind",
                        "Kind",
                        faults.stream().map(fault -> name(fault.kind())).toList()),
                Column.of(
                        "size",
                        "Size",
                        Quantity.PLAIN,
                        faults,
                        fault -> fault.kind() == Fault.Kind.NOT_COVERED ? unit.toArea(fault.size()) : fault.size()),
                Column.ofTexts(
                        "unit",
                        "Unit",
                        faults.stream()
                                .map(fault -> quantity(fault.kind()).unit(unit))
                                .toList()),
                Column.of(
                        "length",
                        "Length",
                        Quantity.LENGTH,
                        faults,
                        fault -> fault.shape().getDimension() == 1
                                ? fault.shape().getLength()
                                : Double.NaN),
                Column.ofTexts(
                        "subject",
                        "Grid or seed",
                        faults.stream().map(Fault::subject).toList()));
        if (!faults.isEmpty()) {
            findings.table("faultTable", "Faults", table);
        }
        Points places = new Points(
                Locations.ofCoordinates(faults.stream().map(Fault::place).toList()), table);
        List<Layer> group = new ArrayList<>(
                List.of(FAULTS.layer("Faults of the survey", places, Hue.RED).labelledBy("fault")));
        if (!faults.isEmpty()) {
            group.add(OUTLINES.layer(
                    "Outlines of the faults",
                    new Areas(faults.stream().map(fault -> fault.outline(width)).toList(), table),
                    Hue.RED));
        }
        if (!mends.lines().isEmpty()) {
            group.add(ROUTE.layer("Route between the fill-in lines", tracks(mends.legs(), width), Hue.GREEN)
                    .hidden());
            group.add(MENDS.layer("Fill-in lines", tracks(mends.lines(), width), Hue.BLUE));
        }
        List<String> sources = sources(site);
        return LayerGroups.replacing(
                faults.isEmpty() ? site : site.hiding(Layers.ANOMALIES),
                FAULTS,
                group.stream().map(layer -> layer.from(sources)).toList());
    }

    /**
     * A plan that was made from an earlier survey goes out of date once it is walked, and would take a fresh check with it.
     * Such a plan is therefore not named as a source.
     */
    private static List<String> sources(Site site) {
        return Stream.of(
                        Layers.BOUNDARY,
                        Layers.NO_GO,
                        Layers.TRANSECTS,
                        Layers.ANOMALIES,
                        Layers.COVERAGE,
                        Layers.PLAN,
                        Layers.PLANNED_GRIDS)
                .filter(name -> site.layer(name).filter(site::isOutOfDate).isEmpty())
                .toList();
    }

    private static List<Fault> largest(List<Fault> all, Outcome.Builder findings) {
        List<Fault> kept = new ArrayList<>();
        for (Fault.Kind kind : Fault.Kind.values()) {
            List<Fault> own = all.stream()
                    .filter(fault -> fault.kind() == kind)
                    .sorted(Comparator.comparingDouble(fault -> -fault.size()))
                    .toList();
            kept.addAll(own.subList(0, Math.min(own.size(), MOST_OF_A_KIND)));
        }
        if (kept.size() < all.size()) {
            findings.warn(
                    "The map shows only the " + Numbers.readable(MOST_OF_A_KIND) + " largest faults of each kind.");
        }
        return kept;
    }

    private static Tracks tracks(List<Polyline> lines, double width) {
        return Tracks.numbered(
                lines.stream().map(line -> new Swath(line, width)).toList());
    }

    private static String name(Fault.Kind kind) {
        return switch (kind) {
            case GAP -> "Gap";
            case TOO_FAST -> "Too fast";
            case OFF_PLAN -> "Off the plan";
            case NOT_WALKED -> "Not walked";
            case NOT_COVERED -> "Not covered";
            case SEED_MISSED -> "Seed missed";
            case SEED_NOT_SURVEYED -> "Seed not surveyed";
        };
    }

    private static Quantity quantity(Fault.Kind kind) {
        return switch (kind) {
            case TOO_FAST -> Quantity.SPEED;
            case NOT_COVERED -> Quantity.AREA;
            default -> Quantity.LENGTH;
        };
    }
}
