package org.groundplan.report;

import org.groundplan.analysis.Types;

/** The sections of the reports. Commands and site files hold their ids, so their names must never change. */
enum Section {
    SITE("The site"),
    OBJECTIVE("Objective"),
    ASSUMPTIONS("Assumptions"),
    DESIGN("The design, and why"),
    DETECTION("What it will and will not detect"),
    COST("Cost"),
    CREW("Maps and coordinates for the crew"),
    CONCLUSION("Conclusion"),
    DATA("The data and their quality"),
    DENSITY("Anomaly density"),
    DIGS("Digs"),
    AREAS("Target areas and classes of use"),
    STATEMENTS("Confidence statements"),
    FURTHER_WORK("Planned field work"),
    LIMITS("Limits"),
    SOIL_CONCLUSION("Conclusion"),
    SAMPLES("The samples and their quality"),
    STATISTICS("Statistics and tests"),
    SOIL_MAPS("Maps of concentration"),
    CLEAN_UP("Ground to remediate"),
    SAMPLING("Planned sampling"),
    SOIL_LIMITS("Limits"),
    OTHER("Other results"),
    SIGNATURES("Signatures"),
    APPENDIX("Settings, input files and commands"),
    TERMS("Terms");

    private final String title;

    Section(String title) {
        this.title = title;
    }

    String id() {
        return Types.idOf(this);
    }

    String title() {
        return title;
    }

    /** Whether it is a numbered section of the report's body, to which the user can add paragraphs. */
    boolean isInBody() {
        return this != SIGNATURES && this != APPENDIX && this != TERMS;
    }
}
