package dev.ucimux.model;

/** The CSI computation delay of an aperiodic report (TS 38.214 5.4). */
public enum CsiDelay {
    /** Table 5.4-1. */
    LOW_LATENCY("lowLatency"),
    Z1("z1"),
    Z2("z2"),
    /** Beam reports: it depends on {@link TimingCapabilities}. */
    Z3("z3");

    private final String code;

    CsiDelay(String code) {
        this.code = code;
    }

    /** The stable name in files. */
    public String code() {
        return code;
    }
}
