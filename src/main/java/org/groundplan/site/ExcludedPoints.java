package org.groundplan.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Locations;

/**
 * All the anomalies or samples of a site, with those that the user has left out.
 *
 * <p>Those are moved to a layer of their own in the same group, so that no analysis or plug-in can use them by mistake. Each keeps
 * its place in the whole list, so that putting it back gives the very same data, and so the same results.
 */
@Internal
public final class ExcludedPoints {
    private static final String POSITION = "place_in_list";
    private static final Set<String> OWN_COLUMNS = Set.of(Exclusion.COLUMN, Exclusion.REASON_COLUMN, POSITION);

    private final LayerKey<Points> lead;
    private final Points whole;
    private final List<Exclusion> exclusions;

    /** For each point of the whole list, the number of the exclusion that picked it, or 0. Filters are not entered here. */
    private final int[] picked;

    private ExcludedPoints(LayerKey<Points> lead, Points whole, List<Exclusion> exclusions, int[] picked) {
        this.lead = lead;
        this.whole = whole;
        this.exclusions = exclusions;
        this.picked = picked;
    }

    /** The layer that holds what was left out of the anomalies, or of the samples. */
    public static LayerKey<Points> layerOf(LayerKey<Points> lead) {
        return new LayerKey<>("excluded-" + lead.name(), Points.class);
    }

    /** Takes {@link LayerKey#ANOMALIES} or {@link LayerKey#SAMPLES}. */
    public static ExcludedPoints of(Site site, LayerKey<Points> lead) {
        Points kept = site.data(lead).orElse(Points.NONE);
        List<Exclusion> exclusions =
                site.layer(layerOf(lead)).map(Exclusion::in).orElse(List.of());
        if (exclusions.isEmpty()) {
            return new ExcludedPoints(lead, kept, exclusions, new int[kept.size()]);
        }
        Points out = site.data(layerOf(lead)).orElseThrow();
        Column positions = out.attributes().column(POSITION);
        Column numbers = out.attributes().column(Exclusion.COLUMN);
        Set<Integer> filters = exclusions.stream()
                .filter(Exclusion::isFilter)
                .map(Exclusion::number)
                .collect(Collectors.toSet());
        int[] order = new int[kept.size() + out.size()];
        int[] picked = new int[order.length];
        int next = 0;
        for (int place = 0; place < order.length; place++) {
            if (next < out.size() && (int) positions.number(next) == place + 1) {
                int number = (int) numbers.number(next);
                picked[place] = filters.contains(number) ? 0 : number;
                order[place] = kept.size() + next++;
            } else {
                order[place] = place - next;
            }
        }
        List<Column> columns = out.attributes().columns().stream()
                .filter(column -> !OWN_COLUMNS.contains(column.name()))
                .toList();
        Points bare = new Points(out.locations(), new Table(out.size(), columns));
        return new ExcludedPoints(lead, kept.concat(bare).select(order), exclusions, picked);
    }

    /** All the points, in the order in which they were loaded. */
    public Points whole() {
        return whole;
    }

    public List<Exclusion> exclusions() {
        return exclusions;
    }

    /** For each row of the layer in use, its index in the {@link #whole} list. */
    public int[] inUse() {
        int[] numbers = numbers();
        return IntStream.range(0, numbers.length).filter(i -> numbers[i] == 0).toArray();
    }

    /** With one more exclusion, of the points at some indices of the whole list. One that an earlier exclusion picked stays with that. */
    public ExcludedPoints with(Exclusion added, int[] indices) {
        int[] changed = picked.clone();
        Arrays.stream(indices).filter(i -> picked[i] == 0).forEach(i -> changed[i] = added.number());
        return new ExcludedPoints(
                lead,
                whole,
                Stream.concat(exclusions.stream(), Stream.of(added)).toList(),
                changed);
    }

    /** With the points of some exclusions put back. */
    public ExcludedPoints without(Collection<Integer> numbers) {
        return new ExcludedPoints(
                lead,
                whole,
                exclusions.stream()
                        .filter(each -> !numbers.contains(each.number()))
                        .toList(),
                Arrays.stream(picked)
                        .map(number -> numbers.contains(number) ? 0 : number)
                        .toArray());
    }

