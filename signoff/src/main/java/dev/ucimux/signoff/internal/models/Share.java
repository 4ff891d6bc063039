package dev.ucimux.signoff.internal.models;

import dev.ucimux.signoff.internal.Evidence.Figure;
import java.util.Locale;

/** So many of so many. */
record Share(long part, long whole) {
    /** Nothing measured meets no target. */
    Figure atLeast(int percent, String name) {
        return new Figure(name, toString(), "at least " + percent + "%", whole > 0 && 100 * part >= percent * whole);
    }

    /** Rounded down, so that a miss never reads as the target. */
    @Override
    public String toString() {
        if (whole == 0) {
            return "none";
        }
        long permille = 1000 * part / whole;
        return String.format(Locale.ROOT, "%d.%d%% (%,d of %,d)", permille / 10, permille % 10, part, whole);
    }
}
