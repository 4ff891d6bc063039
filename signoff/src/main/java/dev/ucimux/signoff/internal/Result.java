package dev.ucimux.signoff.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The evidence of one part, as it is kept between runs.
 *
 * @param part its name on the command line
 */
record Result(int version, String part, String revision, long seed, String ended, long seconds, Evidence evidence) {
    static final int VERSION = 1;

    /** Empty if the part has not run, or its file is of no use to this release. */
    static Optional<Result> read(Path directory, String part) throws IOException {
        try {
            return Optional.ofNullable(new ObjectMapper()
                            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                            .readValue(Files.readAllBytes(file(directory, part)), Result.class))
                    .filter(result -> result.version == VERSION);
        } catch (NoSuchFileException | JsonProcessingException unusable) {
            return Optional.empty();
        }
    }

    static Path file(Path directory, String part) {
        return directory.resolve(part + ".json");
    }

    String json() throws JsonProcessingException {
        return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
    }
}
