package dev.ucimux.signoff.internal.fuzz.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Java source as a tree, so that it can be shrunk.
 *
 * @param template its text, with a {@code #} for each part; unused for {@link Kind#LINES}
 */
public record Syntax(Kind kind, @Nullable Construct construct, String template, List<Syntax> parts) {
    /** What may stand in for a piece. */
    public enum Kind {
        NUMBER,
        TRUTH,
        SHAPE,
        /** Also a member of a class. */
        STATEMENT,
        LINES,
        /** Nothing may. */
        FIXED
    }

    public static final Syntax NOTHING = lines(List.of());

    public static Syntax of(Kind kind, @Nullable Construct construct, String template, Syntax... parts) {
        return new Syntax(kind, construct, template, List.of(parts));
    }

    static Syntax statement(@Nullable Construct construct, String template, Syntax... parts) {
        return of(Kind.STATEMENT, construct, template, parts);
    }

    static Syntax fixed(String template, Syntax... parts) {
        return of(Kind.FIXED, null, template, parts);
    }

    static Syntax lines(List<Syntax> lines) {
        return new Syntax(Kind.LINES, null, "", List.copyOf(lines));
    }

    /** With the piece at the end of a path of part numbers replaced. */
    public Syntax with(List<Integer> path, Syntax replacement) {
        if (path.isEmpty()) {
            return replacement;
        }
        List<Syntax> changed = new ArrayList<>(parts);
        changed.set(path.get(0), parts.get(path.get(0)).with(path.subList(1, path.size()), replacement));
        return new Syntax(kind, construct, template, List.copyOf(changed));
    }

    public Stream<Construct> constructs() {
        return Stream.concat(Stream.ofNullable(construct), parts.stream().flatMap(Syntax::constructs));
    }

    /** Indented by its braces. */
    public String text() {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (String line : flat().lines().filter(line -> !line.isEmpty()).toList()) {
            depth -= line.startsWith("}") ? 1 : 0;
            text.append("    ".repeat(depth)).append(line).append('\n');
            depth += line.endsWith("{") ? 1 : 0;
        }
        return text.toString();
    }

    private String flat() {
        if (kind == Kind.LINES) {
            return parts.stream().map(Syntax::flat).collect(Collectors.joining("\n"));
        }
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Syntax part : parts) {
            int hole = template.indexOf('#', from);
            text.append(template, from, hole).append(part.flat());
            from = hole + 1;
        }
        return text.append(template, from, template.length()).toString();
    }
}
