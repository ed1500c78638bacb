package org.poreline.well;

/** Input that cannot be used. The message is a plain sentence for the user that names the cause. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }
}
