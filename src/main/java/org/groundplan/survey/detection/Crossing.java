package org.groundplan.survey.detection;

import java.util.List;
import org.groundplan.survey.layout.LinePattern;

/**
 * The exact probability that a swath touches a target (Buffon's needle, for an ellipse).
 *
 * <p>Lines a pitch p apart, at a random offset, touch an ellipse that reaches h to either side with probability
 * min(1, (2h + width)/p). Two sets miss independently. The mean over orientations is a midpoint sum, good to 10⁻⁶.
 */
public final class Crossing {
    private static final int ANGLES = 1024;

    private Crossing() {}

    public static double probability(Target target, LinePattern pattern, double spacing, double width) {
        List<LinePattern.Family> families = pattern.families(spacing, width);
        double[] angles = target.angles(pattern.bearing(), ANGLES);
        double missed = 0;
        for (double angle : angles) {
            double miss = 1;
            for (int set = 0; set < families.size(); set++) {
                miss *= Math.max(
                        0,
                        1
                                - (2 * target.shape().reach(angle + set * Math.PI / 2) + width)
                                        / families.get(set).pitch());
            }
            missed += miss;
        }
        return 1 - missed / angles.length;
    }
}
