package dev.ucimux.scenario.internal.tree;

import dev.ucimux.scenario.InputException;

/** A position in a file; lines and columns count from 1. */
public record Place(Source source, int line, int column) {
    public InputException error(String problem) {
        return new InputException(describe(problem));
    }

    public String describe(String problem) {
        return source.name() + ":" + line + ":" + column + ": " + problem;
    }
}
