package org.groundplan.modules.steering;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;

/** Proposes high-use areas, buffers and low-use ground from the regions and the digs. */
@Internal
public final class Classify implements LiveAnalysis {
    private static final Parameter<Double> BUFFER = Parameter.of(
                    "buffer", "Buffer", NumberType.of(Quantity.LENGTH).atLeast(0))
            .help(
                    "Take it from your own figures for the munitions. By default, it is a quarter of the target's breadth.")
            .remembered()
            .build();

    @Override
    public String id() {
        return "classify";
    }

    @Override
    public String title() {
        return "Classify the ground";
    }

    @Override
    public String summary() {
        return "Proposes high-use areas, their buffers and low-use ground, with a ledger of the evidence for each.";
    }

    @Override
    public String method() {
        return "A region is of high use if its digs found an explosive hazard, three munitions-related items, or"
                + " such items in a third of the holes. It is of low use if five or more digs found none, and otherwise"
                + " unresolved. High-use and unresolved regions get a buffer. All other ground is of low use, which"
                + " means that munitions cannot be ruled out. Only the team can say that there is no evidence of use."
                + " The anomalies in the ledger are those that the survey located.";
    }

    @Override
    public String example() {
        return "range.gplan --buffer 200";
    }

    @Override
    public String action() {
        return "Keep these classes";
    }

    @Override
    public Place place() {
        return Place.INVESTIGATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.REGIONS);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(UseLedger.AREAS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BUFFER);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        double buffer = findings.givenOrProposed(
                arguments,
                BUFFER,
                () -> site.assumptions()
                        .find(AssumptionKeys.TARGET)
                        .map(target -> Numbers.significant(target.minor() / 4, 2))
                        .orElse(site.unit().isMetric() ? 60.0 : 200.0));
        findings.figure("buffer", "Buffer", buffer, Quantity.LENGTH);
        return new UseLedger(site, buffer).report(findings);
    }
}
