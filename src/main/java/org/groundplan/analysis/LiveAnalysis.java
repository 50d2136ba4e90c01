package org.groundplan.analysis;

import java.util.Optional;
import org.groundplan.core.Progress;
import org.groundplan.site.Site;

/** An analysis that is quick and writes no file, so that its wizard shows the whole result while the user types. */
public interface LiveAnalysis extends Analysis {
    @Override
    default Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return Optional.of(run(site, arguments, progress));
    }
}
