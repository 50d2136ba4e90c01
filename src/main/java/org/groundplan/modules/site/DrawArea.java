package org.groundplan.modules.site;

import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.crs.AreaOfUse;
import org.groundplan.io.crs.Crs;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** Adds or reshapes an area, a hole or a no-go area. The map's drawing tools go through it. */
public final class DrawArea implements Analysis {
    private enum Kind {
        AREA,
        HOLE,
        NO_GO,
        NUISANCE
    }

    private static final Parameter<Geometry> SHAPE = Parameter.of("shape", "Shape", GeometryTypes.POLYGON)
            .help("A polygon in well-known text, in the site's coordinates.")
            .required()
            .build();
    private static final Parameter<Kind> KIND = Parameter.of("as", "Kind", Types.choice(Kind.class, Types::idOf))
            .help(
                    "An area is part of the site. A hole is cut out of it. A no-go area is mapped, but nobody is sent onto it. A nuisance area has a known, harmless source of anomalies, such as a road, and is left out of analyses.")
            .byDefault("area")
            .build();
    private static final Parameter<Integer> REPLACE = Parameter.of(
                    "replace", "Area to replace", Types.integer(1, Integer.MAX_VALUE))
            .help("The number of the area, or no-go area, that takes this shape.")
            .onlyIf(arguments -> arguments.get(KIND) != Kind.HOLE)
            .build();
    private static final Parameter<String> NAME = Parameter.of("name", "Name", Types.TEXT)
            .help("What the area is called.")
            .onlyIf(arguments -> arguments.get(KIND) != Kind.HOLE)
            .build();

    @Override
    public String id() {
        return "draw";
    }

    @Override
    public String title() {
        return "Draw site";
    }

    @Override
    public String summary() {
        return "Adds an area, a hole or a no-go area to the site, or reshapes one.";
    }

    @Override
    public String example() {
        return "range.gplan --shape 'POLYGON ((0 0, 3000 0, 3000 2000, 0 2000, 0 0))'";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHAPE, KIND, REPLACE, NAME);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Kind kind = arguments.get(KIND);
        String layer = kind == Kind.NO_GO ? Layers.NO_GO : kind == Kind.NUISANCE ? Layers.NUISANCE : Layers.BOUNDARY;
        List<NamedShape> shapes = NamedShape.of(site, layer);
        int position = arguments.find(REPLACE).orElse(shapes.size() + 1) - 1;
        if (arguments.has(REPLACE) && position >= shapes.size()) {
            throw REPLACE.invalid("The site has only " + shapes.size() + " of that kind.");
        }
        String usual = arguments.has(REPLACE) ? shapes.remove(position).name() : NamedShape.freeName(layer, shapes);
        String name = kind == Kind.HOLE ? "the hole" : arguments.find(NAME).orElse(usual);
        Geometry shape = NamedShape.repaired(arguments.get(SHAPE), name, findings);
        if (shape.getArea() == 0) {
            throw new InputException("That shape encloses no ground. It needs three corners that are not in one line.");
        }
        String done = (arguments.has(REPLACE) ? "Changed " : "Drew ") + name + ".";
        if (kind == Kind.HOLE) {
            shapes = cut(shapes, shape);
            done = "Cut a hole.";
        } else {
            shapes.addAll(position, NamedShape.parts(name, shape));
        }
        AreaOfUse.doubt(Crs.of(site), shape.getEnvelopeInternal())
                .ifPresent(doubt -> findings.doubtful()
                        .warn("That shape lies far outside the area for which "
                                + site.system().label()
                                + " is meant. Check its coordinates, or go to the site's position and draw it there."));
        Site changed = NamedShape.store(site, layer, shapes, findings);
        return findings.build(changed, done + " " + NamedShape.describeBoundary(changed));
    }

    private static List<NamedShape> cut(List<NamedShape> areas, Geometry hole) {
        if (areas.stream()
                .allMatch(area -> Shapes.intersection(area.polygon(), hole).isEmpty())) {
            throw new InputException("The hole lies outside the site. Draw it inside an area.");
        }
        List<NamedShape> left = areas.stream()
                .flatMap(area -> NamedShape.parts(area.name(), Shapes.difference(area.polygon(), hole)).stream())
                .toList();
        if (left.isEmpty()) {
            throw new InputException("The hole would take the whole site. Draw it inside an area.");
        }
        return left;
    }
}
