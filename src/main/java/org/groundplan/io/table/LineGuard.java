package org.groundplan.io.table;

import java.io.IOException;
import java.io.Reader;
import org.groundplan.core.InputException;
import org.groundplan.core.Limits;

/** Refuses what is not a text table as it streams past: zero bytes and overlong lines. */
final class LineGuard extends Reader {
    private final Reader text;
    private final String name;
    private long line = 1;
    private long filledLines;
    private int length;
    private char previous;

    LineGuard(Reader text, String name) {
        this.text = text;
        this.name = name;
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
        int count = text.read(buffer, offset, most);
        for (int i = offset; i < offset + count; i++) {
            char character = buffer[i];
            if (character == '\n' || character == '\r') {
                line += character == '\n' && previous == '\r' ? 0 : 1;
                filledLines += length > 0 ? 1 : 0;
                length = 0;
            } else if (character == 0) {
                throw new InputException(name + " is not a text table: line " + line + " holds binary data.");
            } else if (++length > Limits.LINE_LENGTH) {
                throw new InputException(
                        name + ", line " + line + " is longer than the limit of 1 MB. Is it a text table?");
            }
            previous = character;
        }

        return count;
    }

    /** How many lines so far were not empty. */
    long filledLines() {
        return filledLines;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
