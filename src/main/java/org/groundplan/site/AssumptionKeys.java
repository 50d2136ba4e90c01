package org.groundplan.site;

import org.groundplan.geometry.Ellipse;
import org.locationtech.jts.geom.Coordinate;

/**
 * The keys of a site's {@link SiteAssumptions}. Lengths are in the site's unit. Densities and prices by area are per
 * acre or hectare, and prices by length are per mile or kilometre.
 */
public final class AssumptionKeys {
    /** Whether the site was made for soil samples, so that the window offers their steps before there are any. */
    public static final MetadataKey<Boolean> SOIL = MetadataKey.ofFlag("soil");

    /** Where the site is, in its own coordinates. The map opens there while the site has no ground yet. */
    public static final MetadataKey<Coordinate> POSITION = MetadataKey.of(
            "position",
            text -> new Coordinate(
                    Double.parseDouble(text.split(" ", -1)[0]), Double.parseDouble(text.split(" ", -1)[1])),
            at -> at.x + " " + at.y);

    /** The smallest target area that must be found. */
    public static final MetadataKey<Ellipse> TARGET = MetadataKey.of("target", Sizes::parse, Sizes::text);

    /** The density of anomalies at a target's centre, above the background. */
    public static final MetadataKey<Double> TARGET_DENSITY = MetadataKey.ofNumber("target-density");

    /** The density of anomalies on ordinary ground. */
    public static final MetadataKey<Double> BACKGROUND = MetadataKey.ofNumber("background");

    /** The width of ground that the instrument sees. */
    public static final MetadataKey<Double> SWATH_WIDTH = MetadataKey.ofNumber("swath-width");

    /** The column of the samples that is being worked on. */
    public static final MetadataKey<String> ANALYTE = MetadataKey.ofText("analyte");

    /** The confidence of bounds and statements, between 0 and 1. */
    public static final MetadataKey<Double> CONFIDENCE = MetadataKey.ofNumber("confidence");

    /** The label that follows a sum of money, such as "USD". */
    public static final MetadataKey<String> CURRENCY = MetadataKey.ofText("currency");

    /** The price of a mile or kilometre of transect. */
    public static final MetadataKey<Double> PRICE_BY_LENGTH = MetadataKey.ofNumber("price-by-length");

    /** The price of an acre or hectare of swath. */
    public static final MetadataKey<Double> PRICE_BY_AREA = MetadataKey.ofNumber("price-by-area");

    /** The price of going from one line to the next. */
    public static final MetadataKey<Double> PRICE_OF_TURN = MetadataKey.ofNumber("price-of-turn");

    /** The price of each field day that is begun. */
    public static final MetadataKey<Double> PRICE_OF_DAY = MetadataKey.ofNumber("price-of-day");

    /** The cost that does not depend on the plan, such as that of mobilisation. */
    public static final MetadataKey<Double> FIXED_COST = MetadataKey.ofNumber("fixed-cost");

    /** How far the crew gets in a field day. */
    public static final MetadataKey<Double> DAY_LENGTH = MetadataKey.ofNumber("day-length");

    /** The price of one short transect or dig. */
    public static final MetadataKey<Double> PRICE_OF_UNIT = MetadataKey.ofNumber("price-of-unit");

    /** The price of taking and analysing one sample. */
    public static final MetadataKey<Double> PRICE_OF_SAMPLE = MetadataKey.ofNumber("price-of-sample");

    /** The price of cleaning up an acre or hectare of one layer of ground. */
    public static final MetadataKey<Double> PRICE_OF_CLEAN_UP = MetadataKey.ofNumber("price-of-clean-up");

    /** The variogram that designs rest on unless they are given another. See {@link SiteAssumptions#carrying(VariogramOf, boolean)}. */
    public static final MetadataKey<VariogramOf> DESIGN_VARIOGRAM = variogram("design-variogram");

    private AssumptionKeys() {}

    /** The key of a variable's unit, such as "mg/kg". */
    public static MetadataKey<String> unitOf(Variable variable) {
        return MetadataKey.ofText("unit of " + variable.text());
    }

    /** The key of a variable's threshold, above which ground needs work. */
    public static MetadataKey<Double> thresholdOf(Variable variable) {
        return MetadataKey.ofNumber("threshold of " + variable.text());
    }

    /** The key of whether a variable is modelled by its logarithms. */
    public static MetadataKey<Boolean> logarithmsOf(Variable variable) {
        return MetadataKey.ofFlag("logarithms of " + variable.text());
    }

    /** The key of the offset that is added to a variable before its logarithm is taken. */
    public static MetadataKey<Double> logOffsetOf(Variable variable) {
        return MetadataKey.ofNumber("log-offset of " + variable.text());
    }

    /**
     * The key of the loss from needlessly remediating an acre or hectare whose value is one unit under the threshold.
     */
    public static MetadataKey<Double> needlessCostOf(Variable variable) {
        return MetadataKey.ofNumber("needless-cost of " + variable.text());
    }

    /**
     * The key of the ratio of two losses: that of leaving ground that is one unit over the threshold, to that of
     * {@link #needlessCostOf}.
     */
    public static MetadataKey<Double> lossRatioOf(Variable variable) {
        return MetadataKey.ofNumber("loss-ratio of " + variable.text());
    }

    /** The key of the latest variogram with a sill that was used for a variable's values or their logarithms. */
    public static MetadataKey<VariogramOf> variogramOf(Variable variable) {
        return variogram("variogram of " + variable.text());
    }

    private static MetadataKey<VariogramOf> variogram(String id) {
        return MetadataKey.of(id, VariogramOf::parse, VariogramOf::text);
    }
}
