package dev.ucimux.signoff.internal.rtl.faults;

import dev.ucimux.signoff.internal.rtl.faults.Expression.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The expressions of a module, in the plain Verilog that the generator writes. */
final class VerilogModule {
    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?\\*/|\\(\\*.*?\\*\\)", Pattern.DOTALL);
    private static final String ASSIGNMENT = "\\b(?<target>\\w++)(?:\\[\\w+])?\\s++<?=\\s++";
    private static final Pattern FIRST_TARGET = Pattern.compile(ASSIGNMENT);
    private static final Pattern START =
            Pattern.compile("\\b(?<keyword>if|casez) \\(|\\.(?<port>[a-zA-Z]\\w*+)\\s*+\\(|" + ASSIGNMENT);
    private static final Pattern NAME = Pattern.compile("(?<!['$\\w])[a-zA-Z_]\\w*");
    private static final Pattern PARAMETER = Pattern.compile("\\bparameter\\b[^=]*?(\\w+) =");
    private static final Pattern ELSE = Pattern.compile("\\belse\\b");

    private final String code;
    private final String ports;
    private final List<Expression> expressions = new ArrayList<>();
    private final Map<String, List<Expression>> drivers = new HashMap<>();
    private final Map<String, String> firstReaders = new HashMap<>();

    VerilogModule(String text) {
        code = COMMENT.matcher(text)
                .replaceAll(comment -> " ".repeat(comment.group().length()));
        ports = code.substring(0, code.indexOf(");"));
        scan();
        for (Expression expression : expressions) {
            if (expression.role() != Role.CONNECTION) {
                drivers.computeIfAbsent(expression.target(), unused -> new ArrayList<>())
                        .add(expression);
            }
            names(expression.text()).forEach(name -> firstReaders.putIfAbsent(name, expression.target()));
        }
    }

    /** Those that can reach a port. The generator keeps some named wires that nothing reads, for waveforms. */
    List<Expression> liveExpressions() {
        Deque<String> open = new ArrayDeque<>(names(ports));
        expressions.stream().filter(VerilogModule::isRoot).forEach(root -> open.addAll(names(root.text())));
        Set<String> live = new HashSet<>();
        while (!open.isEmpty()) {
            String name = open.pop();
            if (live.add(name)) {
                drivers.getOrDefault(name, List.of()).forEach(driver -> open.addAll(names(driver.text())));
            }
        }
        return expressions.stream()
                .filter(expression -> isRoot(expression) || live.contains(expression.target()))
                .toList();
    }

    /** The signal itself, or for a temporary of firtool's the first named signal that it feeds. */
    String namedSignal(String signal) {
        String name = signal;
        Set<String> seen = new HashSet<>();
        while ((name.startsWith("_") || name.startsWith("casez_tmp")) && seen.add(name)) {
            name = firstReaders.getOrDefault(name, name);
        }
        return name;
    }

    private static boolean isRoot(Expression expression) {
        return expression.role() == Role.CONNECTION || expression.role() == Role.CONDITION;
    }

    private void scan() {
        List<String> parameters =
                PARAMETER.matcher(ports).results().map(found -> found.group(1)).toList();
        Matcher start = START.matcher(code);
        int resetEnd = 0;
        int tableEnd = 0;
        for (int at = ports.length(); start.find(at); ) {
            int from = start.end();
            at = start.group("target") == null ? closing(from) : code.indexOf(';', from);
            String text = code.substring(from, at);
            if (start.group("port") != null) {
                expressions.add(new Expression(Role.CONNECTION, start.group("port"), from, text));
            } else if (start.group("target") != null) {
                // A table is one node of the graph, so its index stands for all of its entries.
                if (from > tableEnd || !names(text).isEmpty()) {
                    Role role = from < resetEnd ? Role.RESET_VALUE : Role.VALUE;
                    expressions.add(new Expression(role, start.group("target"), from, text));
                }
            } else if (start.group("keyword").equals("casez")) {
                tableEnd = code.indexOf("endcase", at);
                expressions.add(new Expression(Role.TABLE_INDEX, firstTarget(at), from, text));
            } else if (text.equals("reset")) {
                Matcher otherwise = ELSE.matcher(code);
                resetEnd = otherwise.find(at) ? otherwise.start() : code.length();
            } else if (names(text).stream().noneMatch(parameters::contains)) {
                expressions.add(new Expression(Role.CONDITION, firstTarget(at), from, text));
            }
        }
    }

    private String firstTarget(int from) {
        Matcher assignment = FIRST_TARGET.matcher(code);
        if (!assignment.find(from)) {
            throw new IllegalArgumentException("a condition guards no assignment, at offset " + from);
        }
        return assignment.group("target");
    }

    private int closing(int from) {
        int at = from;
        for (int depth = 0; depth > 0 || code.charAt(at) != ')'; at++) {
            depth += code.charAt(at) == '(' ? 1 : code.charAt(at) == ')' ? -1 : 0;
        }
        return at;
    }

    private static List<String> names(String text) {
        return NAME.matcher(text).results().map(MatchResult::group).toList();
    }
}
