package org.groundplan.core;

/** Bad input or usage. The message is written for the user: it names the cause and, where there is one, the remedy. */
public class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
