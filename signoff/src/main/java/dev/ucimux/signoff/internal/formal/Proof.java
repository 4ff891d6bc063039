package dev.ucimux.signoff.internal.formal;

import java.util.List;

/**
 * Rules that must hold of a design in every cycle of every run.
 *
 * @param assumptions in words, those that the properties make
 */
record Proof(String name, Design design, Properties properties, Method method, String assumptions, List<Bug> bugs) {
    /** Both are unbounded. */
    enum Method {
        /** With the lemmas in the properties. PDR does not find those that relate wide counters. */
        INDUCTION,
        PDR
    }
}
