package org.groundplan.analysis;

/** How a command takes its site file. */
public enum SiteUse {
    /** It opens the file, and saves it if the site changed. */
    REQUIRED,

    /** It makes a new file. */
    CREATED,

    /** It opens the file, or makes it if it is not there. */
    OPENED_OR_CREATED,
    /** It takes no site. */
    NONE,
    /** It also works without a file, in the unit given by {@code --units}. */
    OPTIONAL
}
