package dev.ucimux.scenario.internal.parse;

import dev.ucimux.scenario.internal.tree.Node;
import dev.ucimux.scenario.internal.tree.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the decoded messages among a log's other text, and parses each in the form that it has. */
public final class LogScanner {
    private static final Pattern START = Pattern.compile("(?<json>\\{\\s*+\")"
            + "|::=\\s*+(?=\\{)"
            + "|(?=\\{\\s*+(?:message|rrc-TransactionIdentifier|cellGroupId)\\s)");

    /** Tells a damaged message from other text that merely has braces. */
    private static final Pattern RRC_MESSAGE =
            Pattern.compile("rrc-TransactionIdentifier|criticalExtensions|cellGroupId|spCellConfig|\"c1\"|-Message");

    private static final Pattern LOOSE_CONFIGURATION = Pattern.compile(
            "(spCellConfig(?:Dedicated)?|physicalCellGroupConfig|pu[cs]ch-Config|csi-MeasConfig)[\"\\s:]++(?:setup[\\s:]++)?\\{");

    private final CharSequence log;
    private final LogText text;

    private LogScanner(CharSequence log, Source source) {
        this.log = log;
        this.text = new LogText(log, source);
    }

    public static void scan(InputStream bytes, Source source, Consumer<Node> messages) throws IOException {
        Reader reader = TextInput.decode(bytes, source);
        StringBuilder log = new StringBuilder();
        char[] buffer = new char[1 << 16];
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            if (log.length() + count > Limits.LOG_CHARS) {
                throw source.error("has over " + Limits.LOG_CHARS + " characters; cut out the part for one UE");
            }
            log.append(buffer, 0, count);
        }
        new LogScanner(log, source).scan(messages);
    }

    private void scan(Consumer<Node> messages) {
        Matcher start = START.matcher(log);
        while (start.find(text.position())) {
            boolean json = start.start("json") >= 0;
            skipTo(json ? start.start() : start.end());
            message(json).ifPresent(messages);
        }
        skipTo(log.length());
    }

    private void skipTo(int target) {
        Matcher loose = LOOSE_CONFIGURATION.matcher(log).region(text.position(), target);
        if (loose.find()) {
            text.moveTo(loose.start());
            throw text.place()
                    .error(loose.group(1) + " is outside any message: the message's beginning is cut off"
                            + " or damaged, or it is not in srsRAN's JSON or ASN.1 value notation");
        }
        text.moveTo(target);
    }

    private Optional<Node> message(boolean json) {
        int from = text.position();
        int firstLine = text.place().line();
        try {
            return Optional.of(json ? SrsranJson.parse(text) : ValueNotation.parse(text));
        } catch (LogText.SyntaxError e) {
            if (text.atEnd()) {
                throw text.place().error("the input is cut off, in the message that starts on line " + firstLine);
            }
            if (RRC_MESSAGE.matcher(log).region(from, text.position()).find()) {
                throw text.place()
                        .error(e.getMessage() + "; the message that starts on line " + firstLine
                                + " is cut off or damaged, or is not in a supported form");
            }
            return Optional.empty();
        }
    }
}
