package dev.ucimux.scenario;

/** A scenario or log that cannot be read. The message names the file, the place in it and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }
}
