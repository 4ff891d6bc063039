package dev.ucimux.model;

/** A timeline condition of TS 38.213 9.2.5. */
public enum Condition {
    PROC1("proc1"),
    RELEASE("release"),
    PROC2("proc2"),
    CSI("csi"),
    /** Z'. When it is missed the report need not be updated, and the slot is no violation. */
    CSI_UPDATE("csiUpdate"),
    /** The time to cancel a channel of priority 0 (clause 9). */
    CANCEL("cancel");

    private final String code;

    Condition(String code) {
        this.code = code;
    }

    /** The stable name in files. */
    public String code() {
        return code;
    }
}
