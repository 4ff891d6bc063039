package dev.ucimux.cli;

import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** Tells of slow steps on standard error. */
record Progress(CommandSpec command) implements Consumer<String> {
    @Override
    public void accept(String step) {
        command.commandLine().getErr().println("ucimux: " + step);
    }
}
