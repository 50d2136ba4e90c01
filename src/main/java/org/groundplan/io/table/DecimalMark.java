package org.groundplan.io.table;

/** The mark before a number's fraction. The other one may then group its thousands. */
public enum DecimalMark {
    POINT('.', ',', "Point (1,234.5)"),
    COMMA(',', '.', "Comma (1.234,5)");

    private final char character;
    private final char grouping;
    private final String label;

    DecimalMark(char character, char grouping, String label) {
        this.character = character;
        this.grouping = grouping;
        this.label = label;
    }

    char character() {
        return character;
    }

    char grouping() {
        return grouping;
    }

    public String label() {
        return label;
    }
}
