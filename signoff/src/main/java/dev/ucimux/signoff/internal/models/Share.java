package dev.ucimux.signoff.internal.models;

import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Numbers;

/** So many of so many. */
record Share(long part, long whole) {
    /** Nothing measured meets no target. */
    Figure atLeast(int percent, String name) {
        return new Figure(name, toString(), "at least " + percent + "%", whole > 0 && 100 * part >= percent * whole);
    }

    @Override
    public String toString() {
        return whole == 0 ? "none" : Numbers.share(part, whole);
    }
}
