package dev.ucimux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.kernel.Profile;
import dev.ucimux.sim.internal.board.VirtualBoard;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example project's source; {@code scripts/test-distribution} builds it with Maven. */
class DriverExampleTest {
    private static final String SOURCE = "../examples/driver/src/main/java/com/example/Scheduler.java";

    /** The SR takes one bit of HARQ-ACK to its own resource. With nine it makes ten, and a PRB holds eight. */
    @Test
    void decidesOnAVirtualBoard() {
        try (VirtualBoard board = VirtualBoard.start(Profile.compact(), 1, step -> {})) {
            Run run = Child.java(Map.of(), SOURCE, board.root().toString());
            assertThat(run.out().lines())
                    .as(run.err())
                    .containsExactly("slot 8: PUCCH resource 2, PRBs 1", "slot 9: PUCCH resource 1, PRBs 2");
        }
    }

    @Test
    void saysThatThereIsNoDevice(@TempDir Path root) {
        Run run = Child.java(Map.of(), SOURCE, root.toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("scheduler: ");
    }
}
