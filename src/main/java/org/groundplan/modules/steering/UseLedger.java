package org.groundplan.modules.steering;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Ground;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.targets.Standing;
import org.groundplan.site.Areas;
import org.groundplan.site.Category;
import org.groundplan.site.Column;
import org.groundplan.site.DigResult;
import org.groundplan.site.DigResults;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.RegionNames;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.steering.UseArea;
import org.groundplan.survey.steering.UseClass;
import org.locationtech.jts.geom.Geometry;

/** The classes of a site's ground, as a layer and a ledger of the area, the anomalies and the evidence of each part. */
final class UseLedger {
    static final LayerKey<Areas> AREAS = new LayerKey<>("use-areas", Areas.class);
    static final LayerKey<Areas> RULINGS = new LayerKey<>("use-overrides", Areas.class);
    static final MetadataKey<Double> BUFFER = MetadataKey.ofNumber("buffer");

    private final Site site;
    private final double buffer;
    private final List<DigResult> digs;
    private final List<Row> rows;

    private record Row(UseArea area, int anomalies, List<DigClass> digs) {
        int munitions() {
            return (int) digs.stream().filter(DigClass::isMunitionsRelated).count();
        }

        int hazards() {
            return (int) digs.stream().filter(found -> found == DigClass.HAZARD).count();
        }
    }

    UseLedger(Site site, double buffer) {
        this.site = site;
        this.buffer = buffer;
        digs = DigResults.of(site).stream()
                .filter(dig -> dig.found() != DigClass.SEED)
                .toList();
        Areas regions = Layers.areas(site, Layers.REGIONS);
        List<UseArea.Dense> dense = IntStream.range(0, regions.shapes().size())
                .mapToObj(i -> new UseArea.Dense(
                        RegionNames.label(regions, i),
                        regions.shapes().get(i),
                        digsOn(regions.shapes().get(i))))
                .toList();
        DigPopulation anomalies = new DigPopulation(site);
        rows = UseArea.divide(Layers.extent(site), dense, buffer, rulings(site)).stream()
                .map(area -> new Row(area, anomalies.on(area.ground()).length, digsOn(area.ground())))
                .toList();
    }

    static List<UseArea.Ruling> rulings(Site site) {
        return site.data(RULINGS).stream()
                .flatMap(areas -> IntStream.range(0, areas.shapes().size())
                        .mapToObj(row -> new UseArea.Ruling(
                                areas.shapes().get(row),
                                UseClass.valueOf(
                                        areas.attributes().column("code").text(row)),
                                areas.attributes().column("reason").text(row))))
                .toList();
    }

    static Layer layerOf(List<UseArea.Ruling> rulings) {
        Table table = Table.of(
                texts("class", "Class", rulings, ruling -> ruling.use().label()),
                texts("reason", "Reason", rulings, UseArea.Ruling::reason),
                texts("code", "Code", rulings, ruling -> ruling.use().name()));
        return RULINGS.layer(
                        "The team's overrides",
                        new Areas(rulings.stream().map(UseArea.Ruling::ground).toList(), table),
                        Hue.INK)
                .with(ResultKeys.HAND_EDITED, true)
                .hidden();
    }

