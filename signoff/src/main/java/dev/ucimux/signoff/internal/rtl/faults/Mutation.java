package dev.ucimux.signoff.internal.rtl.faults;

import static java.util.Map.entry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One way to get an expression wrong: the characters from {@code from} up to {@code to} are replaced. */
record Mutation(Kind kind, int from, int to, String replacement) {
    enum Kind {
        WRONG_OPERATOR,
        COMPARISON_OFF_BY_ONE,
        CONSTANT_OFF_BY_ONE,
        INDEX_OFF_BY_ONE,
        NEGATED_CONDITION,
        STUCK_CONDITION,
        SWAPPED_ARMS,
        LOST_INVERSION,
        LOST_ENABLE,
        LOST_RESET;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final Pattern TOKEN = Pattern.compile(
            "(?<width>\\d+)'(?<base>[hdb])(?<digits>\\p{XDigit}+)\\b|\\w+|[-+]:|>>>|<<|>>|[<>=!]=|&&|\\|\\||\\S");
    private static final Map<String, Integer> RADIXES = Map.of("h", 16, "d", 10, "b", 2);
    private static final Map<String, String> WRONG_OPERATORS = Map.ofEntries(
            entry("+", "-"),
            entry("-", "+"),
            entry("*", "+"),
            entry("&", "|"),
            entry("|", "&"),
            entry("^", "&"),
            entry("==", "!="),
            entry("!=", "=="),
            entry("<<", ">>"),
            entry(">>", "<<"),
            entry(">>>", "<<"),
            entry("<", ">"),
            entry(">", "<"),
            entry("<=", ">="),
            entry(">=", "<="));
    private static final Map<String, String> NEAR_COMPARISONS = Map.of("<", "<=", "<=", "<", ">", ">=", ">=", ">");

    /** A pipeline register has an enable only so that it is not made a shift register. Losing it is no fault. */
    private static final Pattern STAGE_ENABLE = Pattern.compile("valid_s\\d+|turn_valid(_0)?");

    static List<Mutation> allOf(Expression expression) {
        String text = expression.text();
        List<Mutation> all = new ArrayList<>();
        switch (expression.role()) {
            case RESET_VALUE -> all.add(new Mutation(Kind.LOST_RESET, 0, text.length(), expression.target()));
            case TABLE_INDEX -> all.add(new Mutation(Kind.INDEX_OFF_BY_ONE, 0, text.length(), "(" + text + ") + 1'h1"));
            case CONDITION -> {
                all.add(negated(Kind.NEGATED_CONDITION, text, 0, text.length()));
                all.add(new Mutation(Kind.STUCK_CONDITION, 0, text.length(), "1'h0"));
                if (!STAGE_ENABLE.matcher(text).matches()) {
                    all.add(new Mutation(Kind.LOST_ENABLE, 0, text.length(), "1'h1"));
                }
            }
            case VALUE, CONNECTION -> {}
        }
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            addAt(token, text, all);
        }
        return all;
    }

    String applyTo(String text) {
        return text.substring(0, from) + replacement + text.substring(to);
    }

    private static void addAt(Matcher token, String text, List<Mutation> all) {
        String symbol = token.group();
        int from = token.start();
        int to = token.end();
        if (WRONG_OPERATORS.containsKey(symbol)) {
            all.add(new Mutation(Kind.WRONG_OPERATOR, from, to, WRONG_OPERATORS.get(symbol)));
        }
        if (NEAR_COMPARISONS.containsKey(symbol)) {
            all.add(new Mutation(Kind.COMPARISON_OFF_BY_ONE, from, to, NEAR_COMPARISONS.get(symbol)));
        } else if (symbol.equals("~") || symbol.equals("!")) {
            all.add(new Mutation(Kind.LOST_INVERSION, from, to, " "));
        } else if (symbol.equals("?")) {
            int condition = conditionStart(text, from);
            all.add(negated(Kind.SWAPPED_ARMS, text, condition, from));
            all.add(new Mutation(Kind.STUCK_CONDITION, condition, from, " 1'h0 "));
            all.add(new Mutation(Kind.STUCK_CONDITION, condition, from, " 1'h1 "));
        } else if (token.group("width") != null) {
            int width = Integer.parseInt(token.group("width"));
            BigInteger next = new BigInteger(token.group("digits"), RADIXES.getOrDefault(token.group("base"), 0))
                    .add(BigInteger.ONE)
                    .clearBit(width);
            all.add(new Mutation(Kind.CONSTANT_OFF_BY_ONE, from, to, width + "'h" + next.toString(16)));
        }
    }

    private static Mutation negated(Kind kind, String text, int from, int to) {
        return new Mutation(kind, from, to, " !(" + text.substring(from, to).strip() + ") ");
    }

    /** Nothing binds more loosely than ?:, so its condition goes back to a bracket, a comma or another ?:. */
    private static int conditionStart(String text, int questionMark) {
        int depth = 0;
        for (int at = questionMark - 1; at >= 0; at--) {
            char c = text.charAt(at);
            if (depth == 0 && "([{,?:".indexOf(c) >= 0) {
                return at + 1;
            }
            depth += ")]}".indexOf(c) >= 0 ? 1 : "([{".indexOf(c) >= 0 ? -1 : 0;
        }
        return 0;
    }
}
