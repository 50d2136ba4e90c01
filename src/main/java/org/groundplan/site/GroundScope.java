package org.groundplan.site;

import org.groundplan.geometry.Shapes;
import org.locationtech.jts.geom.Geometry;

/** Which part of a site with nuisance areas is analysed. */
public enum GroundScope {
    WITHOUT_NUISANCE("Without roads and other nuisance areas"),
    NUISANCE_ONLY("The nuisance areas alone"),
    EVERYTHING("The whole site");

    private final String label;

    GroundScope(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /**
     * The ground of a site in this scope, which may be empty. A site with no nuisance areas gives its whole extent in
     * every scope.
     */
    public Geometry on(Site site) {
        Geometry extent = Layers.extent(site);
        Geometry nuisance = Layers.areas(site, Layers.NUISANCE).union();
        if (this == EVERYTHING || nuisance.isEmpty()) {
            return extent;
        }
        return this == NUISANCE_ONLY ? Shapes.intersection(extent, nuisance) : Shapes.difference(extent, nuisance);
    }
}
