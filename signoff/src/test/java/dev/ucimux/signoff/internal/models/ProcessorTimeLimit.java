package dev.ucimux.signoff.internal.models;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Ends one of PIT's JVMs when a test loops. PIT's own limit is on the wall clock, so a busy machine could
 * make a survivor look like a loop. Outside PIT it does nothing.
 */
final class ProcessorTimeLimit implements BeforeEachCallback, AfterEachCallback {
    private static final Duration LIMIT = Duration.ofSeconds(6);

    private static final ScheduledExecutorService WATCH = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    });

    private static volatile @Nullable Duration deadline;

    static {
        if (Boolean.getBoolean(MutationScore.UNDER_PIT)) {
            var unused = WATCH.scheduleWithFixedDelay(ProcessorTimeLimit::haltIfLate, 0, 200, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        deadline = used().plus(LIMIT);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        deadline = null;
    }

    private static void haltIfLate() {
        Duration current = deadline;
        if (current != null && used().compareTo(current) > 0) {
            Runtime.getRuntime().halt(1);
        }
    }

    private static Duration used() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
