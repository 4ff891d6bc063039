package dev.ucimux.hwgen.internal.bundle;

import java.util.Locale;
import java.util.Set;

/** Java's names and texts, made safe for C and C++. */
final class CNames {
    /** The keywords, and names from standard headers, that Java allows as identifiers. */
    private static final Set<String> RESERVED = Set.of(("alignas alignof and asm auto bitand bitor bool compl concept"
                    + " constexpr decltype delete errno explicit export extern friend inline linux mutable namespace"
                    + " noexcept not nullptr operator or register requires restrict signed sizeof struct template"
                    + " typedef typeid typename typeof union unix unsigned using virtual xor")
            .split(" ", -1));

    private CNames() {}

    /** {@code sets.firstSize} becomes {@code sets_first_size}. */
    static String member(String javaName) {
        String name = words(javaName).toLowerCase(Locale.ROOT);
        return RESERVED.contains(name) ? name + "_" : name;
    }

    static String macro(String javaName) {
        return words(javaName).toUpperCase(Locale.ROOT);
    }

    /** With a leading space; nothing for no text. */
    static String comment(String text) {
        return text.isEmpty() ? "" : " /* " + text.replace("*/", "* /").replace("/*", "/ *") + " */";
    }

    private static String words(String javaName) {
        return javaName.replaceAll("([a-z0-9])([A-Z])", "$1_$2").replaceAll("\\W", "_");
    }
}
