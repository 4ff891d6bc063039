package dev.ucimux.signoff.internal.rtl;

import dev.ucimux.hwgen.internal.tools.Resources;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Written reasons, each for the keys that a pattern matches. In the text a pattern starts its line, its reason is
 * indented below it, and # starts a line of comment.
 */
public final class Explanations {
    private record Entry(Pattern keys, List<String> reason, int line) {}

    private final List<Entry> entries = new ArrayList<>();

    public Explanations(String file, String text) {
        List<String> lines = text.lines().toList();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            if (!line.startsWith(" ")) {
                entries.add(new Entry(pattern(file, number, line.strip()), new ArrayList<>(), number));
            } else if (entries.isEmpty()) {
                throw problem(file, number, "a reason comes before any pattern");
            } else {
                entries.get(entries.size() - 1).reason().add(line.strip());
            }
        }
        for (Entry entry : entries) {
            if (entry.reason().isEmpty()) {
                throw problem(file, entry.line(), "a pattern has no reason");
            }
        }
    }

    public static Explanations resource(String name) {
        return new Explanations(name, Resources.text("signoff/rtl/" + name));
    }

    public Optional<String> of(String key) {
        return entries.stream()
                .filter(entry -> entry.keys().matcher(key).matches())
                .findFirst()
                .map(entry -> String.join(" ", entry.reason()));
    }

    /** The patterns that match none of these keys. */
    public List<String> stale(Collection<String> keys) {
        return entries.stream()
                .filter(entry -> keys.stream().noneMatch(entry.keys().asMatchPredicate()))
                .map(entry -> entry.keys().pattern())
                .toList();
    }

    private static Pattern pattern(String file, int line, String text) {
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw problem(file, line, e.getDescription());
        }
    }

    private static IllegalArgumentException problem(String file, int line, String cause) {
        return new IllegalArgumentException(file + ":" + line + ": " + cause);
    }
}
