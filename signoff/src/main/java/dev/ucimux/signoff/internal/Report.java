package dev.ucimux.signoff.internal;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.ucimux.hwgen.internal.tools.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * The results of all parts, as one page that needs no other file.
 *
 * @param missing the parts without a result
 */
record Report(List<Result> results, List<String> missing) {
    static Report read(Path directory, Collection<String> parts) throws IOException {
        Report report = new Report(new ArrayList<>(), new ArrayList<>());
        for (String part : parts) {
            Result.read(directory, part).ifPresentOrElse(report.results::add, () -> report.missing.add(part));
        }
        return report;
    }

    boolean passed() {
        return missing.isEmpty()
                && results.stream().allMatch(result -> result.evidence().passed());
    }

    /** Mustache escapes every value. */
    String html() {
        Map<String, Object> scope = Map.of(
                "passed",
                passed(),
                "mixesRevisions",
                results.stream().map(Result::revision).distinct().count() > 1,
                "results",
                results,
                "missing",
                missing);
        return new DefaultMustacheFactory()
                .compile(new StringReader(Resources.text("signoff/report.html")), "report")
                .execute(new StringWriter(), scope)
                .toString();
    }
}
