package dev.ucimux.cli;

import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The {@code --color} option. */
final class ColourOptions {
    enum When {
        AUTO,
        ALWAYS,
        NEVER;

        boolean applies(Map<String, String> environment, boolean onTerminal) {
            boolean welcome =
                    environment.getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(environment.get("TERM"));
            return this == ALWAYS || (this == AUTO && onTerminal && welcome);
        }
    }

    @Option(
            names = "--color",
            paramLabel = "WHEN",
            description = "auto (default: on a terminal, unless NO_COLOR is set), always or never.")
    private When when = When.AUTO;

    boolean inColour() {
        // picocli knows how each JDK tells of a terminal.
        return when.applies(System.getenv(), CommandLine.Help.Ansi.AUTO.enabled());
    }
}
