package org.groundplan.survey.targets;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The posterior on a grid, and the ground to mark.
 *
 * <p>For a share of the items, each drawn target counts as one, whatever its items, so that a great target cannot outvote a faint
 * one. A target with fewer items than the guessed one counts in proportion. Cells are marked in falling order of this <em>priority</em>,
 * until they hold the share. Then each likely target gets the further cells that it needs to have that share by itself. Until anything has been dug, so does each {@link Finding} that is only possible.
 */
public final class TargetMap {
    private static final double CELLS_ACROSS_A_TARGET = 14;

    /**
     * Ground is not marked for unlikely targets if it is expected to hold under this part of the density at which the share would
     * cut a known one. Else a slight doubt that is spread over the whole site would mark all of it.
     */
    private static final double LEAST_LEVEL = 0.27;

    /** Patchy ground can hide a target anywhere, and until it has been dug the level may fall this low. */
    private static final double LEAST_LEVEL_IF_PATCHY = 0.02;

    /** Ground counts as even up to the first {@linkplain Terrain#roughness roughness}, and as patchy from the second. */
    private static final double EVEN = 0.2;

    private static final double PATCHY = 0.35;
    private static final double DIGS_THAT_SETTLE = 150;
    private static final double SPECK = 0.4;
    private static final double LEAST_DOUBT = 0.3;

    private final Geometry site;
    private final Grid grid;
    private final double[] area;
    private final double[] items;
    private final double[] priority;
    private final RankedCells byItems;
    private final RankedCells byPriority;
    private final Raster probability;
    private final List<Finding> findings;

    /** The items and the peak density of the guessed target. */
    private final double usualItems;

    private final double usualPeak;
    private final double leastLevel;
    private final boolean isDug;
    private final double power;
    private final Verdict verdict;

    public TargetMap(TargetFinder.Posterior posterior, Geometry site, Ellipse assumed) {
        this(posterior, site, assumed, Optional.empty());
    }

    /** Takes a verdict that stands in place of the posterior's own. */
    TargetMap(TargetFinder.Posterior posterior, Geometry site, Ellipse assumed, Optional<Verdict> given) {
        this.site = site;
        grid = Grid.covering(site.getEnvelopeInternal(), cell(assumed.minor()));
        CellCover cover = new CellCover(grid, site);
        area = IntStream.range(0, grid.size())
                .mapToDouble(cell -> cover.share(cell) * grid.cell() * grid.cell())
                .toArray();
        List<TargetFinder.Draw> draws = posterior.draws();
        usualPeak = posterior
                .terrain()
                .map(terrain -> terrain.model().assumptions.peak())
                .orElseGet(() -> draws.stream()
                        .flatMap(draw -> draw.blobs().stream())
                        .mapToDouble(Blob::peak)
                        .min()
                        .orElse(1));
        usualItems = new Blob(0, 0, assumed.major(), assumed.minor(), 0, usualPeak).items();
        items = new double[grid.size()];
        priority = new double[grid.size()];
        int[] inside = add(draws);
        probability = new Raster(grid, cell -> area[cell] > 0 ? inside[cell] / (double) draws.size() : Double.NaN);
        byItems = new RankedCells(items, area);
        byPriority = new RankedCells(priority, area);
        findings = Finding.of(posterior, Finding.radius(assumed));
        leastLevel = leastLevel(posterior);
        isDug = posterior.isDug();
        power = posterior
                .terrain()
                .map(terrain -> SurveyPower.of(posterior, terrain, site))
                .orElse(1.0);
        verdict = given.orElse(Verdict.of(posterior, probability, power));
    }

    /** The most cells that the map of a site has, for a target of some breadth. */
    static double cells(Geometry site, double breadth) {
        Envelope box = site.getEnvelopeInternal();
        return (box.getWidth() / cell(breadth) + 1) * (box.getHeight() / cell(breadth) + 1);
    }

    private static double cell(double breadth) {
        return Numbers.significant(breadth / CELLS_ACROSS_A_TARGET, 2);
    }

    private static double leastLevel(TargetFinder.Posterior posterior) {
        double patchy = Math.max(
                0, Math.min(1, (posterior.terrain().map(Terrain::roughness).orElse(0.0) - EVEN) / (PATCHY - EVEN)));
        double undug = Math.max(0, 1 - posterior.terrain().map(Terrain::digs).orElse(0) / DIGS_THAT_SETTLE);
        // What is asked is a share of the items if there are any, so an open verdict must not leave the likeliest
        // ground unmarked.
        return (LEAST_LEVEL + (LEAST_LEVEL_IF_PATCHY - LEAST_LEVEL) * patchy * undug)
                * Math.max(LEAST_DOUBT, posterior.anyTarget());
    }

    /** Adds up the mean densities, and returns for each cell the number of draws in which it lies in some target. */
    private int[] add(List<TargetFinder.Draw> draws) {
        int[] inside = new int[grid.size()];
        int[] lastInside = new int[grid.size()];
        double each = 1.0 / draws.size();
        for (int index = 0; index < draws.size(); index++) {
            int number = index + 1;
            for (Blob blob : draws.get(index).blobs()) {
                double weight = each * weight(blob);
                blob.forEachCell(grid, (cell, density) -> {
                    items[cell] += each * density;
                    priority[cell] += weight * density;
                    if (lastInside[cell] != number && blob.isWithinArea(density)) {
                        lastInside[cell] = number;
                        inside[cell]++;
                    }
                });
            }
        }
        return inside;
    }

