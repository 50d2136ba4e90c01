package org.groundplan.modules.load;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.site.Site;

/** The part of {@link ImportData} that loads soil samples, as a step of its own. */
@Internal
public final class ImportSamples implements Analysis {
    private static final List<String> MAIN = Stream.of(
                    SampleParameters.SAMPLES, SampleParameters.VALUE, SampleParameters.UNIT)
            .map(Parameter::key)
            .toList();

    @Override
    public String id() {
        return "import-samples";
    }

    @Override
    public String title() {
        return "Load results";
    }

    @Override
    public String summary() {
        return "Loads a laboratory's results, with a column or a row for each analyte.";
    }

    @Override
    public String example() {
        return "works.gplan --samples results.csv --value lead";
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
        return ImportParameters.ofSamples().stream()
                .<Parameter<?>>map(each ->
                        MAIN.contains(each.key()) ? each.toBuilder().section("").build() : each)
                .map(each -> each.key().equals(SampleParameters.SAMPLES.key())
                        ? each.toBuilder().label("Table of results").required().build()
                        : each)
                .toList();
    }

    @Override
    public String method() {
        return "Each laboratory result keeps its unit, limit and qualifiers, and only results of one analyte, place and depth are merged.";
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        return ImportData.run(site, arguments, false, progress);
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return ImportData.preview(site, arguments, false, progress);
    }
}
