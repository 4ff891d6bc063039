package dev.ucimux.scenario.internal.write;

import dev.ucimux.reference.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Draws a slot's symbols before and after multiplexing, in ASCII, which survives any terminal or mail. */
final class SlotPicture {
    private static final int CELL = 3;
    private static final String ESCAPE = "\u001b[";

    private final SlotView slot;
    private final boolean inColour;
    private final List<String> lines = new ArrayList<>();

    SlotPicture(SlotView slot, boolean inColour) {
        this.slot = slot;
        this.inColour = inColour;
    }

    List<String> lines() {
        if (!slot.before().isEmpty()) {
            lines.add(margin("symbol")
                    + IntStream.range(0, slot.symbols())
                            .mapToObj(symbol -> String.format(Locale.ROOT, "%2d", symbol))
                            .collect(Collectors.joining(" ")));
            section("before", slot.before());
            section("after", slot.after());
        }
        return lines;
    }

    private void section(String label, List<Channel> channels) {
        if (channels.isEmpty()) {
            lines.add(margin(label)
                    + idle(slot.symbols())
                    + (slot.decision().reason().isPresent() ? " no outcome" : " nothing"));
        }
        int captionColumn = DecisionText.INDENT + CELL * slot.symbols() + 1;
        String left = label;
        for (Channel channel : channels) {
            String caption = WordUtils.wrap(
                    channel.name() + ": " + channel.contents(),
                    Rows.WIDTH - captionColumn,
                    "\n" + " ".repeat(captionColumn),
                    true);
            lines.add(margin(left) + idle(channel.start()) + bar(channel)
                    + idle(slot.symbols() - channel.start() - channel.length()) + " " + caption);
            left = "";
        }
    }

    private String bar(Channel channel) {
        if (channel.length() == 0) {
            return "";
        }
        String fill = channel.kind() == Channel.Kind.PUSCH ? "#" : "=";
        String bar = "[" + fill.repeat(CELL * channel.length() - 2) + "]";
        return inColour ? ESCAPE + ansiColour(channel.kind()) + "m" + bar + ESCAPE + "0m" : bar;
    }

    private static int ansiColour(Channel.Kind kind) {
        return switch (kind) {
            case HARQ_ACK -> 34;
            case SR -> 33;
            case CSI -> 32;
            case MULTIPLEXED -> 35;
            case PUSCH -> 36;
        };
    }

    private static String idle(int symbols) {
        return " . ".repeat(Math.max(0, symbols));
    }

    private static String margin(String label) {
        return "  " + label + " ".repeat(DecisionText.INDENT - 2 - label.length());
    }
}
