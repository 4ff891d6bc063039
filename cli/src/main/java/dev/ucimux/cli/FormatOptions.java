package dev.ucimux.cli;

import picocli.CommandLine.Option;

/** The {@code --format} option. */
final class FormatOptions {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORM", description = "text (default) or json.")
    private Format format = Format.TEXT;

    boolean isJson() {
        return format == Format.JSON;
    }
}
