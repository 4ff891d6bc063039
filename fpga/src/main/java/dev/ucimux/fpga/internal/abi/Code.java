package dev.ucimux.fpga.internal.abi;

/** The named values of registers: a number in {@link Register#STATE}, a bit's mask in the others. */
public enum Code {
    RUN(Register.CONTROL, 1, "1 runs; 0 is the soft reset"),
    STOPPED(Register.STATE, 0, "held in reset: no bus traffic, no contexts, REQUEST_HEAD and RESULT_TAIL 0"),
    RUNNING(Register.STATE, 1, "serving the rings"),
    DRAINING(Register.STATE, 2, "finishing the bursts it has begun, after an error or a soft reset"),
    FAILED(Register.STATE, 3, "quiet after an error, until RUN is cleared"),
    READ_ERROR(Register.ERRORS, 1, "a read of the request ring got an error response"),
    WRITE_ERROR(Register.ERRORS, 2, "a write to the result ring got an error response"),
    DECODE_ERROR(Register.ERRORS, 4, "that response was DECERR, so no memory is at the address"),
    SETUP_ERROR(Register.ERRORS, 8, "RUN was set with RING_ORDER out of range"),
    ON_RESULTS(Register.IRQ_ENABLE, 1, "RUNNING, and RESULT_TAIL differs from RESULT_HEAD"),
    ON_FAILURE(Register.IRQ_ENABLE, 2, "FAILED");

    private final Register register;
    private final int value;
    private final String doc;

    Code(Register register, int value, String doc) {
        this.register = register;
        this.value = value;
        this.doc = doc;
    }

    public Register register() {
        return register;
    }

    public int value() {
        return value;
    }

    public String doc() {
        return doc;
    }
}
