package org.groundplan.ui.wizard;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Effect;
import org.groundplan.site.Site;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;

/** The history of a site just after a wizard ran, by which the wizard knows whether its result still stands. */
record AppliedStep(List<Request> history) {
    static AppliedStep on(Site site) {
        return new AppliedStep(site.history().stream().map(Request::of).toList());
    }

    /** Whether the step is still in a site's history, and all that came after it only changed how the site looks. */
    boolean standsOn(Site site, Catalog catalog) {
        List<Request> now = on(site).history;
        return now.size() >= history.size()
                && now.subList(0, history.size()).equals(history)
                && now.subList(history.size(), now.size()).stream()
                        .allMatch(step -> catalog.find(step.analysis())
                                .map(Analysis::effect)
                                .equals(Optional.of(Effect.APPEARANCE)));
    }
}
