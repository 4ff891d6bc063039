package dev.ucimux.model;

/** The overall outcome of a slot. */
public enum Status {
    OK("ok"),
    /** The channels shown are those that the UE would send had the timeline been met. */
    TIMELINE_VIOLATION("timeline-violation"),
    /** The standard says that the UE does not expect this. */
    UNEXPECTED("unexpected"),
    /** More than the profile holds. */
    OVER_LIMIT("over-limit");

    private final String code;

    Status(String code) {
        this.code = code;
    }

    /** The stable name in files. */
    public String code() {
        return code;
    }
}
