package org.groundplan.geostat;

import org.jspecify.annotations.Nullable;

/** Which data an interpolator uses for one place. */
public final class Neighbourhood {
    /** Every point, everywhere. */
    public static final Neighbourhood ALL = new Neighbourhood(Integer.MAX_VALUE);

    private final int count;

    private Neighbourhood(int count) {
        this.count = count;
    }

    /** The nearest so many points, by plain distance. */
    public static Neighbourhood nearest(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A neighbourhood needs a point");
        }
        return new Neighbourhood(count);
    }

    /** The most points that are used. */
    public int count() {
        return count;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Neighbourhood that && count == that.count;
    }

    @Override
    public int hashCode() {
        return count;
    }
}
