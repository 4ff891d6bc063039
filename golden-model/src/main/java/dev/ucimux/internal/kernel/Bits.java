package dev.ucimux.internal.kernel;

/** Sets kept as bit masks. */
final class Bits {
    private Bits() {}

    static boolean has(int set, int member) {
        return (set >> member & 1) != 0;
    }

    static boolean meet(int a, int b) {
        return (a & b) != 0;
    }

    static boolean several(int set) {
        return (set & (set - 1)) != 0;
    }

    /** The set of this member alone if the condition holds, else the empty one. */
    static int onlyIf(boolean condition, int member) {
        return condition ? 1 << member : 0;
    }

    /** The lowest member of a set within {@code size}; the highest that there can be if it is empty. */
    static int first(int set, int size) {
        return Math.min(Integer.numberOfTrailingZeros(set), size - 1);
    }

    /** The set of all members below {@code count}. */
    static int below(int count) {
        return (1 << count) - 1;
    }
}
