package org.groundplan.modules.common.geostatistics;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.geostat.Correlation;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.site.Analytes;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Site;
import org.groundplan.site.ValueTransform;
import org.groundplan.site.Variable;
import org.groundplan.site.VariogramOf;

/**
 * The variogram on which a design rests. Unless it is typed in, it is the latest that was used for the survey or for the
 * samples' primary analyte, or else a new fit. That of an indicator, or of another analyte, is never taken unasked.
 */
@Internal
public final class DesignVariogram {
    public static final Parameter<VariogramRequest> PARAMETER = Parameter.of(
                    "variogram", "Variogram", Types.sampled(VariogramRequest.TYPE, "The site's own"))
            .help(
                    "The model of how values differ with distance. Unless given, it is the one last used for the survey or the analyte, or else a fit to them.")
            .byDefault("auto")
            .build();
    public static final Parameter<String> ANALYTE = MapInput.VALUE.toBuilder()
            .help("Whose variogram it is. By default, it is the analyte that was chosen when the samples were loaded.")
            .build();

    private DesignVariogram() {}

    /**
     * The correlation of the variogram that the arguments choose. The findings say which variogram it is, and of which
     * variable.
     *
     * @throws InputException if none is known and none can be fitted, or it has no sill
     */
    public static Correlation correlation(Arguments arguments, Outcome.Builder findings, Progress progress) {
        VariogramRequest request = arguments.get(PARAMETER);
        Optional<VariogramOf> known = known(arguments);
        VariogramOf used = request.given()
                .map(typed -> known.filter(own -> own.variogram().equals(typed))
                        .orElse(new VariogramOf(
                                typed,
                                MapInput.variable(arguments).filter(any -> arguments.has(ANALYTE)),
                                ValueTransform.NONE)))
                .or(() -> known.filter(any -> request.model().isEmpty()))
                .orElseGet(() -> fitted(arguments, findings, progress));
        boolean secondary = used.variable()
                .filter(Variable::isAnalyte)
                .filter(analyte -> !Analytes.primary(arguments.site()).equals(Optional.of(analyte)))
                .isPresent();
        findings.resolved(PARAMETER, VariogramRequest.of(used.variogram()))
                .note("model", "Variogram", used.variogram().toString())
                .note("variogramOf", "Variogram of", used.subject())
                .carry(assumptions -> assumptions.carrying(used, !secondary));
        return new Correlation(used.variogram());
    }

    /** The variogram that a design would take on a site by default; empty if one would have to be fitted. */
    public static Optional<Variogram> known(Site site) {
        return known(new Arguments(List.of(), site)).map(VariogramOf::variogram);
    }

    private static Optional<VariogramOf> known(Arguments arguments) {
        Site site = arguments.site();
        Optional<Variable> wanted = MapInput.variable(arguments);
        boolean usual = !arguments.has(ANALYTE) || wanted.equals(Analytes.primary(site));
        Predicate<VariogramOf> suits = latest -> latest.variable()
                .map(own -> wanted.equals(Optional.of(own)) || (!own.isAnalyte() && !arguments.has(ANALYTE)))
                .orElse(usual);
        return site.assumptions()
                .find(AssumptionKeys.DESIGN_VARIOGRAM)
                .filter(suits)
                .or(() -> wanted.map(AssumptionKeys::variogramOf).flatMap(site.assumptions()::find));
    }

    private static VariogramOf fitted(Arguments arguments, Outcome.Builder findings, Progress progress) {
        Site site = arguments.site();
        if (!Need.SURVEY_OR_SAMPLES.isMet().test(site)) {
            throw PARAMETER.invalid("There are no data to fit one to, so give its numbers, such as"
                    + " spherical(nugget=0.1,sill=0.9,range=300).");
        }
        Arguments usual = new Arguments(
                Stream.concat(arguments.canonical(PARAMETER).stream(), arguments.canonical(ANALYTE).stream())
                        .toList(),
                site);
        Outcome.Builder ofFit = Outcome.builder();
        MapInput data = MapInput.of(site, usual, ofFit, progress);
        List<VariogramFit> fits =
                VariogramAnalysis.of(data, usual, ofFit, progress).fits();
        ofFit.build(site, "").warnings().forEach(findings::warn);
        findings.warn("The variogram was fitted to " + data.count() + " of " + data.name()
                + " with the usual settings. Check it with \"Fit variogram\".");
        Variogram best = fits.stream()
                .map(VariogramFit::variogram)
                .filter(variogram -> variogram.totalSill().isPresent())
                .findFirst()
                .orElse(fits.get(0).variogram());
        return new VariogramOf(best, Optional.of(data.variable()), data.transform());
    }
}