    /** What one item of a blob adds to the priority, where one of the guessed target adds 1. */
    double weight(Blob blob) {
        return Math.min(1, usualItems / blob.items());
    }

    /** The expected density of the targets' items, per square unit. */
    public Raster density() {
        return new Raster(grid, cell -> area[cell] > 0 ? items[cell] : Double.NaN);
    }

    /** The probability of lying within the axes of some target. */
    public Raster probability() {
        return probability;
    }

    public List<Finding> findings() {
        return findings;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** The chance that the survey would find the guessed target, if it lay anywhere on the site. */
    public double power() {
        return power;
    }

    /** Whether there is ground that may hold a target, which is so unless the verdict is {@link Verdict#NONE}. */
    public boolean hasEvidence() {
        return verdict != Verdict.NONE;
    }

    /** The items expected on the site. */
    public double items() {
        return byItems.total();
    }

    /** The least area, in square units, that holds a share of all the expected items. */
    public double areaFor(double share) {
        return byItems.areaFor(share);
    }

    /** The share of the expected items that the densest ground of this area holds. */
    public double shareIn(double ground) {
        return byItems.shareIn(ground);
    }

    /** The density above which the densest ground of this area lies. The cell that would take it past the area is left out, unless that is the first cell. */
    public double levelFor(double ground) {
        return byItems.levelFor(ground);
    }

    /** The priority above which ground is marked for a share. */
    double priorityFor(double share) {
        return Math.max(byPriority.levelFor(byPriority.areaFor(share)), leastLevel * (1 - share) * usualPeak);
    }

    /**
     * The ground to mark: the densest, up to the budget in square units or, with no budget, enough to hold a share of each target's
     * items. With no budget and no {@link #hasEvidence evidence} of a target, the result is empty.
     */
    public List<Region> regions(double share, Optional<Double> budget, double leastArea, Progress progress) {
        if (budget.isPresent()) {
            return new Delineation(density(), site).regions(levelFor(budget.get()), leastArea, progress);
        }
        if (!hasEvidence()) {
            return List.of();
        }
        double level = priorityFor(share);
        BitSet marked = new BitSet();
        IntStream.range(0, grid.size()).filter(cell -> priority[cell] > level).forEach(marked::set);
        findings.stream()
                .filter(finding -> finding.isLikely() || !isDug)
                .forEach(finding -> markEnough(finding, share, marked));
        Raster chosen = new Raster(grid, cell -> area[cell] == 0 ? Double.NaN : marked.get(cell) ? items[cell] : 0);
        // A speck that only just reaches the level comes from a few draws, and another seed would put it elsewhere.
        double fewest = SPECK * leastLevel * (1 - share) * usualItems;
        return new Delineation(chosen, site)
                .regions(0, leastArea, progress).stream()
                        .filter(region -> region.mean() * region.area() >= fewest)
                        .toList();
    }

    /** For each finding, the share of its items that some regions are expected to hold, given that it is real. */
    public List<Double> sharesHeld(List<Region> regions) {
        CellCover held = new CellCover(grid, Region.outlines(regions));
        return findings.stream()
                .map(this::spread)
                .map(own -> Math.min(
                        1,
                        own.entrySet().stream()
                                        .mapToDouble(cell ->
                                                cell.getValue() * held.share(cell.getKey()) * grid.cell() * grid.cell())
                                        .sum()
                                / mass(own, any -> true)))
                .toList();
    }

    private void markEnough(Finding finding, double share, BitSet marked) {
        Map<Integer, Double> own = spread(finding);
        double missing = share * mass(own, any -> true) - mass(own, marked::get);
        List<Integer> order = own.keySet().stream()
                .filter(cell -> !marked.get(cell))
                .sorted(Comparator.comparingDouble(cell -> -own.getOrDefault(cell, 0.0)))
                .toList();
        for (int i = 0; i < order.size() && missing > 0; i++) {
            marked.set(order.get(i));
            missing -= own.getOrDefault(order.get(i), 0.0) * area[order.get(i)];
        }
    }

    /** By cell, how the items of a finding are spread, with each of its draws counting alike. */
    private Map<Integer, Double> spread(Finding finding) {
        double[] sums = new double[grid.size()];
        for (Blob blob : finding.blobs()) {
            double weight = weight(blob);
            blob.forEachCell(grid, (cell, density) -> sums[cell] += weight * density);
        }
        Map<Integer, Double> cells = new LinkedHashMap<>();
        IntStream.range(0, sums.length)
                .filter(cell -> sums[cell] * area[cell] > 0)
                .forEach(cell -> cells.put(cell, sums[cell]));
        return cells;
    }

    private double mass(Map<Integer, Double> spread, IntPredicate cells) {
        return spread.entrySet().stream()
                .filter(cell -> cells.test(cell.getKey()))
                .mapToDouble(cell -> cell.getValue() * area[cell.getKey()])
                .sum();
    }
}
