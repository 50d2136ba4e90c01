package org.groundplan.site;

import java.util.List;
import org.groundplan.geometry.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Valid polygons or multi-polygons, each with a row of attributes. The geometries must not be changed. */
public record Areas(List<Geometry> shapes, Table attributes) implements LayerData {
    /** No areas. */
    public static final Areas NONE = new Areas(List.of(), Table.blank(0));

    public Areas {
        shapes = List.copyOf(shapes);
        if (shapes.size() != attributes.rows()) {
            throw new IllegalArgumentException("Each area needs one row");
        }
    }

    /** All the ground, with overlaps counted once. */
    public Geometry union() {
        return shapes.size() == 1 ? shapes.get(0) : Shapes.union(shapes);
    }

    /** What an area is called. */
    public String name(int index) {
        return attributes.find("name").map(names -> names.text(index)).orElse("Area " + (index + 1));
    }

    @Override
    public Envelope envelope() {
        Envelope envelope = new Envelope();
        shapes.forEach(shape -> envelope.expandToInclude(shape.getEnvelopeInternal()));
        return envelope;
    }
}
