package dev.ucimux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import picocli.CommandLine;

/** How far a run is, on standard error: a bar on a terminal, and for a log a line every ten seconds. */
final class SlotProgress implements LongConsumer, AutoCloseable {
    private static final long LINE_NANOS = 10_000_000_000L;
    private static final int BAR_COLUMNS = 79;

    private final PrintWriter err;
    private final long slots;
    private final Optional<ProgressBar> bar;
    private long lastLine = System.nanoTime();

    SlotProgress(PrintWriter err, long slots, boolean onTerminal) {
        this.err = err;
        this.slots = slots;
        bar = onTerminal && slots > 0
                ? Optional.of(new ProgressBarBuilder()
                        .setTaskName("slots")
                        .setInitialMax(slots)
                        .setStyle(ProgressBarStyle.ASCII)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> err.append("\r" + line).flush(), BAR_COLUMNS))
                        .build())
                : Optional.empty();
    }

    /** Java 17 tells only whether standard input and output are a terminal; Linux says what standard error is. */
    static boolean errorIsTerminal() {
        try {
            return !"dumb".equals(System.getenv("TERM"))
                    && Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
                            .toString()
                            .matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return CommandLine.Help.Ansi.AUTO.enabled();
        }
    }

    @Override
    public void accept(long done) {
        if (bar.isPresent()) {
            bar.get().stepTo(done);
        } else if (System.nanoTime() - lastLine > LINE_NANOS) {
            lastLine = System.nanoTime();
            err.println(String.format(Locale.ROOT, "ucimux: %,d of %,d slots", done, slots));
        }
    }

    @Override
    public void close() {
        bar.ifPresent(shown -> {
            shown.close();
            err.println();
        });
    }
}
