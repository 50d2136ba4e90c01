package org.groundplan.numeric;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.groundplan.core.Numbers;

/** Counts in equal bins whose edges are round numbers. A bin holds its lower edge. */
public final class Histogram {
    private final double start;
    private final double width;
    private final int[] counts;

    /** Sorts finite values, at least one, into about {@code mostBins} bins or fewer. */
    public Histogram(double[] values, int mostBins) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), Math.abs(range.getMax()) * 1e-6);
        width = span > 0 ? Numbers.roundStep(span / mostBins) : 1;
        start = Math.floor(range.getMin() / width) * width;
        counts = new int[bin(range.getMax()) + 1];
        for (double value : values) {
            counts[bin(value)]++;
        }
    }

    public int bins() {
        return counts.length;
    }

    public double centre(int bin) {
        return start + (bin + 0.5) * width;
    }

    public double width() {
        return width;
    }

    public int count(int bin) {
        return counts[bin];
    }

    private int bin(double value) {
        return (int) ((value - start) / width);
    }
}
