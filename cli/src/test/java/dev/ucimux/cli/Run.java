package dev.ucimux.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** One run of the command, in process. */
record Run(int status, String out, String err) {
    /** The words of {@code commandLine} are separated by spaces. */
    static Run of(String commandLine) {
        return withInput("", commandLine);
    }

    static Run withInput(String input, String commandLine) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, input, commandLine);
        return new Run(run.status(), out.toString(StandardCharsets.UTF_8), run.err());
    }

    static Run into(OutputStream out, String input, String commandLine) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Pattern.compile(" ")
                .splitAsStream(commandLine)
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new);
        int status = Main.run(args, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        return new Run(status, "", err.toString(StandardCharsets.UTF_8));
    }
}
