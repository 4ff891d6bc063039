package dev.ucimux.scenario.internal.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Text in two columns, labels and descriptions, wrapped to the width of a terminal. */
public final class Rows {
    static final int WIDTH = 100;

    private final List<String> lines = new ArrayList<>();
    private final int indent;

    /** Descriptions start at column {@code indent}, counted from 0. */
    public Rows(int indent) {
        this.indent = indent;
    }

    public void heading(String text) {
        lines.add(text);
    }

    public void row(String label, String description) {
        String left = "  " + label;
        for (String part :
                WordUtils.wrap(description, WIDTH - indent, "\n", true).lines().toList()) {
            lines.add(left + " ".repeat(Math.max(1, indent - left.length())) + part);
            left = "";
        }
    }

    /** A paragraph whose later lines are indented further than its first. */
    public void hanging(String lead, String text) {
        String rest = "\n" + " ".repeat(lead.length() + 2);
        lines.add(lead + WordUtils.wrap(text, WIDTH - lead.length() - 2, rest, true));
    }

    public String text() {
        return String.join("\n", lines);
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String numbers(Collection<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    static String shape(int format, int start, int length, int prbs) {
        String symbols = length == 1 ? "symbol " + start : "symbols " + start + "-" + (start + length - 1);
        return "format " + format + ", " + symbols + ", " + count(prbs, "PRB");
    }
}
