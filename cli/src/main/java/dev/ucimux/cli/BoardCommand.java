package dev.ucimux.cli;

import dev.ucimux.sim.internal.board.VirtualBoard;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "board",
        description = "Runs a virtual board for other programs until standard input ends, and prints its root.",
        footerHeading = "%nExamples:%n",
        footer = {"  ucimux board --profile compact", "  ucimux selftest --root THAT_ROOT --timeout 30000"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BoardCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @ParentCommand
    private Main main;

    @Mixin
    private ProfileOptions profiles;

    @Override
    public void run() {
        try (VirtualBoard board = VirtualBoard.start(profiles.profile(), 1, new Progress(spec))) {
            spec.commandLine().getOut().println(board.root());
            spec.commandLine().getOut().flush();
            main.standardInput().transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
