package org.groundplan.render;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.core.Numbers;
import org.groundplan.site.Quantity;

/**
 * The bar of colours in a legend. It ends in a point where values lie beyond it.
 *
 * @param values the range of the values that are drawn on it
 */
record ScaleKey(Colouring colouring, DoubleSummaryStatistics values) {
    private static final double HEIGHT = 10;
    private static final double POINT = 7;

    void paint(Pen pen, double left, double top, double fullWidth, Palette palette) {
        ColourScale scale = colouring.scale();
        double slack = 1e-9 * Math.abs(scale.high());
        boolean isSmooth = scale.breaks().isEmpty();
        double start = left + (isSmooth && values.getMin() < scale.low() - slack ? POINT : 0);
        double end = left + fullWidth - (isSmooth && values.getMax() > scale.high() + slack ? POINT : 0);
        int steps = isSmooth ? (int) ((end - start) / 2) : scale.breaks().size() + 1;
        for (int step = 0; step < steps; step++) {
            double x = start + step * (end - start) / steps;
            pen.rectangle(x, top, Math.min((end - start) / steps + 1, end - x), HEIGHT);
            pen.fill(scale.colourAt(scale.hasRange() || !isSmooth ? step / (steps - 1.0) : 0));
        }
        point(pen, start, left, top, scale.colourAt(0));
        point(pen, end, left + fullWidth, top, scale.colourAt(1));
        Lettering style = Lettering.of(palette.muted()).centred();
        double free = Double.NEGATIVE_INFINITY;
        for (double tick : ticks()) {
            double share = isSmooth
                    ? (scale.hasRange() ? scale.share(tick) : 0.5)
                    : (scale.breaks().indexOf(tick) + 1.0) / steps;
            double x = start + share * (end - start);
            String text = colouring.quantity().number(tick);
            double half = pen.textWidth(text, style) / 2;
            pen.line(x, top + HEIGHT, x, top + HEIGHT + 3, palette.muted(), 1);
            double middle = Math.max(left + half - 6, Math.min(left + fullWidth - half + 6, x));
            if (middle - half > free) {
                pen.text(text, middle, top + 2 * HEIGHT, style);
                free = middle + half + 3;
            }
        }
    }

    private List<Double> ticks() {
        ColourScale scale = colouring.scale();
        if (!scale.breaks().isEmpty()) {
            return scale.breaks();
        }
        if (scale.logarithmic() && scale.high() > 5 * scale.low()) {
            List<Integer> factors = scale.high() > 300 * scale.low()
                    ? List.of(1)
                    : scale.high() > 30 * scale.low() ? List.of(1, 3) : List.of(1, 2, 5);
            return IntStream.rangeClosed(
                            (int) Math.floor(Math.log10(scale.low())), (int) Math.ceil(Math.log10(scale.high())))
                    .boxed()
                    .flatMap(power ->
                            factors.stream().map(factor -> Numbers.significant(factor * Math.pow(10, power), 1)))
                    .filter(tick -> tick >= scale.low() && tick <= scale.high())
                    .toList();
        }
        return Ticks.between(scale.low(), scale.high(), colouring.quantity() == Quantity.FRACTION ? 4 : 5);
    }

    private static void point(Pen pen, double base, double tip, double top, int colour) {
        if (base != tip) {
            pen.begin();
            pen.moveTo(base, top);
            pen.lineTo(tip, top + HEIGHT / 2);
            pen.lineTo(base, top + HEIGHT);
            pen.closePath();
            pen.fill(colour);
        }
    }
}
