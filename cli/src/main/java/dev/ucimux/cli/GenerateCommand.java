package dev.ucimux.cli;

import dev.ucimux.hwgen.internal.Generator;
import dev.ucimux.hwgen.internal.Rtl;
import dev.ucimux.kernel.Profile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Compiles the Java kernel into SystemVerilog, with a file list and the record reference.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ucimux generate --out build/rtl",
            "  ucimux generate --out build/small --profile examples/profile.yaml"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GenerateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where to write; other files there are kept.")
    private Path directory;

    @Mixin
    private ProfileOptions profiles;

    @Override
    public void run() {
        Profile profile = profiles.profile();
        try {
            // An unusable directory is reported before the slow part.
            Files.createDirectories(directory);
            Rtl rtl = Generator.generate(profile);
            rtl.writeTo(directory);
            spec.commandLine()
                    .getOut()
                    .printf(
                            "%s: %d files for profile %s; the top module is %s%n",
                            directory, rtl.files().size(), profile.name(), Rtl.TOP);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
