package org.groundplan.io.table;

/** The families of table whose lines have meanings of their own. */
public enum Dialect {
    PLAIN,

    /** A title, a count of columns and a name on each line; −999 is missing. */
    GEOEAS,

    /** "Line", "Tie" and the like start a line, and a comment does not end one. */
    GEOSOFT
}
