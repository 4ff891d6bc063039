package dev.ucimux.cli;

import dev.ucimux.scenario.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that appears whole or not at all. */
final class PendingFile implements AutoCloseable {
    private final Path target;
    private final Path partial;
    private final Writer writer;

    PendingFile(Path name) {
        // Renaming onto a device or a pipe would replace it.
        if (Files.exists(name) && !Files.isRegularFile(name)) {
            throw new InputException(name + ": is not a regular file");
        }
        try {
            target = Files.exists(name) ? name.toRealPath() : name;
            partial = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid());
            writer = Files.newBufferedWriter(partial);
        } catch (IOException e) {
            boolean hasDirectory = Files.isDirectory(name.toAbsolutePath().resolveSibling(""));
            throw new InputException(name + (hasDirectory ? ": cannot be written there" : ": no such directory"));
        }
        partial.toFile().deleteOnExit();
    }

    void write(String text) {
        try {
            writer.write(text);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void commit() {
        try {
            writer.close();
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try (writer) {
            Files.deleteIfExists(partial);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException cause) {
        return new InputException(target + ": cannot be written: " + cause.getMessage());
    }
}
