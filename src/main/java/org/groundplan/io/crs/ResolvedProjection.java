package org.groundplan.io.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** A projection as bare arithmetic, which can be written as text and built again without the EPSG dataset. */
record ResolvedProjection(MathTransform toDegrees, MathTransform fromDegrees, Corrections corrections) {
    /** A projection that was built from text is compared with its original at these latitudes. */
    private static final double[] TRIAL_LATITUDES = {-79.3, -41.7, -12.1, 8.9, 37.3, 52.7, 77.9};

    /** Builds one from {@link #texts}; empty if they cannot be read. */
    static Optional<ResolvedProjection> parse(List<String> texts) {
        try {

            return Optional.of(new ResolvedProjection(
                    Geodesy.transform(texts.get(0)),
                    Geodesy.transform(texts.get(1)),
                    Corrections.parse(texts.subList(2, texts.size()))));
        } catch (FactoryException unreadable) {
            return Optional.empty();
        }
    }

    /** The texts that define it; empty unless what is built from them gives the same coordinates to the last bit. */
    Optional<List<String>> texts() {
        List<String> texts = new ArrayList<>();
        try {
            texts.add(toDegrees.toWKT());
            texts.add(fromDegrees.toWKT());
        } catch (UnsupportedOperationException hasNoText) {
            return Optional.empty();
        }
        texts.addAll(corrections.texts());
        return parse(texts).filter(this::agreesWith).map(same -> texts);
    }

    Projection projection() {
        return corrections.appliedTo(plain(toDegrees, fromDegrees));
    }

    /** The projection without any corrections. */
    static Projection plain(MathTransform toDegrees, MathTransform fromDegrees) {
        return new Projection(xy -> apply(toDegrees, xy), xy -> apply(fromDegrees, xy));
    }

    private boolean agreesWith(ResolvedProjection other) {
        double longitude = Double.isNaN(corrections.centralMeridian()) ? 11.3 : corrections.centralMeridian() + 1.3;
        boolean anyConverts = false;
        for (double latitude : TRIAL_LATITUDES) {
            double[] own = {longitude, latitude};
            double[] others = own.clone();
            apply(fromDegrees, own);
            apply(other.fromDegrees, others);
            boolean sameThere = Arrays.equals(own, others);
            apply(toDegrees, own);
            apply(other.toDegrees, others);
            if (!sameThere || !Arrays.equals(own, others)) {
                return false;
            }
            anyConverts |= Double.isFinite(own[0]);
        }
        return anyConverts;
    }

    private static void apply(MathTransform math, double[] xy) {
        try {
            math.transform(xy, 0, xy, 0, xy.length / 2);
        } catch (TransformException outsideItsDomain) {
            Arrays.fill(xy, Double.NaN);
        }
    }
}
