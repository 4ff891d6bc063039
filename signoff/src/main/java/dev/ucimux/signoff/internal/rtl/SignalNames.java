package dev.ucimux.signoff.internal.rtl;

import java.util.regex.Pattern;

/** Names in the RTL, without the parts that shift when other logic changes. */
public final class SignalNames {
    private static final Pattern NUMBERING = Pattern.compile("(_s\\d+)?(_\\d+|_REG)*$");

    private SignalNames() {}

    /** Without its stage and number. */
    public static String stem(String signal) {
        return NUMBERING.matcher(signal).replaceFirst("");
    }

    public static String module(String file) {
        return file.replaceAll("^ucimux_|\\.s?v$", "");
    }
}
