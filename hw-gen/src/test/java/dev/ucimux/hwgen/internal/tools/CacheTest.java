package dev.ucimux.hwgen.internal.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path root;

    @Test
    void anEntryIsBuiltOnceForEachContent() {
        assertThat(entry(List.of("ab", "c"), "first")).hasContent("first");
        assertThat(entry(List.of("ab", "c"), "second")).hasContent("first");
        assertThat(entry(List.of("a", "bc"), "third")).hasContent("third");
    }

    @Test
    void aFailedBuildLeavesNothing() {
        assertThatThrownBy(() -> new Cache(root).get("kind", List.of(), directory -> {
                    Files.writeString(directory.resolve("half"), "");
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(root).isEmptyDirectory();
    }

    private Path entry(List<String> inputs, String content) {
        return new Cache(root)
                .get("kind", inputs, directory -> Files.writeString(directory.resolve("file"), content))
                .resolve("file");
    }
}
