package org.groundplan.analysis;

import org.groundplan.core.InputException;

/** Bad input in one parameter. A wizard shows the reason at the field; a command names the option before it. */
public final class ParameterException extends InputException {
    private final String key;
    private final String label;
    private final String reason;

    ParameterException(Parameter<?> parameter, String reason) {
        super(parameter.label() + " (" + parameter.commandName() + "): " + reason);
        this.key = parameter.key();
        this.label = parameter.label();
        this.reason = reason;
    }

    /** The parameter's key. */
    public String key() {
        return key;
    }

    /** The parameter's label. */
    public String label() {
        return label;
    }

    /** The message without the parameter's name. */
    public String reason() {
        return reason;
    }
}
