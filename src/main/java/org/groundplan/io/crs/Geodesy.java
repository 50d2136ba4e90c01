package org.groundplan.io.crs;

import java.io.IOException;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.measure.IncommensurableException;
import javax.measure.Unit;
import javax.sql.DataSource;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.io.wkt.Warnings;
import org.apache.sis.measure.Units;
import org.apache.sis.metadata.iso.citation.Citations;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.cs.CoordinateSystems;
import org.apache.sis.referencing.operation.transform.DefaultMathTransformFactory;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.apache.sis.setup.InstallationResources;
import org.apache.sis.util.Version;
import org.groundplan.core.InputException;
import org.opengis.metadata.Identifier;
import org.opengis.parameter.ParameterNotFoundException;
import org.opengis.parameter.ParameterValue;
import org.opengis.parameter.ParameterValueGroup;
import org.opengis.referencing.NoSuchAuthorityCodeException;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.operation.Conversion;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.OperationMethod;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * The only class that touches Apache SIS, which takes seconds to start and so is asked only when the {@link EpsgCache} lacks the answer. SIS
 * gives the definitions and the projections; {@link DatumShifts} changes the datum.
 */
final class Geodesy {
    /** A strong reference to the logger, without which it could be garbage-collected and lose its level. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    /** EPSG's codes of two methods. */
    private static final int CASSINI = 9806;

    private static final int HOTINE_FROM_CENTRE = 9815;

    static {
        SIS_LOG.setLevel(Level.OFF);
    }

    private Geodesy() {}

    /**
     * The horizontal part of the system with an EPSG code, as version 1 well-known text.
     *
     * @throws InputException if there is no such system, or it cannot be used
     */
    static String wkt(int code) {
        List<String> text = EpsgCache.ofUser().get("The text of EPSG:" + code, () -> List.of(formatted(code)));
        return withUsualNames(text.get(0));
    }

    /** The version of SIS, with which the dataset comes. */
    static String version() {
        return Version.SIS.toString();
    }

    private static String formatted(int code) {
        try {
            WKTFormat format = new WKTFormat();
            format.setConvention(Convention.WKT1);
            format.setIndentation(WKTFormat.SINGLE_LINE);
            return format.format(horizontal(CRS.forCode("EPSG:" + EpsgDataset.horizontalPart(code))));
        } catch (NoSuchAuthorityCodeException e) {
            throw new InputException("There is no coordinate system EPSG:" + code + ".", e);
        } catch (FactoryException e) {
            throw new InputException("EPSG:" + code + " cannot be used: " + reason(e) + ".", e);
        }
    }

    /**
     * The projection of the system with an EPSG code.
     *
     * @throws InputException if it cannot be used
     */
    static Projection projection(int code, String label) {
        return kept("The projection of EPSG:" + code, () -> resolve(code, label));
    }

    static ResolvedProjection resolve(int code, String label) {
        try {
            return resolve(CRS.forCode("EPSG:" + code));
        } catch (FactoryException | TransformException | IncommensurableException | IllegalArgumentException e) {
            throw new InputException(label + " cannot be used: " + reason(e) + ".", e);
        }
    }

    /**
     * The projection that a well-known text defines.
     *
     * @throws InputException if it cannot be used
     */
    static Projection projection(String wkt, String label) {
        return kept("The projection of " + wkt, () -> resolve(wkt, label));
    }

    private static Projection kept(String question, Supplier<ResolvedProjection> resolver) {
        EpsgCache cache = EpsgCache.ofUser();
        return cache.find(question)
                .flatMap(ResolvedProjection::parse)
                .orElseGet(() -> {
                    ResolvedProjection resolved = resolver.get();
                    resolved.texts().ifPresent(texts -> cache.keep(question, texts));
                    return resolved;
                })
                .projection();
    }

    private static ResolvedProjection resolve(String wkt, String label) {
        try {
            WKTFormat format = new WKTFormat();
            Object parsed = format.parseObject(wkt);
            // SIS only warns of a parameter that it does not know, and goes on without it.
            Warnings warnings = format.getWarnings();
            for (Exception warning : warnings == null ? Set.<Exception>of() : warnings.getExceptions()) {
                if (warning instanceof ParameterNotFoundException unknown) {
                    throw new FactoryException("its parameter " + unknown.getParameterName() + " is not supported");
                }
            }
            return resolve((CoordinateReferenceSystem) parsed);
        } catch (ParseException
                | FactoryException
                | TransformException
                | IncommensurableException
                | IllegalArgumentException e) {
            throw UnsupportedSystems.refusal(label, reason(e));
        }
    }

    /** The arithmetic that a text defines, which needs no dataset. */
    static MathTransform transform(String wkt) throws FactoryException {
        return DefaultMathTransformFactory.provider().createFromWKT(wkt);
    }

