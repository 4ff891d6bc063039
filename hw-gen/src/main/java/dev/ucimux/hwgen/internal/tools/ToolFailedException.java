package dev.ucimux.hwgen.internal.tools;

/** A program that ran and failed. The message has the end of what it printed. */
public final class ToolFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ToolFailedException(String message) {
        super(message);
    }
}
