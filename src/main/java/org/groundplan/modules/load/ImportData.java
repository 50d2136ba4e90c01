package org.groundplan.modules.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Failures;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Swath;
import org.groundplan.site.DigResults;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Variable;

/** Loads what the field work yielded: tracks, covered ground, anomalies, counts, dig results and samples. */
public final class ImportData implements Analysis {
    /** If the files are larger than this in all, a preview shows only their first rows. */
    private static final long LARGEST_PREVIEWED_BYTES = 20_000_000;

    @Override
    public String id() {
        return "import";
    }

    @Override
    public String title() {
        return "Load survey";
    }

    @Override
    public String summary() {
        return "Loads the ground that was surveyed and the anomalies found on it, or counts by segment, dig results or soil samples.";
    }

    @Override
    public String method() {
        return "Tracks are split at breaks and long steps, and clipped to the site. Lost fixes are skipped. Ground that is covered twice"
                + " counts once, and an anomaly far from every track is left out. A dig result is matched to an anomaly by its id, or else by its place. Each laboratory result keeps its unit and its detection limit,"
                + " and only results of one analyte, place and depth are merged.";
    }

    @Override
    public String example() {
        return "range.gplan --cog survey.cog --anomalies survey.anomaly --width 6";
    }

    @Override
    public Place place() {
        return Place.LOAD_SURVEY;
    }

    @Override
    public Effect effect() {
        return Effect.DATA;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ImportParameters.all();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        return run(site, arguments, true, progress);
    }

    /** The step for samples alone leaves the survey's figures out of its result. */
    static Outcome run(Site site, Arguments arguments, boolean countsSurvey, Progress progress) {
        if (isEmpty(arguments)) {
            throw new InputException(
                    "There is nothing to load. Choose tracks (--cog), anomalies (--anomalies), fully covered ground (--coverage), counts (--counts), dig results (--digs) or samples (--samples).");
        }
        Outcome.Builder findings = Outcome.builder();
        return load(site, arguments, new ImportFiles(arguments, findings), countsSurvey, findings, progress);
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return preview(site, arguments, true, progress);
    }

    static Optional<Outcome> preview(Site site, Arguments arguments, boolean countsSurvey, Progress progress) {
        List<ImportFiles.Use> files = ImportFiles.uses(arguments);
        if (isEmpty(arguments)) {
            return Optional.empty();
        }
        Outcome.Builder findings = Outcome.builder();
        ImportFiles sources = new ImportFiles(arguments, findings);
        try {
            files.forEach(file -> sources.show(file, site));
            if (files.stream().mapToLong(use -> use.file().toFile().length()).sum() > LARGEST_PREVIEWED_BYTES) {
                return Optional.of(
                        findings.build(site, "The files are large, so only their first rows have been read."));
            }
            return Optional.of(load(site, arguments, sources, countsSurvey, findings, progress));
        } catch (InputException e) {
            // The rows and the layers are still shown, because they are what the user needs to mend the fault.
            return Optional.of(findings.warn(Failures.describe(e)).doubtful().build(site, ""));
        }
    }

    private static boolean isEmpty(Arguments arguments) {
        return ImportFiles.uses(arguments).isEmpty() && !EvidenceParameters.givesCoverage(arguments);
    }

    private static Outcome load(
            Site given,
            Arguments arguments,
            ImportFiles sources,
            boolean countsSurvey,
            Outcome.Builder findings,
            Progress progress) {
        Site site = sources.adoptSystem(given);
        List<String> sentences = new ArrayList<>();
        SurveyImport survey = new SurveyImport(arguments, sources, findings, progress);
        CoverageImport coverage = new CoverageImport(arguments, sources);
        StandingExclusions exclusions = new StandingExclusions(findings);
        if (arguments.has(ImportParameters.COG)) {
            site = exclusions.acrossTracks(site, survey::addTracks);
        }
        UnaryOperator<Site> addAnomalies = before -> arguments.has(ImportParameters.ANOMALIES)
                ? exclusions.acrossPoints(before, LayerKey.ANOMALIES, survey::addAnomalies)
                : before;
        // Repeated anomalies are told by the covered ground, but without a boundary the anomalies are what outlines the
        // site.
        site = Layers.hasBoundary(site)
                ? addAnomalies.apply(coverage.add(site))
                : coverage.add(addAnomalies.apply(site));
        site = new CountsImport(arguments, sources, progress).add(site);
        List<Swath> transects = Layers.swaths(site, Layers.TRANSECTS);
        if (countsSurvey) {
            findings.count("transects", "Transects", transects.size())
                    .figure("length", "Length", Swath.totalLength(transects), Quantity.LENGTH)
                    .count(
                            "anomalies",
                            "Anomalies",
                            Layers.points(site, Layers.ANOMALIES).size());
        }
        findings.count("samples", "Samples", Layers.points(site, Layers.SAMPLES).size());
        if (Stream.of(ImportParameters.COG, ImportParameters.ANOMALIES, EvidenceParameters.COUNTS)
                        .anyMatch(arguments::has)
                || EvidenceParameters.givesCoverage(arguments)) {
            site = new SurveySummary(sources, progress).report(site, sentences);
            if (arguments.isOn(ImportParameters.REPLACE) || !Need.SURVEY.isMet().test(given)) {
                findings.carry(assumptions -> assumptions.withoutVariogramOf(Variable.ANOMALY_DENSITY));
            }
        }
        site = new DigImport(arguments, sources, progress).add(site, sentences);
        if (site.has(Layers.DIGS)) {
            findings.count("digs", "Dig results", DigResults.of(site).size());
        }
        if (arguments.has(SampleParameters.SAMPLES)) {
            SampleImport samples = new SampleImport(arguments, sources, findings, progress);
            site = exclusions.acrossPoints(site, LayerKey.SAMPLES, whole -> samples.add(whole, sentences));
        }
        exclusions.report(given, site);
        sources.summarise();
        return findings.build(site, String.join(" ", sentences));
    }
}
