package org.groundplan.modules.common.targets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Ground;
import org.groundplan.site.DigResult;
import org.groundplan.site.DigResults;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.Region;
import org.groundplan.survey.steering.OutsideItems;
import org.groundplan.survey.targets.Finding;
import org.groundplan.survey.targets.FinishedSearch;
import org.groundplan.survey.targets.Verdict;

/** The warnings that go with the regions of a search. */
record SearchCautions(FinishedSearch search, List<Region> regions, Optional<OutsideItems> outside, Site site) {

    /** Above this share of the background's anomalies, munitions are no longer a few strays. */
    private static final double MOST_STRAYS = 0.04;

    private static final double MOST_THIN_SHARE = 0.05;

    /** A target under this share of the guessed breadth shows the guess to be wrong. */
    private static final double NARROW = 0.65;

    void addTo(Outcome.Builder findings) {
        Verdict verdict = search.map().verdict();
        // A tick on "none" would read as clear ground.
        if (verdict != Verdict.FOUND) {
            findings.doubtful();
        }
        if (verdict == Verdict.FOUND && search.terrain().munitionsDigs() == 0) {
            findings.warn(
                    "No dig has shown munitions there yet. The debris of a homestead can look the same, so confirm each target with a few digs.");
        }
        if (search.terrain().strays() > MOST_STRAYS) {
            findings.doubtful()
                    .warn(
                            "Munitions-related finds are scattered beyond any target area, as among lone craters. The regions cannot hold them all: rely on the bound on the items outside.");
        }
        warnOfTheGuess(findings);
        warnOfFindsOutside(findings);
        outside.ifPresent(items -> warnOfTheBound(items, findings));
    }

    /** The model fits a clear target of any size, but looks for the unclear ones at the size that was guessed. */
    private void warnOfTheGuess(Outcome.Builder findings) {
        double guess = search.terrain().guessedBreadth();
        OptionalDouble narrowest = search.map().findings().stream()
                .filter(Finding::isLikely)
                .mapToDouble(finding -> finding.spread(blob -> Math.min(blob.along(), blob.across()))
                        .median())
                .min();
        if (narrowest.isPresent() && narrowest.getAsDouble() < NARROW * guess) {
            findings.doubtful()
                    .warn(
                            "A likely target is only about "
                                    + Quantity.distance(Numbers.significant(narrowest.getAsDouble(), 2), site.unit())
                                    + " across, well under the assumed size. Others like it may have been taken for dumps, so search again with a smaller target (--target).");
        }
    }

    private void warnOfFindsOutside(Outcome.Builder findings) {
        Ground rest = new Ground(search.outside(regions));
        List<DigClass> finds = DigResults.of(site).stream()
                .filter(dig -> dig.place().map(at -> rest.contains(at.x, at.y)).orElse(true))
                .map(DigResult::found)
                .filter(DigClass::isMunitionsRelated)
                .toList();
        if (finds.isEmpty()) {
            return;
        }
        long hazards = finds.stream().filter(found -> found == DigClass.HAZARD).count();
        if (hazards > 0) {
            findings.doubtful();
        }
        findings.warn(Numbers.count(finds.size(), "munitions-related find lies", "munitions-related finds lie")
                + " in no region"
                + (hazards > 0 ? ", with " + Numbers.count(hazards, "explosive hazard") + " among them." : "."));
    }

    private static void warnOfTheBound(OutsideItems items, Outcome.Builder findings) {
        if (Double.isNaN(items.high())) {
            findings.warn("No track crosses the ground outside the regions, so nothing bounds the items there.");
        } else if (items.thinShare() > MOST_THIN_SHARE) {
            findings.doubtful()
                    .warn(
                            Numbers.percent(items.thinShare())
                                    + " of the ground outside the regions is far from the tracks, and the bound on its items takes it to be like the rest.");
        }
        if (items.unsampled() > 0) {
            findings.warn(
                    "No random dig represents " + SiteSurvey.anomalies(items.unsampled())
                            + " outside the regions, so the bound takes them all for munitions. A dig list over the whole site would lower it.");
        }
    }
}
