package org.groundplan.modules.digs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SiteMap;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.numeric.Quantiles;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.digs.Allocation;

/** The strata of a dig list: their names, and the one that each anomaly is in. */
final class DigStrata {
    private enum Kind {
        NONE("None: one simple random sample"),
        REGION("Each region, and the ground outside"),
        DENSITY("Classes of mapped density");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    private static final Parameter<Kind> KIND = Parameter.of(
                    "strata", "Strata", Types.choice(Kind.class, kind -> kind.label))
            .help("Each stratum gets its own random sample, so that none is left without digs.")
            .byDefault("none")
            .suggest(site -> Optional.of("region")
                    .filter(any -> !Layers.areas(site, Layers.REGIONS).shapes().isEmpty()))
            .build();
    private static final Parameter<Double> BREAK = Parameter.of("break", "Class limits of density", NumberType.DENSITY)
            .help("By default, there are three classes with about as many anomalies in each.")
            .repeated()
            .onlyIf(arguments -> arguments.get(KIND) == Kind.DENSITY)
            .build();

    static final Parameter<Allocation> ALLOCATION = Parameter.of(
                    "allocation", "Allocation to strata", Types.choice(Allocation.class, Allocation::label))
            .help("The square root gives small strata enough digs to be judged, and large ones more.")
            .byDefault("square-root")
            .onlyIf(arguments -> arguments.get(KIND) != Kind.NONE)
            .build();

    static final List<Parameter<?>> PARAMETERS = List.of(KIND, BREAK, ALLOCATION);

    private final List<String> names = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();
    private final int[] strata;

    /** Sorts some units of a population into strata. All others are in none. */
    DigStrata(DigPopulation population, int[] units, Arguments arguments, Outcome.Builder findings) {
        strata = new int[population.places().size()];
        Arrays.fill(strata, -1);
        Arrays.stream(units).forEach(unit -> strata[unit] = 0);
        switch (arguments.get(KIND)) {
            case NONE -> names.add("All");
            case REGION -> byRegion(population, arguments.site(), findings);
            case DENSITY -> byDensity(population.places(), units, arguments, findings);
        }
    }

    List<String> names() {
        return names;
    }

    /** The index of a unit's stratum, or −1. */
    int of(int unit) {
        return strata[unit];
    }

    /** The layers that the strata come from. */
    List<String> sources() {
        return sources;
    }

    private void byRegion(DigPopulation population, Site site, Outcome.Builder findings) {
        findings.warnIfOutOfDate(
                site,
                site.layer(Layers.REGIONS)
                        .orElseThrow(() -> KIND.invalid("The site has no regions. Delineate them first.")));
        sources.add(Layers.REGIONS);
        for (SitePart part : SitePart.of(site)) {
            int stratum = names.size();
            names.add(part.name());
            Arrays.stream(population.on(part.ground()))
                    .filter(unit -> strata[unit] >= 0)
                    .forEach(unit -> strata[unit] = stratum);
        }
    }

    private void byDensity(Locations places, int[] units, Arguments arguments, Outcome.Builder findings) {
        Site site = arguments.site();
        SiteMap map = SiteMap.of(site)
                .filter(any -> any.estimate().quantity() == Quantity.DENSITY)
                .orElseThrow(() -> KIND.invalid("The site has no map of the anomaly density. Map it first."));
        findings.warnIfOutOfDate(site, map.layer());
        sources.add(Layers.ESTIMATE);
        IntToDoubleFunction density = unit -> map.estimate().raster().valueAt(places.x(unit), places.y(unit));
        double[] mapped = Arrays.stream(units)
                .mapToDouble(density)
                .filter(Double::isFinite)
                .toArray();
        if (mapped.length == 0) {
            throw KIND.invalid("The map has no value at any of these anomalies.");
        }
        Quantiles spread = new Quantiles(mapped);
        Stream<Double> given = arguments.has(BREAK)
                ? arguments.all(BREAK).stream()
                : Stream.of(1.0 / 3, 2.0 / 3).map(share -> Numbers.significant(spread.at(share), 2));
        List<Double> breaks = given.distinct().sorted().toList();
        for (int k = 0; k < breaks.size(); k++) {
            names.add((k == 0 ? "Up to " : Numbers.readable(breaks.get(k - 1)) + " to ")
                    + Quantity.DENSITY.format(breaks.get(k), site.unit()));
        }
        names.add("Over " + Quantity.DENSITY.format(breaks.get(breaks.size() - 1), site.unit()));
        names.add("Not mapped");
        for (int unit : units) {
            double own = density.applyAsDouble(unit);
            strata[unit] = Double.isNaN(own)
                    ? names.size() - 1
                    : (int) breaks.stream().filter(limit -> own > limit).count();
        }
    }
}
