package dev.ucimux.hwgen.internal.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text files on the class path. */
public final class Resources {
    private Resources() {}

    /** The name is relative to {@code dev/ucimux}. */
    public static String text(String name) {
        try (InputStream stream = Resources.class.getResourceAsStream("/dev/ucimux/" + name)) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
