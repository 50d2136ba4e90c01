package org.groundplan.io.crs;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What is done around a projection of Apache SIS, to count longitudes from Greenwich and to remove the errors that the
 * comparison with PROJ has shown. Angles are in degrees.
 *
 * @param centralMeridian NaN for a geographic system
 * @param refined whether the way to degrees needs a second step
 * @param longitudeError what must be added to the longitudes that it gives
 */
record Corrections(double centralMeridian, boolean refined, double longitudeError, double primeMeridian) {
    static Corrections parse(List<String> texts) {
        double[] numbers = texts.stream().mapToDouble(Double::parseDouble).toArray();
        return new Corrections(numbers[0], numbers[1] == 1, numbers[2], numbers[3]);
    }

    List<String> texts() {
        return DoubleStream.of(centralMeridian, refined ? 1 : 0, longitudeError, primeMeridian)
                .mapToObj(Double::toString)
                .toList();
    }

    Projection appliedTo(Projection plain) {
        Projection exact = refined ? plain.refined() : plain;
        Projection wrapped = Double.isNaN(centralMeridian) ? exact : exact.around(centralMeridian);
        return wrapped.onMeridian(longitudeError).onMeridian(primeMeridian);
    }
}
