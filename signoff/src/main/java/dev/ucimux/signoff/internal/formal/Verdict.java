package dev.ucimux.signoff.internal.formal;

/** The answer to one question, in words, and whether it is the answer that the sign-off needs. */
record Verdict(boolean good, String text) {}
