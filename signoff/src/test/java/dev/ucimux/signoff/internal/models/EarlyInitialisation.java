package dev.ucimux.signoff.internal.models;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Runs all static initialisers while PIT looks for tests, before its first mutant. One that ran under a mutant could
 * fail or keep a wrong value for good, and every later mutant in that JVM would then seem killed.
 */
public final class EarlyInitialisation implements LauncherSessionListener {
    static {
        if (Boolean.getBoolean(MutationScore.UNDER_PIT)) {
            try {
                for (String directory : List.of("classes", "test-classes")) {
                    initialise(Path.of("target", directory));
                }
                Class.forName(Build.AGREEMENT_TEST);
            } catch (IOException | ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static void initialise(Path root) throws IOException, ClassNotFoundException {
        try (Stream<Path> walk = Files.walk(root)) {
            for (Path file :
                    walk.filter(each -> each.toString().endsWith(".class")).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains("<clinit>")) {
                    Class.forName(Build.className(root.relativize(file)));
                }
            }
        }
    }
}
