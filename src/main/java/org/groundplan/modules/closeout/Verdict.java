package org.groundplan.modules.closeout;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.sampling.acceptance.AcceptOnZero;
import org.groundplan.sampling.acceptance.CountModel;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;

/** What the results of a verification sample allow the team to state. */
record Verdict(Arguments arguments, Frame frame, Claim claim, Outcome.Builder findings) {
    private static final String AFTER = "After the survey";

    static final Parameter<Integer> FOUND = Parameter.of("found", "Units with an item", Types.integer(0, 1_000_000))
            .help(
                    "The transects or locations in which an item of interest was found, not counting seeded ones. The sample on the site is then kept.")
            .section(AFTER)
            .build();
    static final Parameter<Integer> SURVEYED = Parameter.of(
                    "surveyed", "Units surveyed", Types.integer(1, 1_000_000_000))
            .help("Left out, they are those that were planned.")
            .onlyIf(arguments -> arguments.has(FOUND))
            .section(AFTER)
            .build();
    static final Parameter<Integer> SEEDED_FOUND = Parameter.of(
                    "seeded-found", "Seeded items found", Types.integer(0, 1_000_000))
            .help("Needed if any were seeded.")
            .onlyIf(arguments -> arguments.has(FOUND))
            .section(AFTER)
            .build();

    /** Judges a sample that was planned with so many units and seeded items. */
    Outcome judge(int planned, int seeded, List<String> sources) {
        LengthUnit unit = arguments.site().unit();
        int surveyed = arguments.find(SURVEYED).orElse(planned);
        int found = arguments.get(FOUND);
        if (surveyed > frame.population()) {
            throw SURVEYED.invalid("There are only " + Numbers.readable(frame.population()) + ".");
        }
        if (found > surveyed) {
            throw FOUND.invalid("That is more than the " + Numbers.readable(surveyed) + " that were surveyed.");
        }
        int missed = missedSeeds(seeded);
        String seen = (found == 0 ? "None" : Numbers.readable(found)) + " of the " + frame.count(surveyed, unit)
                + " held an item of interest";
        if (missed > 0) {
            String none =
                    "The crew missed " + Numbers.readable(missed) + " of the " + Numbers.count(seeded, "seeded item")
                            + ", so it may have missed real ones. No statement can be made until the cause is mended and the sample surveyed again.";
            return outcome(false, none, seen + ". " + none, sources);
        }
        AcceptOnZero rule = new AcceptOnZero(frame.population());
        boolean passed =
                found == 0 && CountModel.reaches(rule.exactConfidence(surveyed, claim.clean()), claim.confidence());
        String seeds = seeded > 0 ? ", and every seeded item was found" : "";
        if (passed) {
            String statement = claim.statement(frame, unit);
            return outcome(
                    true, statement, seen + seeds + ". The team " + Statements.offered(statement, findings), sources);
        }
        double shown = rule.exactClean(surveyed, found, claim.confidence());
        findings.figure("cleanShown", "Share that the results show clean", shown, Quantity.FRACTION);
        String statement = Statements.confident(
                claim.confidence(),
                Statements.cleanShare(shown, frame, unit)
                        + (found == 0 ? "" : ", counting the " + Numbers.readable(found) + " found unclean"));
        String why = found == 0 ? ", but that is too few of them" : ", and the plan accepts none";
        return outcome(false, statement, seen + why + ". The team " + Statements.offered(statement, findings), sources);
    }

    private int missedSeeds(int seeded) {
        int found = arguments.find(SEEDED_FOUND).orElse(0);
        if ((seeded > 0 && !arguments.has(SEEDED_FOUND)) || found > seeded) {
            throw SEEDED_FOUND.invalid(
                    "The sample has " + Numbers.count(seeded, "seeded item") + ". Say how many of them were found.");
        }
        if (seeded > 0) {
            findings.figure(
                    "recovery",
                    "Least chance of finding an item",
                    AcceptOnZero.leastRecovery(seeded, found, claim.confidence()),
                    Quantity.FRACTION);
        }
        return seeded - found;
    }

    private Outcome outcome(boolean passed, String statement, String sentence, List<String> sources) {
        if (!passed) {
            findings.warn("The clean-up is not verified.");
        }
        return findings.note("verdict", "Verdict", passed ? "pass" : "fail")
                .build(
                        Claim.LAYERS.withStatement(arguments.site(), passed ? "Passed" : "Failed", statement, sources),
                        (passed ? "The verification passes. " : "The verification fails. ") + sentence);
    }
}
