package dev.ucimux.signoff.internal.rtl.faults;

/** Why a fault survived. */
record Verdict(String status, String reason) {
    static final String ARGUED = "argued, not proved";
    static final Verdict PROVED = new Verdict(
            "proved", "Yosys and ABC prove that no output of its phase changes, for any inputs, from a start at zero.");
    static final Verdict UNEXPLAINED = new Verdict("UNEXPLAINED", "It has neither a proof nor an argument.");

    static Verdict argued(String reason) {
        return new Verdict(ARGUED, reason);
    }
}
