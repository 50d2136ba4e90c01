package org.groundplan.modules.quality;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;
import org.groundplan.survey.quality.Check;
import org.groundplan.survey.quality.GridShare;
import org.groundplan.survey.quality.Seed;
import org.groundplan.survey.quality.SurveyAudit;
import org.groundplan.survey.quality.Tolerances;

/** The findings of a check of the survey, in the user's words and units. */
final class CheckTables {
    private final SurveyAudit audit;
    private final Tolerances limits;
    private final LengthUnit unit;

    /**
     * How a topic is shown.
     *
     * @param key the key of the figure for what was found
     * @param label that figure's label
     */
    private record Wording(String name, String key, String label, Quantity quantity, Optional<Double> limit) {}

    CheckTables(SurveyAudit audit, Tolerances limits, LengthUnit unit) {
        this.audit = audit;
        this.limits = limits;
        this.unit = unit;
    }

    /** Adds the verdict, the table of checks, what each found, and the tables of grids and seeds. */
    void addTo(Outcome.Builder findings) {
        findings.flag("passed", "Passed", audit.passed());
        if (!audit.passed()) {
            findings.doubtful();
        }
        List<Check> checks = audit.checks();
        findings.table(
                "checks",
                "Checks",
                Table.of(
                        texts("check", "Check", checks, check -> wording(check).name),
                        texts("result", "Result", checks, CheckTables::result),
                        texts(
                                "found",
                                "Found",
                                checks,
                                check -> Double.isNaN(check.found()) ? "" : format(check, check.found())),
                        texts(
                                "limit",
                                "Limit",
                                checks,
                                check -> wording(check)
                                        .limit
                                        .map(limit -> format(check, limit))
                                        .orElse("")),
                        Column.of(
                                "faults",
                                "Faults",
                                Quantity.COUNT,
                                checks,
                                check -> isJudged(check) ? check.faults().size() : Double.NaN),
                        texts("remark", "Remark", checks, Check::remark)));
        for (Check check : checks) {
            Wording wording = wording(check);
            if (!Double.isNaN(check.found())) {
                findings.figure(wording.key, wording.label, check.found(), wording.quantity);
            }
            if (isWorthAWarning(check)) {
                findings.warn(wording.name + ": " + check.remark());
            }
        }
        Check plan = audit.check(Check.Topic.PLAN);
        if (limits.offset().isPresent() && plan.result() == Check.Result.NO_LIMIT && plan.found() < 1 - 1e-6) {
            findings.warn("Only " + Numbers.percent(plan.found())
                    + " of the plan was walked within the limit. A line that was"
                    + " left out is no departure: to check for those, give the minimum coverage (--min-coverage).");
        }
        addGrids(findings);
        addSeeds(findings);
    }

    /** The verdict in a sentence or two, which also names what was not checked. */
    String summary() {
        List<String> sentences = new ArrayList<>();
        List<String> passed = names(Check.Result.PASS);
        List<String> failed = names(Check.Result.FAIL);
        List<String> open = names(Check.Result.INCOMPLETE, Check.Result.NOT_POSSIBLE);
        if (passed.isEmpty() && failed.isEmpty() && open.isEmpty()) {
            return "Nothing was checked. Give at least one limit, or a file of seeds.";
        }
        if (!failed.isEmpty()) {
            sentences.add("The survey fails on " + Words.list(failed, "and") + ".");
        }
        if (!open.isEmpty()) {
            sentences.add((failed.isEmpty()
                            ? "The survey has not passed: " + Words.list(open, "and")
                            : Words.capitalised(Words.list(open, "and")))
                    + " could not be checked" + (names(Check.Result.INCOMPLETE).isEmpty() ? "." : " in full."));
        }
        if (!passed.isEmpty()) {
            sentences.add((audit.passed() ? "The survey" : "It") + " passes on " + Words.list(passed, "and") + ".");
        }
        List<String> skipped = names(Check.Result.NO_LIMIT, Check.Result.NOT_APPLICABLE);
        if (audit.passed() && !skipped.isEmpty()) {
            sentences.add("Not checked: " + Words.list(skipped, "and") + ".");
        }
        return String.join(" ", sentences);
    }

