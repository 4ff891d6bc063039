package dev.ucimux.reference;

import java.util.function.Supplier;

/** Takes the steps of a decision. Their text is built only for a trace that wants it. */
interface Trace {
    Trace SILENT = (clause, text) -> {};

    void step(String clause, Supplier<String> text);
}
