package org.groundplan.survey.targets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.groundplan.numeric.Quantiles;

/** One place at which the posterior has a target, with the draws of that target. */
public final class Finding {

    private static final double LISTED = 0.15;

    /** For each draw that has it, its parts. Most have one. */
    private final Map<Integer, List<Blob>> parts;

    private final double probability;
    private final double disagreement;

    private record Drawn(int draw, Blob blob) {}

    private Finding(List<Drawn> members, List<TargetFinder.Draw> draws) {
        parts = members.stream()
                .collect(Collectors.groupingBy(
                        Drawn::draw, TreeMap::new, Collectors.mapping(Drawn::blob, Collectors.toList())));
        probability = parts.size() / (double) draws.size();
        DoubleSummaryStatistics byChain = IntStream.range(0, draws.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        draw -> draws.get(draw).chain(),
                        Collectors.averagingDouble(draw -> parts.containsKey(draw) ? 1 : 0)))
                .values()
                .stream()
                .mapToDouble(share -> share)
                .summaryStatistics();
        disagreement = byChain.getMax() - byChain.getMin();
    }

    /**
     * The places whose targets are at least 15% likely, the most items first. The place where drawn centres are densest takes
     * all within a radius, then the next densest, and so on.
     */
    public static List<Finding> of(TargetFinder.Posterior posterior, double radius) {
        List<TargetFinder.Draw> draws = posterior.draws();
        List<Drawn> all = IntStream.range(0, draws.size())
                .boxed()
                .flatMap(draw -> draws.get(draw).blobs().stream().map(blob -> new Drawn(draw, blob)))
                .toList();
        PointIndex index = new PointIndex(Locations.ofCoordinates(
                all.stream().map(drawn -> drawn.blob.at(0, 0)).toList()));
        int[] crowd = new int[all.size()];
        IntStream.range(0, crowd.length)
                .forEach(i ->
                        index.forEachWithin(all.get(i).blob.x(), all.get(i).blob.y(), radius / 3, other -> crowd[i]++));
        BitSet taken = new BitSet();
        List<Finding> findings = new ArrayList<>();
        for (int seed : IntStream.range(0, crowd.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -crowd[i]))
                .toList()) {
            if (!taken.get(seed)) {
                List<Drawn> members = new ArrayList<>();
                index.forEachWithin(all.get(seed).blob.x(), all.get(seed).blob.y(), radius, other -> {
                    if (!taken.get(other)) {
                        taken.set(other);
                        members.add(all.get(other));
                    }
                });
                findings.add(new Finding(members, draws));
            }
        }
        return findings.stream()
                .filter(finding -> finding.probability >= LISTED)
                .sorted(Comparator.comparingDouble(
                        finding -> -finding.probability * finding.items().median()))
                .toList();
    }

    /** That a target has its centre about here. */
    public double probability() {
        return probability;
    }

    /** The most by which two chains' probabilities differ. */
    public double disagreement() {
        return disagreement;
    }

    /** Its items, if it is real. */
    public Quantiles items() {
        return new Quantiles(parts.values().stream()
                .mapToDouble(own -> own.stream().mapToDouble(Blob::items).sum())
                .toArray());
    }

    /** Something of its largest part, if it is real. */
    public Quantiles spread(ToDoubleFunction<Blob> value) {
        return new Quantiles(parts.values().stream()
                .map(own -> Collections.max(own, Comparator.comparingDouble(Blob::items)))
                .mapToDouble(value)
                .toArray());
    }
}
