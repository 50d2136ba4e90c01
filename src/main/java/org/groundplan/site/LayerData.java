package org.groundplan.site;

import org.locationtech.jts.geom.Envelope;

/** What a layer holds. Coordinates are in the site's system; areas and densities are in its acres or hectares. */
public sealed interface LayerData permits Backdrop, Surface, Areas, Tracks, Points, Table {
    /** A row for each feature. */
    Table attributes();

    /** Where it lies. Null, in JTS's sense, if that is nowhere. */
    Envelope envelope();
}
