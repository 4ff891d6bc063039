package dev.ucimux.signoff.internal;

import java.io.IOException;

/** One part of the sign-off. A missed target is in the evidence; a missing tool is an exception. */
public interface Check {
    Evidence run(Setting setting) throws IOException;
}
