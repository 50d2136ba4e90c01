package org.groundplan.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.InputException;
import org.locationtech.jts.geom.Envelope;

/**
 * A snapshot of everything known about a site. A change makes a new snapshot that shares the unchanged layers.
 *
 * @param layers in drawing order, from the bottom up
 * @param history the steps that rebuild it
 */
public record Site(String name, CoordinateSystem system, LengthUnit unit, List<Layer> layers, List<Step> history) {
    /** The name of a site that was given none. */
    public static final String UNTITLED = "Untitled site";

    public Site {
        layers = List.copyOf(layers);
        history = List.copyOf(history);
        if (layers.stream().map(Layer::name).distinct().count() != layers.size()) {
            throw new IllegalArgumentException("Two layers share a name");
        }
    }

    /** An empty site on a local grid. */
    public static Site blank(LengthUnit unit) {
        return new Site(UNTITLED, CoordinateSystem.LOCAL, unit, List.of(), List.of());
    }

    public Optional<Layer> layer(String layerName) {
        return layers.stream().filter(layer -> layer.name().equals(layerName)).findFirst();
    }

    /** The layer with this name or, failing that, this title. */
    public Layer require(String nameOrTitle) {
        return layer(nameOrTitle)
                .or(() -> layers.stream()
                        .filter(layer -> layer.title().equalsIgnoreCase(nameOrTitle))
                        .findFirst())
                .orElseThrow(() -> {
                    String names = layers.stream().map(Layer::name).collect(Collectors.joining(", "));
                    String known = layers.isEmpty() ? "It has no layers yet." : "Its layers are " + names + ".";
                    return new InputException("The site has no layer \"" + nameOrTitle + "\". " + known);
                });
    }

    /** The data of a layer, if there is one of that name and kind. */
    public <T extends LayerData> Optional<T> data(String layerName, Class<T> kind) {
        return layer(layerName).map(Layer::data).filter(kind::isInstance).map(kind::cast);
    }

    public boolean has(String layerName) {
        return layer(layerName).isPresent();
    }

    /**
     * This site with a layer added. One of the same name is replaced where it stands. A new one goes above the others of
     * its kind, in the order backdrops, grids, areas, tracks, points, so that it hides as little as it can.
     */
    public Site with(Layer added) {
        List<Layer> changed = new ArrayList<>(layers);
        int position = changed.size();
        if (has(added.name())) {
            changed.replaceAll(layer -> layer.name().equals(added.name()) ? added : layer);
        } else {
            while (position > 0 && height(changed.get(position - 1)) > height(added)) {
                position--;
            }
            changed.add(position, added);
        }
        return withLayers(changed);
    }

    public Site without(String layerName) {
        return withLayers(
                layers.stream().filter(layer -> !layer.name().equals(layerName)).toList());
    }

    /** This site with a layer hidden, if it has it. */
    public Site hiding(String layerName) {
        return layer(layerName).map(layer -> with(layer.hidden())).orElse(this);
    }

    public Site withLayers(List<Layer> newLayers) {
        return new Site(name, system, unit, newLayers, history);
    }

    public Site withName(String newName) {
        return new Site(newName, system, unit, layers, history);
    }

    /** This site in another system. No coordinate is converted, so it is for a site that has none yet. */
    public Site withSystem(CoordinateSystem newSystem, LengthUnit newUnit) {
        return new Site(name, newSystem, newUnit, layers, history);
    }

    /** This site with a step added to its history, as the origin of the layers that it made. Steps that it outdates lose their findings. */
    public Site recording(Step step) {
        List<Layer> stamped = new ArrayList<>();
        for (Layer layer : layers) {
            Origin origin = layer.origin();
            stamped.add(origin.isPending() ? layer.withOrigin(new Origin(history.size(), origin.sources())) : layer);
        }
        List<Step> steps = Stream.concat(history.stream(), Stream.of(step)).toList();
        Site recorded = new Site(name, system, unit, stamped, steps);
        List<Step> pruned = IntStream.range(0, steps.size())
                .mapToObj(i -> steps.get(i).findings().equals(Findings.NONE) || recorded.stillMatters(i)
                        ? steps.get(i)
                        : steps.get(i).withFindings(Findings.NONE))
                .toList();
        return new Site(name, system, unit, stamped, pruned);
    }

    /** The layers that a step of the history made, and that no later one has replaced. */
    public List<Layer> layersOf(int step) {
        return layers.stream().filter(layer -> layer.origin().step() == step).toList();
    }

    /** Whether a step still has a layer, read a file, or is the last of its analysis. */
    public boolean stillMatters(int step) {
        String analysis = history.get(step).analysis();
        return !layersOf(step).isEmpty()
                || !history.get(step).inputs().isEmpty()
                || history.subList(step + 1, history.size()).stream()
                        .noneMatch(later -> later.analysis().equals(analysis));
    }

    /** The step that made a layer. */
    public Optional<Step> stepOf(String layerName) {
        return layer(layerName)
                .map(Layer::origin)
                .filter(origin -> !origin.isPending())
                .map(origin -> history.get(origin.step()));
    }

    /** Whether something that the layer was computed from, directly or not, has changed since. */
    public boolean isOutOfDate(Layer layer) {
        return isOutOfDate(layer, new HashSet<>());
    }

    /** Whether the site has neither a coordinate system nor anything on its map, so that it can take a file's system. */
    public boolean isUnplaced() {
        return system.isLocal() && envelope().isNull();
    }

    /** Where all layers lie. Backdrops count only while there is nothing else. */
    public Envelope envelope() {
        Envelope data = new Envelope();
        Envelope backdrops = new Envelope();
        layers.forEach(layer -> (layer.data() instanceof Backdrop ? backdrops : data)
                .expandToInclude(layer.data().envelope()));
        return data.isNull() ? backdrops : data;
    }

    private boolean isOutOfDate(Layer layer, Set<String> seen) {
        if (layer.origin().isPending() || !seen.add(layer.name())) {
            return false;
        }
        return layer.origin().sources().stream()
                .flatMap(source -> layer(source).stream())
                .anyMatch(source -> source.origin().step() > layer.origin().step() || isOutOfDate(source, seen));
    }

    private static int height(Layer layer) {
        return List.of(WebMap.class, Photo.class, Surface.class, Areas.class, Tracks.class, Points.class, Table.class)
                .indexOf(layer.data().getClass());
    }
}
