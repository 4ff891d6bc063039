package dev.ucimux.fpga;

/** A block that cannot be opened, or that failed a batch. After a failed batch the driver restarts it by itself. */
public final class FpgaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. A later release may add kinds. */
    public enum Kind {
        /** The device or its buffer is missing, forbidden or unusable. */
        UNAVAILABLE,
        /** Another engine, in this process or another, has the device. */
        IN_USE,
        /** The block was not generated from this release's kernel. */
        INCOMPATIBLE,
        TIMEOUT,
        /** Something other than the driver reset the block. */
        RESET,
        BUS_ERROR,
        /** An answer was malformed, out of order or a rejection. */
        PROTOCOL,
        /** A cross-checked decision differs from the kernel's. */
        MISMATCH,
        /** Too many slots were waiting for the whole of the timeout. */
        OVERLOADED,
        /** The calling thread was interrupted; its interrupt flag is still set. */
        INTERRUPTED,
        CLOSED
    }

    private final Kind kind;

    public FpgaException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