    /** The site with every point in use, as an import must find it. */
    public Site restoredIn(Site site) {
        return exclusions.isEmpty()
                ? site
                : site.with(site.require(lead.name()).withData(whole))
                        .without(layerOf(lead).name());
    }

    /**
     * These exclusions on the points that a site has after an import into {@link #restoredIn}. A point that is loaded again at the
     * same place stays left out, and an exclusion none of whose points is left lapses.
     */
    public ExcludedPoints carriedTo(Site site) {
        Points now = site.data(lead).orElse(Points.NONE);
        int[] carried = new int[now.size()];
        Map<Place, Integer> moved = new HashMap<>();
        for (int i = 0; i < picked.length; i++) {
            if (picked[i] != 0 && i < now.size() && Place.of(now, i).equals(Place.of(whole, i))) {
                carried[i] = picked[i];
            } else if (picked[i] != 0) {
                moved.put(Place.of(whole, i), picked[i]);
            }
        }
        for (int i = 0; i < carried.length && !moved.isEmpty(); i++) {
            carried[i] = moved.getOrDefault(Place.of(now, i), carried[i]);
        }
        Set<Integer> standing = Arrays.stream(carried).boxed().collect(Collectors.toSet());
        List<Exclusion> left = exclusions.stream()
                .filter(each -> each.isFilter() || standing.contains(each.number()))
                .toList();
        return new ExcludedPoints(lead, now, left, carried);
    }

    /** The site with the points in use as its layer, and the others beside that. */
    public Site storedIn(Site site) {
        if (!site.has(lead.name())
                || (exclusions.isEmpty() && !site.has(layerOf(lead).name()))) {
            return site;
        }
        Layer used = site.require(lead.name()).withData(whole.select(inUse()));
        Site changed = site.with(used).without(layerOf(lead).name());
        // A member that stayed as it was would be dropped with the lead's old data.
        for (Layer member : LayerGroups.members(changed, used)) {
            changed = member.name().equals(lead.name())
                    ? changed
                    : changed.with(member.withOrigin(member.origin().edited()));
        }
        return exclusions.isEmpty() ? changed : changed.with(LayerGroups.joining(lead.name(), layer()));
    }

    private Layer layer() {
        int[] numbers = numbers();
        int[] indices =
                IntStream.range(0, numbers.length).filter(i -> numbers[i] != 0).toArray();
        Points out = whole.select(indices);
        List<Column> columns = new ArrayList<>(
                Exclusion.columns(Arrays.stream(indices).map(i -> numbers[i]).toArray(), exclusions));
        out.attributes().columns().stream()
                .filter(column -> !OWN_COLUMNS.contains(column.name()))
                .forEach(columns::add);
        columns.add(Column.of(POSITION, "Place in the list", Quantity.COUNT, indices.length, row -> indices[row] + 1));
        return layerOf(lead)
                .layer("Excluded " + lead.name(), new Points(out.locations(), new Table(out.size(), columns)), Hue.RED)
                .with(Exclusion.KEY, exclusions);
    }

    /** For each point, the number of the exclusion that picked it, or else of the first filter that catches it, or 0. */
    private int[] numbers() {
        int[] numbers = picked.clone();
        for (Exclusion exclusion : exclusions) {
            for (Condition range : exclusion.filter()) {
                if (Condition.find(whole.attributes(), range.clauses().get(0).column())
                        .isPresent()) {
                    RowRanges.where(numbers.length, range.on(whole.attributes())).stream()
                            .filter(i -> numbers[i] == 0)
                            .forEach(i -> numbers[i] = exclusion.number());
                }
            }
        }
        return numbers;
    }

    /** Where a point lies. Adding zero turns −0 into 0. */
    record Place(double x, double y, double depth) {
        static Place of(Points points, int row) {
            Locations at = points.locations();
            return new Place(at.x(row) + 0, at.y(row) + 0, at.depth(row) + 0);
        }
    }
}
