package dev.ucimux.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Makes a failed write stop the command; a PrintWriter alone would swallow it and carry on. */
final class StandardOutput extends OutputStream {
    private final OutputStream target;

    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(IOException cause) {
            super("cannot write to standard output: " + cause.getMessage(), cause);
        }

        /** Java gives no error number, only the system's text for it. */
        boolean isClosedPipe() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException e) {
            throw new Failure(e);
        }
    }
}
