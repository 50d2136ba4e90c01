package org.groundplan.core;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;

/** How long work reports its state and learns that it should stop. Any thread may call it. */
public interface Progress {
    /** Reports to nobody and never cancels. */
    Progress NONE = (task, fraction) -> {};

    /** Says what is being done, and how much of that is finished, from 0 to 1. */
    void report(String task, double fraction);

    /** Whether the user has asked to stop. */
    default boolean cancelled() {
        return false;
    }

    /**
     * Whether the user is content with the best result so far. Work that asks this should then finish with that result;
     * by asking, it tells the front end that it can.
     */
    default boolean contented() {
        return false;
    }

    /** Reports, or throws {@link CancellationException} if the user has asked to stop. */
    default void advance(String task, double fraction) {
        if (cancelled()) {
            throw new CancellationException();
        }
        report(task, fraction);
    }

    /** For one part of a larger task: whatever the part reports, this says the task and how much of it came before. */
    default Progress during(String task, double fraction) {
        return during(task, () -> fraction);
    }

    /** The same, where other parts are finished meanwhile. */
    default Progress during(String task, DoubleSupplier fraction) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String part, double fractionOfPart) {
                whole.report(task, fraction.getAsDouble());
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }
}
