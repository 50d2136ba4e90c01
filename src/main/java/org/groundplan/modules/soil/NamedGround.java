package org.groundplan.modules.soil;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Words;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Areas;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** The whole site, or one of the named areas of its boundary. */
record NamedGround(String name, Geometry shape) {
    static NamedGround whole(Site site) {
        return new NamedGround("Whole site", Layers.extent(site));
    }

    /** The areas of the boundary. Those that share a name are one. */
    static List<NamedGround> areas(Site site) {
        Areas areas = Layers.areas(site, Layers.BOUNDARY);
        return IntStream.range(0, areas.shapes().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        areas::name, LinkedHashMap::new, Collectors.mapping(areas.shapes()::get, Collectors.toList())))
                .entrySet()
                .stream()
                .map(entry -> new NamedGround(entry.getKey(), Shapes.union(entry.getValue())))
                .toList();
    }

    /** A parameter that names one of those areas. */
    static Parameter.Builder<String> parameter(String key, String label, String whenEmpty) {
        Function<Arguments, List<Editor.Choice>> choices = arguments -> areas(arguments.site()).stream()
                .map(area -> new Editor.Choice(area.name, area.name))
                .toList();
        return Parameter.of(key, label, Types.text("NAME", new Editor.Dependent(choices, whenEmpty)));
    }

    /** The area that such a parameter names; empty if it is left out. */
    static Optional<NamedGround> chosen(Parameter<String> parameter, Arguments arguments) {
        List<NamedGround> all = areas(arguments.site());
        return arguments
                .find(parameter)
                .map(name -> all.stream()
                        .filter(area -> area.name.equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> parameter.invalid(
                                all.isEmpty()
                                        ? "The site has no boundary."
                                        : "The site's areas are "
                                                + Words.list(
                                                        all.stream()
                                                                .map(NamedGround::name)
                                                                .toList(),
                                                        "and") + ".")));
    }
}
