package dev.ucimux.internal.tables;

/** Fixed limits on UCI payloads. */
public final class UciSizes {
    /** TS 38.213 9.2.1. */
    public static final int MAX_BITS = 1706;

    /** TS 38.214 5.2.4. */
    public static final int MAX_FORMAT4_BITS = 115;

    private UciSizes() {}
}
