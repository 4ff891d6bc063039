package dev.ucimux.model;

/** A timeline condition of TS 38.213 9.2.5. */
public enum Condition {
    PROC1("proc1"),
    RELEASE("release"),
    PROC2("proc2"),
    CSI("csi");

    private final String code;

    Condition(String code) {
        this.code = code;
    }

    /** The stable name in files. */
    public String code() {
        return code;
    }
}
