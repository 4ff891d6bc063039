package dev.ucimux.signoff.internal.rtl.faults;

/**
 * An expression in a Verilog file.
 *
 * @param target the signal or port that takes its value; for a condition, the first that it guards
 * @param start its offset in the file
 */
record Expression(Role role, String target, int start, String text) {
    enum Role {
        VALUE,
        RESET_VALUE,
        CONNECTION,
        CONDITION,
        TABLE_INDEX
    }

    String replaceIn(String file, String replacement) {
        return file.substring(0, start) + replacement + file.substring(start + text.length());
    }
}
