package dev.ucimux.scenario.internal.tree;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares and quotes keys. */
public final class Names {
    private static final Pattern RELEASE_SUFFIX = Pattern.compile("-(r\\d\\d?|v\\d[0-9a-z]{2,3})");
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /** The name without a suffix such as {@code -r16} or {@code -v1610}. */
    public static String stem(String key) {
        int dash = key.lastIndexOf('-');
        return dash > 0
                        && RELEASE_SUFFIX
                                .matcher(key)
                                .region(dash, key.length())
                                .matches()
                ? key.substring(0, dash)
                : key;
    }

    static boolean hasStem(String key, String stem) {
        return key.startsWith(stem)
                && (key.length() == stem.length() || stem(key).equals(stem));
    }

    static String nearest(String key, List<String> known) {
        return Collections.min(known, Comparator.comparingInt(name -> distance(key, name)));
    }

    /** The known name that {@code key} is probably a misspelling of. */
    public static Optional<String> nearMiss(String key, List<String> known) {
        String nearest = nearest(key, known);
        int allowed = Math.max(2, nearest.length() / 6);
        return distance(key, nearest) <= allowed ? Optional.of(nearest) : Optional.empty();
    }

    private static int distance(String key, String name) {
        return LevenshteinDistance.getDefaultInstance().apply(folded(key), folded(name));
    }

    private static String folded(String name) {
        return shortened(name).toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** Text from a file, made safe for a one-line message. */
    public static String quote(String text) {
        return "'" + shortened(text).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