    Outcome report(Outcome.Builder findings) {
        findings.warnIfOutOfDate(site, site.require(Layers.REGIONS));
        Map<UseClass, List<Row>> byClass =
                rows.stream().collect(Collectors.groupingBy(row -> row.area.use(), TreeMap::new, Collectors.toList()));
        Table ledger = Table.of(
                Column.counting("part", "No.", rows.size()),
                texts("name", "Ground", rows, row -> row.area.name()),
                texts("class", "Class", rows, row -> row.area.use().label()));
        Table classes = Table.of(texts("class", "Class", List.copyOf(byClass.keySet()), UseClass::label));
        ledger = withSums(ledger, rows.stream().map(List::of).toList())
                .with(texts("evidence", "Evidence", rows, UseLedger::evidence))
                .with(texts(
                        "proposed",
                        "Proposed class",
                        rows,
                        row -> row.area.proposed().label()))
                .with(texts("reason", "The team's reason", rows, row -> row.area.reason()));
        findings.table("classes", "Totals by class", withSums(classes, List.copyOf(byClass.values())))
                .table("ledger", "The class of each part, with its evidence", ledger);
        warn(findings);
        Layer layer = AREAS.layer(
                        "Classes of use",
                        new Areas(rows.stream().map(row -> row.area.ground()).toList(), ledger),
                        Hue.INK)
                .colouredBy("class")
                .labelledBy("part")
                .with(
                        ResultKeys.CATEGORIES,
                        Arrays.stream(UseClass.values())
                                .map(UseLedger::category)
                                .toList())
                .with(BUFFER, buffer)
                .from(List.of(Layers.BOUNDARY, Layers.REGIONS, Layers.ANOMALIES, Layers.DIGS, RULINGS.name()));
        List<String> parts = byClass.entrySet().stream()
                .map(each ->
                        each.getKey().label() + ": " + Quantity.AREA.format(area(each.getValue()), site.unit()) + ".")
                .toList();
        Site cleared = site.hiding(Layers.REGIONS).hiding(Layers.ESTIMATE).hiding(Standing.PROBABILITY.name());
        return findings.build(
                cleared.with(layer), String.join(" ", parts) + " These are proposals for the team to judge.");
    }

    private Table withSums(Table table, List<List<Row>> groups) {
        return table.with(Column.of("area", "Area", Quantity.AREA, groups, this::area))
                .with(Column.of(
                        "anomalies",
                        "Anomalies",
                        Quantity.COUNT,
                        groups,
                        own -> own.stream().mapToInt(Row::anomalies).sum()))
                .with(Column.of(
                        "digs",
                        "Digs",
                        Quantity.COUNT,
                        groups,
                        own -> own.stream().mapToInt(row -> row.digs.size()).sum()))
                .with(Column.of(
                        "munitions",
                        "Munitions-related",
                        Quantity.COUNT,
                        groups,
                        own -> own.stream().mapToInt(Row::munitions).sum()))
                .with(Column.of(
                        "hazards",
                        "Explosive hazards",
                        Quantity.COUNT,
                        groups,
                        own -> own.stream().mapToInt(Row::hazards).sum()));
    }

    private void warn(Outcome.Builder findings) {
        long unresolved = rows.stream()
                .filter(row -> row.area.use() == UseClass.UNRESOLVED)
                .count();
        if (unresolved > 0) {
            findings.doubtful()
                    .warn(Numbers.count(unresolved, "dense area has", "dense areas have")
                            + " too few digs to say what is there. Dig there before such ground is taken for low-use.");
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            boolean cleared = row.area.use() == UseClass.NO_EVIDENCE && row.munitions() > 0;
            if (cleared || (row.area.use() == UseClass.LOW_USE && row.hazards() > 0)) {
                findings.doubtful()
                        .warn("Part " + (i + 1) + " is classed as \""
                                + row.area.use().label() + "\", but "
                                + (cleared ? "munitions-related items were" : "an explosive hazard was")
                                + " found in it.");
            }
        }
    }

    private double area(List<Row> own) {
        return site.unit()
                .toArea(own.stream()
                        .mapToDouble(row -> row.area.ground().getArea())
                        .sum());
    }

    private List<DigClass> digsOn(Geometry part) {
        Ground ground = new Ground(part);
        return digs.stream()
                .filter(dig ->
                        dig.place().filter(at -> ground.contains(at.x, at.y)).isPresent())
                .map(DigResult::found)
                .toList();
    }

    private static String evidence(Row row) {
        return row.digs.isEmpty()
                ? "Not dug"
                : Numbers.readable(row.munitions()) + " of " + Numbers.count(row.digs.size(), "dig")
                        + " munitions-related";
    }

    private static Category category(UseClass use) {
        Hue hue = switch (use) {
            case HIGH_USE -> Hue.RED;
            case UNRESOLVED -> Hue.BLUE;
            case BUFFER -> Hue.ORANGE;
            case LOW_USE -> Hue.GREY;
            case NO_EVIDENCE -> Hue.GREEN;
        };
        return new Category(use.label(), hue, Category.Marker.SQUARE);
    }

    private static <T> Column texts(String name, String label, List<T> rows, Function<T, String> text) {
        return Column.ofTexts(name, label, rows.stream().map(text).toList());
    }
}
