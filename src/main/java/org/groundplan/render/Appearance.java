package org.groundplan.render;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.groundplan.core.Internal;
import org.groundplan.site.Areas;
import org.groundplan.site.Category;
import org.groundplan.site.Exclusion;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.Site;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Symbol;
import org.groundplan.site.Tracks;

/**
 * How a layer's features are drawn, from its style and the user's choices.
 *
 * @param colour as in {@link StyleKeys#COLOUR}
 * @param size in pixels; empty if it follows from how crowded the features are
 * @param fill empty for a tint that is left out over a grid, where it would change what the colours mean
 */
@Internal
public record Appearance(
        String colour,
        Category.Marker marker,
        Optional<Double> size,
        StyleKeys.Outline outline,
        Optional<StyleKeys.Fill> fill) {
    /** The colours for a layer that would otherwise look like another. No layer has one of them as its usual colour. */
    private static final List<String> SPARE_COLOURS = List.of("#9a5cf0", "#00a3a3", "#b58900", "#a0643c");

    /** Those of a site's layers, by name. A shown layer that would look just like one above it takes a spare colour, and an area a dashed edge. */
    public static Map<String, Appearance> of(Site site) {
        record Look(Class<?> kind, Appearance appearance, boolean faint) {}
        Map<String, Appearance> all = new HashMap<>();
        Set<Look> taken = new HashSet<>();
        int spare = 0;
        for (int i = site.layers().size() - 1; i >= 0; i--) {
            Layer layer = site.layers().get(i);
            Appearance own = of(layer);
            boolean competes = layer.style().visible()
                    && FeatureSearch.hasFeatures(layer.data())
                    && StyleKeys.colourColumn(layer).isEmpty();
            boolean clashes = competes
                    && !taken.add(
                            new Look(layer.data().getClass(), own, layer.style().symbol() == Symbol.FAINT));
            if (clashes && !layer.metadata().has(StyleKeys.COLOUR)) {
                boolean dashed = layer.data() instanceof Areas
                        && own.outline == StyleKeys.Outline.SOLID
                        && !layer.metadata().has(StyleKeys.OUTLINE);
                own = new Appearance(
                        SPARE_COLOURS.get(spare++ % SPARE_COLOURS.size()),
                        own.marker,
                        own.size,
                        dashed ? StyleKeys.Outline.DASHED : own.outline,
                        own.fill);
            }
            all.put(layer.name(), own);
        }
        return all;
    }

    /** That of a layer by itself. */
    public static Appearance of(Layer layer) {
        Metadata chosen = layer.metadata();
        Symbol symbol = layer.style().symbol();
        boolean isExcluded = !Exclusion.in(layer).isEmpty();
        boolean isDashed = symbol == Symbol.HAZARD || (isExcluded && layer.data() instanceof Tracks);
        StyleKeys.Outline outline = isDashed
                ? StyleKeys.Outline.DASHED
                : symbol == Symbol.FILL ? StyleKeys.Outline.NONE : StyleKeys.Outline.SOLID;
        return new Appearance(
                chosen.find(StyleKeys.COLOUR).orElse(layer.style().hue().name().toLowerCase(Locale.ROOT)),
                chosen.find(StyleKeys.MARKER).orElse(isExcluded ? Category.Marker.CROSS : Category.Marker.DOT),
                chosen.find(StyleKeys.SIZE),
                chosen.find(StyleKeys.OUTLINE).orElse(outline),
                chosen.find(StyleKeys.FILL).or(() -> usualFill(layer)));
    }

    /** Its colour as ARGB. */
    public int argb(Palette palette) {
        return colour.startsWith("#")
                ? 0xFF000000 | Integer.parseInt(colour.substring(1), 16)
                : palette.of(Hue.valueOf(colour.toUpperCase(Locale.ROOT)));
    }

    private static Optional<StyleKeys.Fill> usualFill(Layer layer) {
        if (layer.usualName().equals(Layers.NUISANCE)) {
            return Optional.of(StyleKeys.Fill.HATCH);
        }
        return switch (layer.style().symbol()) {
            case OUTLINE -> Optional.of(StyleKeys.Fill.NONE);
            case FILL -> Optional.of(StyleKeys.Fill.SOLID);
            case HAZARD -> Optional.of(StyleKeys.Fill.TINT);
            case STANDARD, FAINT -> Optional.empty();
        };
    }
}
