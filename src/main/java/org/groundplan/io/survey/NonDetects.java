package org.groundplan.io.survey;

/** What a laboratory's "below the detection limit", such as {@code <0.5} or {@code ND}, counts as. */
public enum NonDetects {
    HALF("Half the detection limit", 0.5),
    LIMIT("The detection limit", 1),
    ZERO("Zero", 0),
    OMIT("A missing value", Double.NaN);

    private final String label;
    private final double factor;

    NonDetects(String label, double factor) {
        this.label = label;
        this.factor = factor;
    }

    public String label() {
        return label;
    }

    /** The value that stands for a result below this limit. */
    double substitute(double limit) {
        return factor * limit;
    }
}
