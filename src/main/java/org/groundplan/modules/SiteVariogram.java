package org.groundplan.modules;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Progress;
import org.groundplan.geostat.Correlation;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.site.Site;

/** The variogram on which a design rests: typed in, or the site's own. */
public final class SiteVariogram {
    public static final Parameter<VariogramChoice> PARAMETER = Variography.VARIOGRAM.toBuilder()
            .help(
                    "How alike nearby values are. Unless given, it is the one last used on this site, or else a fit to its data.")
            .suggest(site -> lastUsed(site).map(Variogram::toString))
            .build();

    private SiteVariogram() {}

    /** The correlation of the variogram that is given, last used or fitted, which goes into the findings. */
    public static Correlation correlation(Arguments arguments, Outcome.Builder findings, Progress progress) {
        VariogramChoice choice = arguments.get(PARAMETER);
        Variogram variogram = choice.given()
                .or(() -> choice.model().isPresent() ? Optional.empty() : lastUsed(arguments.site()))
                .orElseGet(() -> fitted(arguments, findings, progress));
        findings.resolved(PARAMETER, VariogramChoice.of(variogram)).note("model", "Variogram", variogram.toString());
        return new Correlation(variogram);
    }

    /** The variogram with a sill of the latest step that had one. */
    public static Optional<Variogram> lastUsed(Site site) {
        return site.history().stream()
                .flatMap(step -> step.option(PARAMETER.key()).stream())
                .flatMap(text -> VariogramChoice.TYPE.parse(text, site.unit()).given().stream())
                .filter(variogram -> variogram.totalSill().isPresent())
                .reduce((earlier, later) -> later);
    }

    private static Variogram fitted(Arguments arguments, Outcome.Builder findings, Progress progress) {
        Site site = arguments.site();
        if (!Need.SURVEY_OR_SAMPLES.isMet().test(site)) {
            throw PARAMETER.invalid("There are no data to fit one to, so give its numbers, such as"
                    + " spherical(nugget=0.1,sill=0.9,range=300).");
        }
        Arguments usual = new Arguments(arguments.canonical(PARAMETER), site);
        Outcome.Builder ofFit = Outcome.builder();
        MappedData data = MappedData.of(site, usual, ofFit, progress);
        List<VariogramFit> fits = Variography.of(data, usual, ofFit, progress).fits();
        ofFit.build(site, "").warnings().forEach(findings::warn);
        findings.warn("The variogram was fitted to " + data.count() + " of " + data.name()
                + " with the usual settings. Check it with \"Fit variogram\".");
        return fits.stream()
                .map(VariogramFit::variogram)
                .filter(variogram -> variogram.totalSill().isPresent())
                .findFirst()
                .orElse(fits.get(0).variogram());
    }
}
