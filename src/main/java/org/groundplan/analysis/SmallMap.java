package org.groundplan.analysis;

import org.groundplan.site.Site;

/** One of several small maps that an outcome shows side by side: the visible layers of a site that is not kept. */
public record SmallMap(String title, Site site) {}
