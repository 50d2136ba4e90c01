package org.groundplan.ui.common;

import java.util.Arrays;
import org.groundplan.workspace.Catalog;
import org.groundplan.core.Internal;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Place;

/** The order of the steps on the toolbar. */
@Internal
public final class WorkOrder {
    private WorkOrder() {}

    /** The steps for which there is an analysis. */
    public static List<Place> steps(Catalog catalog) {
        return Arrays.stream(Place.values()).filter(place -> place.isOnToolbar() && !catalog.at(place).isEmpty()).toList();
    }

    /** The step that a wizard leads on to. More samples are a round of their own, so they are passed over. */
    public static Optional<Place> after(Place current, Catalog catalog) {
        return steps(catalog).stream()
                .filter(place -> current.isOnToolbar() && place.compareTo(current) > 0 && place != Place.NEXT_SAMPLES)
                .findFirst();
    }
}
