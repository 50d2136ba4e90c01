package org.groundplan.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.site.Category;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.StyleKeys;

/**
 * A layer's features by category, such as dig results by class.
 *
 * @param categories those that occur in it. Earlier ones are drawn over later ones.
 * @param ranks the position of each text's category among them
 */
record CategoryMarks(Column texts, List<Category> categories, Map<String, Integer> ranks) {
    private static final List<Hue> HUES = List.of(Hue.BLUE, Hue.ORANGE, Hue.GREEN, Hue.PINK, Hue.INK, Hue.RED);
    private static final Category OTHERS = new Category("Others, or none", Hue.GREY, Category.Marker.DOT);

    /** Empty if the layer is not coloured by a column of texts. Unless it names its categories, the commonest texts get one each. */
    static Optional<CategoryMarks> of(Layer layer) {
        return StyleKeys.colourColumn(layer)
                .filter(column -> !column.isNumeric())
                .map(texts -> {
                    Map<String, Long> counts = IntStream.range(0, texts.size())
                            .mapToObj(texts::text)
                            .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
                    List<Category> categories = new ArrayList<>(layer.metadata()
                            .find(ResultKeys.CATEGORIES)
                            .filter(any -> texts.name().equals(layer.style().colourBy()))
                            .orElseGet(() -> commonest(counts)));
                    categories.removeIf(each -> !counts.containsKey(each.text()));
                    Map<String, Integer> ranks = new HashMap<>();
                    categories.forEach(each -> ranks.put(each.text(), ranks.size()));
                    if (ranks.size() < counts.size()) {
                        categories.add(OTHERS);
                    }
                    return new CategoryMarks(texts, categories, ranks);
                });
    }

    int rank(int row) {
        return ranks.getOrDefault(texts.text(row), categories.size() - 1);
    }

    Category at(int row) {
        return categories.get(rank(row));
    }

    private static List<Category> commonest(Map<String, Long> counts) {
        List<String> texts = counts.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(HUES.size())
                .map(Map.Entry::getKey)
                .toList();
        List<Category.Marker> markers =
                List.of(Category.Marker.DOT, Category.Marker.SQUARE, Category.Marker.DIAMOND, Category.Marker.TRIANGLE);
        List<Category> categories = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            categories.add(0, new Category(texts.get(i), HUES.get(i), markers.get(i % markers.size())));
        }
        return categories;
    }
}
