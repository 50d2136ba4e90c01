package org.groundplan.sampling.means;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.groundplan.core.Internal;

/** Some results of one analyte. A non-detect is known only to lie under its value, which is its limit. */
@Internal
public record Results(List<Result> all) {
    /** One result. */
    public record Result(double value, boolean detected) {}

    /** Sorts them by value, with a non-detect before a detected result that equals its limit. */
    public Results {
        all = all.stream()
                .sorted(Comparator.comparingDouble(Result::value).thenComparing(Result::detected))
                .toList();
    }

    /** Results that were all detected. */
    public static Results of(double... values) {
        return new Results(
                Arrays.stream(values).mapToObj(value -> new Result(value, true)).toList());
    }

    public int size() {
        return all.size();
    }

    /** The detected values, in rising order. */
    public double[] detects() {
        return all.stream().filter(Result::detected).mapToDouble(Result::value).toArray();
    }

    public boolean hasNonDetects() {
        return all.stream().anyMatch(result -> !result.detected);
    }

    /** Whether a mean has a standard error, which takes two different detected values. */
    public boolean hasSpread() {
        return Arrays.stream(detects()).distinct().count() >= 2;
    }

    /** As many results, drawn with replacement. */
    Results resampled(SplittableRandom random) {
        return new Results(
                random.ints(size(), 0, size()).sorted().mapToObj(all::get).toList());
    }
}
