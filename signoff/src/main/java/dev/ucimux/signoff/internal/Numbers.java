package dev.ucimux.signoff.internal;

import java.util.Locale;

/** Numbers as the report gives them. */
public final class Numbers {
    private Numbers() {}

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Rounded down, so that a figure never looks as if it met a target that it missed. */
    public static String share(long part, long whole) {
        long permille = whole == 0 ? 0 : 1000 * part / whole;
        return permille / 10 + "." + permille % 10 + "% (" + count(part) + " of " + count(whole) + ")";
    }
}
