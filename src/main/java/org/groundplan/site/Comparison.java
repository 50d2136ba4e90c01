package org.groundplan.site;

import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.core.Internal;

/**
 * Two maps that are compared. While the layer of their difference is shown, the map shows them in the {@link View} that it asks for.
 */
@Internal
public record Comparison(Layer difference, Layer before, Layer after, View view) {
    public static final LayerKey<Surface> DIFFERENCE = new LayerKey<>("difference", Surface.class);

    /** The names of the two maps, in the metadata of their difference. */
    public static final MetadataKey<String> BEFORE = MetadataKey.ofText("compared.before");

    public static final MetadataKey<String> AFTER = MetadataKey.ofText("compared.after");

    /** How two maps are shown together. */
    public enum View {
        SWIPE("Swipe"),
        SIDE_BY_SIDE("Side by side"),
        DIFFERENCE("Difference");

        private final String label;

        View(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The comparison that a site shows; empty if there is none, or one of its maps is gone or is now of something else. */
    public static Optional<Comparison> shownOn(Site site) {
        return site.layer(DIFFERENCE)
                .filter(layer -> layer.style().visible())
                .flatMap(layer -> map(site, layer, BEFORE)
                        .flatMap(before -> map(site, layer, AFTER)
                                .filter(after -> areAlike(before, after))
                                .map(after -> new Comparison(
                                        layer,
                                        before,
                                        after,
                                        layer.metadata().find(StyleKeys.VIEW).orElse(View.DIFFERENCE)))));
    }

    /** Whether two layers are grids of the same kind of value, so that one scale suits both. */
    public static boolean areAlike(Layer first, Layer second) {
        return first.data() instanceof Surface one
                && second.data() instanceof Surface other
                && one.quantity() == other.quantity()
                && Stream.of(ResultKeys.VARIABLE, ResultKeys.UNIT).allMatch(key -> agree(first, second, key))
                && isVariance(first) == isVariance(second);
    }

    private static boolean agree(Layer first, Layer second, MetadataKey<?> key) {
        return !first.metadata().has(key)
                || !second.metadata().has(key)
                || first.metadata().find(key).equals(second.metadata().find(key));
    }

    private static boolean isVariance(Layer layer) {
        return layer.metadata().find(ResultKeys.STATISTIC).equals(Optional.of(Statistic.VARIANCE));
    }

    private static Optional<Layer> map(Site site, Layer difference, MetadataKey<String> key) {
        return difference.metadata().find(key).flatMap(name -> site.layer(new LayerKey<>(name, Surface.class)));
    }
}
