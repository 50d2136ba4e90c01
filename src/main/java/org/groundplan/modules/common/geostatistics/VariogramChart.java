package org.groundplan.modules.common.geostatistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.geometry.Bearing;
import org.groundplan.geostat.EmpiricalVariogram;
import org.groundplan.geostat.Model;
import org.groundplan.geostat.Structure;
import org.groundplan.geostat.Variogram;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;

/** The chart of a variogram: the data and the model, in all directions together or in each of several. */
final class VariogramChart {
    private static final List<Hue> HUES = List.of(Hue.BLUE, Hue.RED, Hue.GREEN, Hue.INK, Hue.PINK, Hue.GREY);

    private VariogramChart() {}

    /** Draws the directional variograms, keyed by bearing, or the omnidirectional one if there are none. */
    static Chart of(
            EmpiricalVariogram all,
            Map<Double, EmpiricalVariogram> directional,
            Variogram model,
            Chart.Axis semivariance) {
        double last = all.bins().get(all.bins().size() - 1).distance();
        List<Series> series = new ArrayList<>();
        directional.forEach((bearing, empirical) -> {
            Hue hue = HUES.get(series.size() / 2 % HUES.size());
            Bearing direction = Bearing.ofDegrees(bearing);
            series.add(dots(Numbers.readable(bearing) + "°", hue, empirical));
            series.add(Series.curve(
                    "", hue, last * 1e-9, last, h -> model.gamma(h * direction.east(), h * direction.north(), 0)));
        });
        if (series.isEmpty()) {
            String name = model.structures().stream()
                    .map(part -> part.model().label())
                    .collect(Collectors.joining(" + "));
            series.add(dots("Data", Hue.BLUE, all));
            series.add(Series.curve(name + " model", Hue.ORANGE, last * 1e-9, last, model::gamma));
        }
        return Chart.of("Variogram", new Chart.Axis("Distance", Quantity.LENGTH), semivariance, series)
                .withHandles(handles(model, last));
    }

    private static Series dots(String name, Hue hue, EmpiricalVariogram empirical) {
        return new Series(
                name,
                Series.Kind.DOTS,
                hue,
                empirical.bins().stream()
                        .map(bin ->
                                Series.Mark.at(bin.distance(), bin.gamma()).noted(Numbers.count(bin.pairs(), "pair")))
                        .toList());
    }

    /** A handle for the nugget, and one for each structure at its range and its cumulative sill. */
    private static List<Chart.Handle> handles(Variogram model, double last) {
        String key = VariogramAnalysis.VARIOGRAM.key();
        List<Chart.Handle> handles = new ArrayList<>();
        handles.add(new Chart.Handle(
                "Nugget", 0, model.nugget(), key, model.toString().replaceFirst("nugget=[^,]*", "nugget={y}"), 0, 1));
        double height = model.nugget();
        for (int i = 0; i < model.structures().size(); i++) {
            Structure part = model.structures().get(i);
            String[] terms = model.toString().split("(?<=\\))\\+", -1);
            boolean ranged = part.model() != Model.POWER && part.reach() <= last;
            terms[i] = terms[i].replaceFirst("(sill|slope)=[^,]*", "$1={y}")
                    .replaceFirst("(range|scale)=[^,)]*", ranged ? "$1={x}" : "$0");
            double scale = ranged ? 1 : part.resized(1, part.reach()).gamma(last);
            String label = Words.capitalised(part.model().amplitudeName())
                    + (ranged ? " and " + part.model().reachName() : "");
            handles.add(new Chart.Handle(
                    label,
                    ranged ? part.reach() : last,
                    height + part.amplitude() * scale,
                    key,
                    String.join("+", terms),
                    height,
                    scale));
            height += part.amplitude() * scale;
        }
        return handles;
    }
}
