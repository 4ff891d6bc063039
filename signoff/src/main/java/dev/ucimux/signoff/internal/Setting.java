package dev.ucimux.signoff.internal;

import dev.ucimux.hwgen.internal.tools.Cache;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * What a check is given.
 *
 * @param checkout the root of the sources, already built
 * @param directory an empty one of the check's own, for the files that a reader of the report may want
 * @param threads how many cores it may use
 * @param progress hears of each slow step
 */
public record Setting(Path checkout, Path directory, long seed, int threads, Cache cache, Consumer<String> progress) {}