    private void addGrids(Outcome.Builder findings) {
        List<GridShare> grids = audit.grids();
        if (!grids.isEmpty()) {
            findings.table(
                    "grids",
                    "Grids",
                    Table.of(
                            texts("name", "Grid", grids, GridShare::name),
                            texts("result", "Result", grids, this::result),
                            Column.of("share", "Covered", Quantity.FRACTION, grids, GridShare::share),
                            texts("basis", "Judged by", grids, grid -> switch (grid.basis()) {
                                case PLANNED -> "Swaths and polygons";
                                case TRACKS -> "Its tracks";
                                case AS_LOADED -> "Too few tracks";
                            })));
        }
    }

    private void addSeeds(Outcome.Builder findings) {
        List<Seed.Match> seeds = audit.seeds();
        if (!seeds.isEmpty()) {
            findings.table(
                    "seeds",
                    "Blind seeds",
                    Table.of(
                            texts("name", "Seed", seeds, match -> match.seed().name()),
                            texts("result", "Result", seeds, match -> switch (match.fate()) {
                                case FOUND -> "Found";
                                case MISSED -> "Missed";
                                case NOT_SURVEYED -> "Not surveyed";
                            }),
                            Column.of(
                                    "distance",
                                    "Distance to the anomaly",
                                    Quantity.LENGTH,
                                    seeds,
                                    Seed.Match::distance)));
        }
    }

    private List<String> names(Check.Result... results) {
        return audit.checks().stream()
                .filter(check -> List.of(results).contains(check.result()))
                .map(check -> wording(check).name.toLowerCase(Locale.ROOT))
                .toList();
    }

    private Wording wording(Check check) {
        return switch (check.topic()) {
            case GAPS -> new Wording("Gaps", "longestGap", "Longest gap", Quantity.LENGTH, limits.gap());
            case SPEED -> new Wording("Speed", "topSpeed", "Top speed", Quantity.SPEED, limits.speed());
            case OFFSET ->
                new Wording(
                        "Departure",
                        "greatestOffset",
                        "Largest offset from the plan",
                        Quantity.LENGTH,
                        limits.offset());
            case PLAN ->
                new Wording(
                        "Plan coverage",
                        "planCoverage",
                        "Share of the plan walked",
                        Quantity.FRACTION,
                        limits.coverage());
            case GRIDS ->
                new Wording(
                        "Grid coverage",
                        "gridCoverage",
                        "Lowest coverage of a grid",
                        Quantity.FRACTION,
                        limits.coverage());
            case SEEDS ->
                new Wording(
                        "Seeds",
                        "seedsFound",
                        "Surveyed seeds found",
                        Quantity.FRACTION,
                        Optional.of(1.0).filter(all -> check.result() != Check.Result.NO_LIMIT));
        };
    }

    private String format(Check check, double value) {
        return wording(check).quantity.format(value, unit);
    }

    private String result(GridShare grid) {
        if (limits.coverage().isEmpty()) {
            return "No limit";
        }
        return Double.isNaN(grid.share()) ? "Not possible" : limits.isCovered(grid.share()) ? "Pass" : "Fail";
    }

    private static String result(Check check) {
        return switch (check.result()) {
            case PASS -> "Pass";
            case FAIL -> "Fail";
            case INCOMPLETE -> "Incomplete";
            case NOT_POSSIBLE -> "Not possible";
            case NO_LIMIT -> "No limit";
            case NOT_APPLICABLE -> "Not applicable";
        };
    }

    private static boolean isJudged(Check check) {
        return EnumSet.of(Check.Result.PASS, Check.Result.FAIL, Check.Result.INCOMPLETE)
                .contains(check.result());
    }

    private static <T> Column texts(String name, String label, List<T> items, Function<T, String> text) {
        return Column.ofTexts(name, label, items.stream().map(text).toList());
    }

    /** A remark matters where it qualifies a pass, or says why a check could not be made. */
    private boolean isWorthAWarning(Check check) {
        boolean uncheckedGrids = check.result() == Check.Result.NOT_APPLICABLE
                && check.topic() == Check.Topic.GRIDS
                && !audit.grids().isEmpty();
        boolean undecided = check.result().blocks() && check.result() != Check.Result.FAIL;
        return !check.remark().isEmpty() && (check.result() == Check.Result.PASS || uncheckedGrids || undecided);
    }
}
