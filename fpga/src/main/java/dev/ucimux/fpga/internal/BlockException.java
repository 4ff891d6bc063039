package dev.ucimux.fpga.internal;

/** A block that does not answer, or whose answer breaks the protocol. */
public final class BlockException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BlockException(String message) {
        super(message);
    }
}
