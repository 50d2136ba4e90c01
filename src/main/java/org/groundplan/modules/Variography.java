package org.groundplan.modules;

import java.util.List;
import java.util.Map;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Progress;
import org.groundplan.geostat.EmpiricalVariogram;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.modules.common.geostatistics.VariogramAnalysis;
import org.groundplan.site.Table;

/**
 * Kept for plug-ins built against version 0.1.
 *
 * @deprecated It is no part of the plug-in interface, and forwards to {@link VariogramAnalysis}.
 */
@Deprecated
public record Variography(
        EmpiricalVariogram empirical,
        Variogram variogram,
        List<VariogramFit> fits,
        Map<Double, EmpiricalVariogram> directional) {
    public static final Parameter<VariogramChoice> VARIOGRAM =
            VariogramChoice.legacyParameter(VariogramAnalysis.VARIOGRAM);
    public static final Parameter<Double> LAG = VariogramAnalysis.LAG;
    public static final Parameter<Integer> LAGS = VariogramAnalysis.LAGS;
    public static final Parameter<Boolean> ANISOTROPY = VariogramAnalysis.ANISOTROPY;
    public static final Parameter<Double> DIRECTIONS = VariogramAnalysis.DIRECTIONS;
    public static final Parameter<Double> TOLERANCE = VariogramAnalysis.TOLERANCE;
    public static final List<Parameter<?>> ESTIMATION = VariogramAnalysis.ESTIMATION;

    public static Variography of(MappedData data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        VariogramAnalysis made = VariogramAnalysis.of(data.current(), arguments, findings, progress);
        return new Variography(made.empirical(), made.variogram(), made.fits(), made.directional());
    }

    public Table directionalBins(MappedData data) {
        return current().directionalBins(data.current(), "Semivariance");
    }

    public Table bins(MappedData data) {
        return current().bins(data.current(), "Semivariance");
    }

    private VariogramAnalysis current() {
        return new VariogramAnalysis(empirical, variogram, fits, directional);
    }
}
