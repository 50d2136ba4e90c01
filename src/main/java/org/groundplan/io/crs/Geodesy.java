package org.groundplan.io.crs;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.sis.geometry.GeneralEnvelope;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.site.CoordinateSystem;
import org.locationtech.jts.geom.Envelope;
import org.opengis.referencing.NoSuchAuthorityCodeException;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** The only class that touches Apache SIS, which takes seconds to start and so is loaded only when it is needed. */
final class Geodesy {
    /** Held so that its level is not collected with it. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    static {
        SIS_LOG.setLevel(Level.OFF);
    }

    private Geodesy() {}

    /** The horizontal part of the system with an EPSG code, as version 1 well-known text. */
    static String wkt(int code) {
        try {
            WKTFormat format = new WKTFormat();
            format.setConvention(Convention.WKT1);
            format.setIndentation(WKTFormat.SINGLE_LINE);
            return format.format(horizontal(CRS.forCode("EPSG:" + code)));
        } catch (NoSuchAuthorityCodeException e) {
            throw new InputException("There is no coordinate system EPSG:" + code + ".", e);
        } catch (FactoryException e) {
            throw new InputException("EPSG:" + code + " cannot be used: " + e.getMessage(), e);
        }
    }

    static Transform transform(Crs source, Crs target, Envelope area) {
        String which =
                "from " + source.system().label() + " to " + target.system().label();
        try {
            CoordinateReferenceSystem from = load(source.system());
            CoordinateReferenceSystem to = load(target.system());
            DefaultGeographicBoundingBox region = new DefaultGeographicBoundingBox();
            GeneralEnvelope box = new GeneralEnvelope(from);
            box.setEnvelope(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
            region.setBounds(box);
            CoordinateOperation operation = CRS.findOperation(from, to, region);
            MathTransform math = operation.getMathTransform();
            return new Transform(xy -> apply(math, xy, which), accuracy(operation));
        } catch (FactoryException | TransformException | IllegalArgumentException e) {
            throw new InputException("Coordinates cannot be converted " + which + ": " + e.getMessage(), e);
        }
    }

    private static String accuracy(CoordinateOperation operation) {
        double metres = CRS.getLinearAccuracy(operation);
        return metres > 0 ? "The change of datum is good to about " + Numbers.readable(metres) + " m." : "";
    }

    private static void apply(MathTransform math, double[] xy, String which) {
        try {
            math.transform(xy, 0, xy, 0, xy.length / 2);
        } catch (TransformException e) {
            throw new InputException("Some coordinates cannot be converted " + which + ": " + e.getMessage(), e);
        }
    }

    /** The system with its axes as files have them: east, then north. */
    private static CoordinateReferenceSystem load(CoordinateSystem system) throws FactoryException {
        CoordinateReferenceSystem loaded =
                system.epsg() == 0 ? CRS.fromWKT(system.wkt()) : CRS.forCode("EPSG:" + system.epsg());
        return AbstractCRS.castOrCopy(horizontal(loaded)).forConvention(AxesConvention.RIGHT_HANDED);
    }

    private static SingleCRS horizontal(CoordinateReferenceSystem system) throws FactoryException {
        SingleCRS horizontal = CRS.getHorizontalComponent(system);
        if (horizontal == null) {
            throw new FactoryException("it is neither a projected nor a geographic system.");
        }
        return horizontal;
    }
}
