package org.groundplan.analysis;

import org.groundplan.site.Table;

/** A table in an outcome. In JSON it stands under its key, as a list with an object for each row. */
public record Listing(String key, String title, Table table) {}