    /** The embedded database of the EPSG dataset. */
    static DataSource dataset() throws IOException {
        for (InstallationResources resources :
                ServiceLoader.load(InstallationResources.class, Geodesy.class.getClassLoader())) {
            if (resources.getAuthorities().contains("Embedded")
                    && resources.getResource("Embedded", 0) instanceof DataSource source) {
                return source;
            }
        }
        throw new IOException("It is not installed");
    }

    /** GDAL and ArcGIS know three of EPSG's methods only by other names. */
    private static String withUsualNames(String wkt) {
        String pole = wkt.contains("\"standard_parallel_1\", -") ? "South" : "North";
        return wkt.replace("\"Oblique_Mercator\"", "\"Hotine_Oblique_Mercator_Azimuth_Center\"")
                .replace("\"Polar Stereographic (variant B)\"", "\"Stereographic_" + pole + "_Pole\"")
                .replace("\"Lambert Conic Conformal (2SP Michigan)\"", "\"Lambert_Conformal_Conic\"")
                .replace("\"Ellipsoid scaling factor\"", "\"scale_factor\"");
    }

    private static ResolvedProjection resolve(CoordinateReferenceSystem system)
            throws FactoryException, TransformException, IncommensurableException {
        SingleCRS loaded = horizontal(system);
        GeographicCRS base = loaded instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) loaded;
        AbstractCRS degrees = AbstractCRS.castOrCopy(base).forConvention(AxesConvention.NORMALIZED);
        // Files have east first, whatever order the definition states.
        AbstractCRS asInFiles = AbstractCRS.castOrCopy(loaded).forConvention(AxesConvention.RIGHT_HANDED);
        MathTransform toBase = MathTransforms.linear(
                CoordinateSystems.swapAndScaleAxes(asInFiles.getCoordinateSystem(), loaded.getCoordinateSystem()));
        if (loaded instanceof ProjectedCRS projected) {
            toBase = MathTransforms.concatenate(
                    toBase, projected.getConversionFromBase().getMathTransform().inverse());
        }
        MathTransform normalise = MathTransforms.linear(
                CoordinateSystems.swapAndScaleAxes(base.getCoordinateSystem(), degrees.getCoordinateSystem()));
        MathTransform toDegrees = MathTransforms.concatenate(toBase, normalise);
        MathTransform fromDegrees = toDegrees.inverse();
        double primeMeridian = CRS.getGreenwichLongitude(base);
        Corrections corrections = loaded instanceof ProjectedCRS projected
                ? corrections(
                        ResolvedProjection.plain(toDegrees, fromDegrees),
                        projected.getConversionFromBase(),
                        primeMeridian)
                : new Corrections(Double.NaN, false, 0, primeMeridian);
        return new ResolvedProjection(toDegrees, fromDegrees, corrections);
    }

    private static Corrections corrections(Projection plain, Conversion conversion, double primeMeridian)
            throws FactoryException {
        OperationMethod method = conversion.getMethod();
        Identifier identifier = IdentifiedObjects.getIdentifier(method, Citations.EPSG);
        int code = identifier == null ? 0 : Integer.parseInt(identifier.getCode());
        if (!UnsupportedSystems.supportsMethod(method.getName().getCode(), code)) {
            throw new FactoryException("its projection, " + method.getName().getCode() + ", is not supported");
        }
        ParameterValueGroup parameters = conversion.getParameterValues();
        double meridian = parameters.values().stream()
                .filter(value -> value.getDescriptor().getName().getCode().matches("Longitude of .*|Central_Meridian"))
                .mapToDouble(value -> ((ParameterValue<?>) value).doubleValue(Units.DEGREE))
                .findFirst()
                .orElse(0);
        double longitudeError = 0;
        if (code == HOTINE_FROM_CENTRE) {
            // With an azimuth of 90°, SIS takes the arcsine of a rounded 1, and so shifts all longitudes by up to 10⁻⁸.
            double[] centre = {
                parameters.parameter("Easting at projection centre").doubleValue(Units.METRE),
                parameters.parameter("Northing at projection centre").doubleValue(Units.METRE)
            };
            Unit<?> unit =
                    conversion.getTargetCRS().getCoordinateSystem().getAxis(0).getUnit();
            Arrays.setAll(centre, axis -> centre[axis] / Units.toStandardUnit(unit));
            plain.around(meridian).toDegrees().accept(centre);
            longitudeError = Math.IEEEremainder(meridian - centre[0], 360);
        }
        // The series for the inverse of Cassini's projection is centimetres out at 150 km from the meridian.
        return new Corrections(meridian, code == CASSINI, longitudeError, primeMeridian);
    }

    private static String reason(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        return message.contains("No operation method")
                ? "its kind of projection is not supported"
                : message.lines().findFirst().orElse("").replaceFirst("\\.$", "");
    }

    private static SingleCRS horizontal(CoordinateReferenceSystem system) throws FactoryException {
        SingleCRS horizontal = CRS.getHorizontalComponent(system);
        if (!(horizontal instanceof ProjectedCRS || horizontal instanceof GeographicCRS)) {
            throw new FactoryException("it is neither a projected nor a geographic system");
        }
        return horizontal;
    }
}
