package dev.ucimux.cli;

import dev.ucimux.kernel.Profile;
import dev.ucimux.scenario.InputException;
import dev.ucimux.scenario.ProfileReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The {@code --profile} option. */
final class ProfileOptions {
    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "The block's limits: default, compact, or a JSON or YAML file.")
    private Optional<Path> given = Optional.empty();

    boolean isGiven() {
        return given.isPresent();
    }

    Profile profile() {
        Path name = given.orElse(Path.of("default"));
        return Profile.named(name.toString()).orElseGet(() -> {
            if (!Files.exists(name)) {
                throw new InputException("--profile " + name + ": no such file, and not default or compact");
            }
            return ProfileReader.read(name);
        });
    }
}
