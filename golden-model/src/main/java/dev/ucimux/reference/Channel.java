package dev.ucimux.reference;

/**
 * A PUCCH or PUSCH as it stands at some point of a decision.
 *
 * @param name such as {@code resource 2, format 3} or {@code PUSCH 0}
 * @param start with {@code length}, the symbols of the PUCCH cell's slot that it shares time with
 * @param contents its UCI, in words
 */
public record Channel(Kind kind, String name, int start, int length, String contents) {
    /** What it carries. */
    public enum Kind {
        HARQ_ACK,
        SR,
        CSI,
        /** More than one type of UCI. */
        MULTIPLEXED,
        PUSCH
    }
}
