package dev.ucimux.reference;

/**
 * One step on the way to a decision.
 *
 * @param clause with its specification, as in {@code TS 38.213 9.2.5}
 * @param text one line
 */
public record Step(String clause, String text) {}
