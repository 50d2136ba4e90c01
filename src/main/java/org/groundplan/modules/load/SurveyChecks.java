package org.groundplan.modules.load;

import org.groundplan.core.Numbers;
import org.groundplan.geometry.Locations;
import org.groundplan.io.track.TrackShape;
import org.groundplan.io.track.Transects;
import org.groundplan.modules.common.parameters.Plausibility;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;

/** Whether the tracks and anomalies of an import are plausible. */
record SurveyChecks(Plausibility checks) {
    /** No survey on the ground or by drone is faster, in metres a second. */
    private static final double FASTEST = 30;

    private static final double MOST_WINDING = 2;
    private static final double MOST_STRAY = 0.25;
    private static final double MOST_REPEATED = 0.05;
    private static final int REPEAT_SAMPLE = 20_000;

    /** Checks the transects of one file, which had so many points with a position. */
    void tracks(String file, Transects transects, int points, LengthUnit unit) {
        double winding = TrackShape.winding(transects.swaths(), unit);
        double ratio = Numbers.significant(Math.max(1, winding), 2);
        String times = ratio == 1 ? "Equal" : Numbers.readable(ratio) + " times";
        if (winding > MOST_WINDING) {
            checks.doubt(
                    "Track length to distance",
                    times,
                    file + ": the track is " + times + " as long as the ground that it spans. Its rows may mix"
                            + " several sensors or lines: choose the rows of one (--only COLUMN=VALUE), or name the column of lines (--line).");
        } else {
            checks.pass("Track length to distance", times);
        }
        transects.speed().ifPresent(speed -> speed(file, speed, unit));
        if (transects.strays() > MOST_STRAY * points) {
            checks.doubt(
                    "Points on a line",
                    Numbers.percent(1 - transects.strays() / (double) points),
                    file
                            + ": many of its points belong to no line, so part of the survey may be missing. Check the longest step (--max-step) and the column of lines (--line).");
        }
    }

    /** Checks how many of a file's first anomalies lie exactly on another, as they do in a table with a row for each channel. */
    void repeatedAnomalies(String file, Locations places) {
        int looked = Math.min(places.size(), REPEAT_SAMPLE);
        long repeated = CoincidentPoints.count(places.slice(0, looked));
        String found = repeated == 0 ? "None" : Numbers.percent(repeated / (double) looked);
        if (repeated > MOST_REPEATED * looked) {
            checks.doubt(
                    "Duplicate positions",
                    found,
                    file + ": " + found + " of its anomalies lie exactly on another, and each counts. If it has several"
                            + " rows for one anomaly, choose one (--only COLUMN=VALUE); if its coordinates were rounded, export it again.");
        } else {
            checks.pass("Duplicate positions", found);
        }
    }

    void anomaliesOnSurveyedGround(int counted, int all, boolean hasCoverage) {
        String check = hasCoverage ? "On surveyed ground" : "Along tracks";
        String found = Numbers.readable(counted) + " of " + Numbers.readable(all);
        if (all - counted > MOST_STRAY * all) {
            checks.doubt(
                    check,
                    found,
                    "Only " + found + " anomalies lie along a track" + (hasCoverage ? " or in covered ground" : "")
                            + " on the site. Check that all the tracks and covered ground are loaded, and the swath width and the coordinate system (--width, --crs).");
        } else {
            checks.pass(check, found);
        }
    }

    private void speed(String file, double metresASecond, LengthUnit unit) {
        double anHour = metresASecond * 3600 / unit.metres() / Quantity.longUnit(unit);
        String found = Numbers.readable(Numbers.significant(anHour, 2)) + (unit.isMetric() ? " km/h" : " mph");
        if (metresASecond > FASTEST) {
            checks.doubt(
                    "Top speed",
                    found,
                    file + ": the track moves at " + found + " or more, faster than a survey vehicle. Check its"
                            + " coordinate system and unit (--crs), or give the longest step that was surveyed (--max-step).");
        } else {
            checks.pass("Top speed", found);
        }
    }
}
