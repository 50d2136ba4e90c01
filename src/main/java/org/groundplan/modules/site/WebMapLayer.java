package org.groundplan.modules.site;

import org.groundplan.analysis.Outcome;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Warp;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.tiles.TileProvider;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Style;
import org.groundplan.site.WebMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Makes the layer of a site's web map. */
final class WebMapLayer {
    static final String NAME = "tiles";

    /** The least distance around the site for which tiles are shown, in metres. */
    private static final double LEAST_SURROUNDINGS = 5000;

    private WebMapLayer() {}

    /** The box of the site's ground or, while it has none, of its position; null if it has neither. */
    static Envelope ground(Site site) {
        Envelope ground = Layers.extent(site).getEnvelopeInternal();
        return ground.isNull()
                ? site.assumptions()
                        .find(AssumptionKeys.POSITION)
                        .map(Envelope::new)
                        .orElse(ground)
                : ground;
    }

    static void requirePlace(Site site) {
        if (site.system().isLocal()) {
            throw new InputException(
                    "The site is on a local grid, which is tied to no place on earth, so a web map cannot be laid under it. Use Place the site first (groundplan place).");
        }
    }

    /** The site with a provider's tiles around some ground. */
    static Outcome added(Site site, TileProvider provider, Envelope around, Outcome.Builder findings) {
        requirePlace(site);
        Envelope ground = around.copy();
        ground.expandBy(Math.max(LEAST_SURROUNDINGS / site.unit().metres(), ground.getDiameter() / 2));
        Transform toDegrees = Transform.between(Crs.of(site), Crs.WGS84, ground);
        toDegrees.passNote(findings::warn);
        Locations lattice = Warp.lattice(ground);
        WebMap map = new WebMap(
                provider.address(),
                provider.credit(),
                provider.deepest(),
                Warp.quadratic(lattice, mercator(toDegrees.apply(lattice))).orElseThrow(),
                ground);
        if (map.address().contains("?")) {
            findings.warn(
                    "The address is kept in the site file and printed in its report, with any key that is in it.");
        }
        return findings.build(
                site.with(Layer.of(NAME, provider.title(), map, Hue.GREY)
                        .withStyle(Style.of(Hue.GREY).withOpacity(AddImage.OPACITY))),
                "Laid the tiles of " + map.host() + " under the site.");
    }

    /** Web Mercator coordinates as fractions of the world. Longitudes go on past 180°, so that a site may lie across that meridian. */
    private static Locations mercator(Locations degrees) {
        return degrees.mapped(at -> new Coordinate(
                0.5 + (degrees.x(0) + Math.IEEEremainder(at.x - degrees.x(0), 360)) / 360,
                0.5 - Math.log(Math.tan(Math.PI / 4 + Math.toRadians(at.y) / 2)) / (2 * Math.PI)));
    }
}
