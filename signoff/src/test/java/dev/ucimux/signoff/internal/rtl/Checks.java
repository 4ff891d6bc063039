package dev.ucimux.signoff.internal.rtl;

import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.signoff.internal.Check;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the tests of the RTL checks share. */
public final class Checks {
    private Checks() {}

    public static Evidence run(Check check, Path directory) throws IOException {
        return check.run(new Setting(Path.of(".."), directory, 1, 1, Cache.ofUser(), step -> {}));
    }

    public static List<String> missed(Evidence evidence) {
        return evidence.figures().stream()
                .filter(figure -> !figure.met())
                .map(Evidence.Figure::name)
                .toList();
    }

    public static List<List<String>> rows(Evidence evidence, String table) {
        return evidence.tables().stream()
                .filter(candidate -> candidate.title().equals(table))
                .findFirst()
                .orElseThrow()
                .rows();
    }
}
