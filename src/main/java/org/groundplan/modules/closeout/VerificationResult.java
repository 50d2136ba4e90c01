package org.groundplan.modules.closeout;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.sampling.acceptance.AcceptOnZero;
import org.groundplan.sampling.acceptance.Verification;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.SampleFrame;
import org.groundplan.site.SampleKeys;

/** What the results of a verification sample allow the team to state. */
record VerificationResult(Arguments arguments, SampleFrame frame, VerificationClaim claim, Outcome.Builder findings) {

    static final Parameter<Integer> FOUND = Parameter.of("found", "Units with an item", Types.integer(0, 1_000_000))
            .help(
                    "The transects or locations in which an item of interest was found, not counting seeded ones. The sample on the site is then kept.")
            .section(FieldResults.SECTION)
            .build();
    static final Parameter<Integer> SURVEYED = Parameter.of(
                    "surveyed", "Units surveyed", Types.integer(1, 1_000_000_000))
            .help("By default, they are those that were planned.")
            .onlyIf(VerificationResult::areGiven)
            .section(FieldResults.SECTION)
            .build();
    static final Parameter<Integer> SEEDED_FOUND = Parameter.of(
                    "seeded-found", "Seeded items found", Types.integer(0, 1_000_000))
            .help("Needed if any were seeded.")
            .onlyIf(arguments -> arguments.has(FOUND))
            .section(FieldResults.SECTION)
            .build();

    static boolean areGiven(Arguments arguments) {
        return arguments.has(FOUND) || arguments.isOn(FieldResults.FROM_DIGS);
    }

    /** The arguments with the results that the digs give for a sample. */
    static Arguments fromDigs(Arguments arguments, Layer sample, Outcome.Builder findings) {
        SampleDigs digs = new SampleDigs(arguments, sample, findings);
        Optional<Points> seeds = arguments.site().data(VerificationClaim.LAYERS.seeds());
        Arguments filled = arguments
                .with(FOUND, digs.uncleanUnits())
                .with(
                        SEEDED_FOUND,
                        digs.seededFound(
                                seeds, sample.metadata().find(SampleKeys.SEEDED).orElse(0)));
        Optional<Integer> checked = digs.checkedUnits().filter(any -> !arguments.has(SURVEYED));
        if (checked.equals(Optional.of(0))) {
            throw FieldResults.FROM_DIGS.invalid(
                    "None of the results that were loaded since the sample was drawn lies in it.");
        }
        findings.count("found", "Units with an item", digs.uncleanUnits());
        return checked.map(count -> filled.with(SURVEYED, count)).orElse(filled);
    }

    /**
     * Gives the verdict on a sample of {@code planned} units with {@code seeded} test items.
     *
     * @param ofSample whether the sample is the one on the site
     */
    Outcome judge(int planned, int seeded, boolean ofSample) {
        LengthUnit unit = arguments.site().unit();
        int surveyed = arguments.find(SURVEYED).orElse(planned);
        int found = arguments.get(FOUND);
        if (surveyed > frame.population()) {
            throw SURVEYED.invalid("There are only " + Numbers.readable(frame.population()) + ".");
        }
        if (found > surveyed) {
            throw FOUND.invalid("That is more than the " + Numbers.readable(surveyed) + " that were surveyed.");
        }
        Verification rule = new Verification(frame.population(), claim.confidence(), claim.clean());
        Verification.Results results = new Verification.Results(surveyed, found, seeded, seededFound(seeded));
        Verification.Verdict verdict = rule.judge(results);
        String seen = (found == 0 ? "None" : Numbers.readable(found)) + " of the " + frame.count(surveyed, unit)
                + " held an item of interest";
        if (verdict == Verification.Verdict.SEED_MISSED) {
            String none = "The crew missed " + Numbers.readable(seeded - results.seededFound()) + " of the "
                    + Numbers.count(seeded, "seeded item")
                    + ", so it may have missed real ones. No statement can be made until the cause is corrected and the sample surveyed again.";
            return outcome(false, none, seen + ". " + none, ofSample);
        }

        String seeds = seeded > 0 ? ", and every seeded item was found" : "";
        if (verdict == Verification.Verdict.PASSED) {
            String statement = claim.statement(frame, unit);
            return outcome(
                    true, statement, seen + seeds + ". The team " + Statements.offered(statement, findings), ofSample);
        }
        double shown = rule.shownClean(results);
        findings.figure("cleanShown", "Share that the results show clean", shown, Quantity.FRACTION);
        String statement = Statements.confident(
                claim.confidence(),
                Statements.cleanShare(shown, frame, unit)
                        + (found == 0 ? "" : ", counting the " + Numbers.readable(found) + " found unclean"));
        String why = verdict == Verification.Verdict.TOO_FEW_SURVEYED
                ? ", but that is too few of them"
                : ", and the plan accepts none";
        return outcome(
                false, statement, seen + why + ". The team " + Statements.offered(statement, findings), ofSample);
    }

    private int seededFound(int seeded) {
        int found = arguments.find(SEEDED_FOUND).orElse(0);
        if ((seeded > 0 && !arguments.has(SEEDED_FOUND)) || found > seeded) {
            throw SEEDED_FOUND.invalid(
                    "The sample has " + Numbers.count(seeded, "seeded item") + ". Say how many of them were found.");
        }
        if (seeded > 0) {
            findings.figure(
                    "recovery",
                    "Detection rate demonstrated",
                    AcceptOnZero.leastRecovery(seeded, found, claim.confidence()),
                    Quantity.FRACTION);
        }
        return found;
    }

    private Outcome outcome(boolean passed, String statement, String sentence, boolean ofSample) {
        if (!passed) {
            findings.doubtful().warn("The clean-up is not verified.");
        }
        return findings.note("verdict", "Verdict", passed ? "pass" : "fail")
                .build(
                        FieldResults.restingOn(
                                VerificationClaim.LAYERS.withVerdict(
                                        arguments.site(), passed ? "Passed" : "Failed", statement, ofSample, findings),
                                VerificationClaim.LAYERS.result(),
                                arguments.isOn(FieldResults.FROM_DIGS) ? List.of(Layers.DIGS) : List.of()),
                        (passed ? "The verification passes. " : "The verification fails. ") + sentence);
    }
}
