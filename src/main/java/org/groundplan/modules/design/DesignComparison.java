package org.groundplan.modules.design;

import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.SmallMap;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;

/** Two designs side by side (Bilisoly and McKenna 2003, equations 19 and 22). Every ratio above 1 favours the first. */
record DesignComparison(DesignEvaluator evaluator, Site site, Outcome.Builder findings) {
    /** Adds the figures and both maps to the findings, and returns a sentence. */
    String report(
            List<String> layers, DesignEvaluator.VarianceMap varianceMap, List<String> others, Progress progress) {
        List<String> measured = DesignLayers.measured(layers);
        List<String> shared = measured.equals(layers) ? List.of() : measured;
        List<String> rival =
                Stream.concat(shared.stream(), others.stream()).distinct().toList();
        Locations old = evaluator.points(site, shared);
        Locations first = evaluator.points(
                site, Stream.concat(shared.stream(), layers.stream()).distinct().toList());
        Locations second = evaluator.points(site, rival);

        DesignEvaluator.VarianceMap other = evaluator.judge(second, progress);
        double traceRatio = other.mpev() / varianceMap.mpev();
        double logRatio =
                evaluator.logErrorDeterminant(second, progress) - evaluator.logErrorDeterminant(first, progress);
        double worth = Math.exp(logWorthOfAPoint(old, first, progress) - logWorthOfAPoint(old, second, progress));
        findings.figure("otherMpev", "MPEV of the other design", other.mpev(), Quantity.PLAIN)
                .count("otherPoints", "Points of the other design", second.size())
                .figure("traceRatio", "Ratio of the MPEVs (trace)", traceRatio, Quantity.PLAIN)
                .figure(
                        "determinantRatio",
                        "Ratio of joint uncertainty (determinant)",
                        Math.exp(logRatio),
                        Quantity.PLAIN)
                .figure("logDeterminantRatio", "Log of the determinant ratio", logRatio, Quantity.PLAIN)
                .figure("worthPerPoint", "Relative worth of a point", worth, Quantity.PLAIN)
                .map(map("This design: " + DesignEvaluator.brief(varianceMap.mpev()), layers, varianceMap))
                .map(map("The other: " + DesignEvaluator.brief(other.mpev()), rival, other));
        return "The other design leaves " + DesignEvaluator.brief(other.mpev()) + ". "
                + ranking(Math.log(traceRatio), logRatio);
    }

    private static String ranking(double byTrace, double byDeterminant) {
        if (Math.abs(byTrace) < 1e-9) {
            return "The two are as good.";
        }
        String winner = byTrace > 0 ? "The first" : "The other";
        return winner
                + (byTrace * byDeterminant > 0
                        ? " is better, both in mean prediction error variance (MPEV) and in joint uncertainty."
                        : " is better in mean prediction error variance (MPEV), but not in joint uncertainty.");
    }

    /**
     * The logarithm of the geometric mean of the new points' variances, each given the old points and the new ones
     * before it; NaN if there are no new points.
     */
    private double logWorthOfAPoint(Locations old, Locations all, Progress progress) {
        Locations added = all.slice(old.size(), all.size());
        return added.size() == 0 ? Double.NaN : evaluator.logDeterminant(old, added, progress) / added.size();
    }

    private SmallMap map(String title, List<String> layers, DesignEvaluator.VarianceMap varianceMap) {
        Site shown = site.withLayers(site.layers().stream()
                .filter(layer -> layer.name().equals(Layers.BOUNDARY) || layers.contains(layer.name()))
                .map(Layer::shown)
                .toList());
        return new SmallMap(title, evaluator.withMap(shown, varianceMap, layers));
    }
}
