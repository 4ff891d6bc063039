package dev.ucimux.signoff.internal.formal;

import dev.ucimux.hwgen.internal.tools.Resources;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SystemVerilog in the terms of prelude.svh, ready to be pasted into a module. */
record Properties(String text) {
    private static final Pattern INCLUDE = Pattern.compile("(?m)^`include \"(.+)\"$");
    private static final Pattern MOVER = Pattern.compile("(?m)^`define MOVER (.+)$");
    private static final Pattern PROBE = Pattern.compile("(?m)^`PROBE\\((.+), (\\w+), (\\S+)\\)$");
    private static final Pattern PROBES = Pattern.compile("(?m)^`PROBES\\((\\d+), (\\d+), (\\w+), (\\S+)\\)$");

    static Properties read(String name) {
        String whole = withIncludes(name);
        Matcher mover = MOVER.matcher(whole);
        String withPaths = mover.find() ? whole.replace("`MOVER", mover.group(1)) : whole;
        String single = PROBES.matcher(withPaths).replaceAll(use -> Matcher.quoteReplacement(probes(use)));
        return new Properties(PROBE.matcher(single).replaceAll(use -> Matcher.quoteReplacement(probe(use))));
    }

    static String resource(String name) {
        return Resources.text("signoff/formal/" + name);
    }

    List<String> rules() {
        return names("RULE");
    }

    /** The states that must be reached. */
    List<String> goals() {
        return names("REACH");
    }

    private List<String> names(String macro) {
        return Pattern.compile("(?m)^`" + macro + "\\((\\w+),")
                .matcher(text)
                .results()
                .map(use -> use.group(1))
                .toList();
    }

    /** Flattening joins such a wire to the signal of its name. If there is none it is undriven, which is an error. */
    private static String probe(MatchResult use) {
        return "(* hierconn *) wire [%1$s-1:0] \\%3$s ; wire [%1$s-1:0] %2$s = \\%3$s ;"
                .formatted(use.group(1), use.group(2), use.group(3));
    }

    private static String probes(MatchResult use) {
        int count = Integer.parseInt(use.group(1));
        StringBuilder text = new StringBuilder();
        StringJoiner joined = new StringJoiner(", ", "{", "};");
        for (int i = count - 1; i >= 0; i--) {
            String name = use.group(3) + "_" + i;
            String path = use.group(4).replace("#", Integer.toString(i));
            text.append("`PROBE(" + use.group(2) + ", " + name + ", " + path + ")\n");
            joined.add(name);
        }
        return text + "wire [" + count + "*" + use.group(2) + "-1:0] " + use.group(3) + " = " + joined;
    }

    private static String withIncludes(String name) {
        return INCLUDE.matcher(resource(name))
                .replaceAll(include -> Matcher.quoteReplacement(withIncludes(include.group(1))));
    }
}
