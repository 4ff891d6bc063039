package dev.ucimux.signoff.internal.models;

import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;

/** Tells PIT which tests to put to a mutant, likeliest first. */
public final class TestOrder implements TestPrioritiserFactory {
    private static final Pattern INVOCATION = Pattern.compile("test-template-invocation:#(\\d+)");
    private static final List<String> SHARED =
            List.of("dev.ucimux.model.", "dev.ucimux.internal.tables.", "dev.ucimux.internal.hw.");

    @Override
    public String description() {
        return "Agreement first";
    }

    @Override
    public TestPrioritiser makeTestPrioritiser(Properties properties, CodeSource code, CoverageDatabase coverage) {
        TestPrioritiser covering = new DefaultTestPrioritiser(coverage);
        return mutant -> order(mutant.getClassName().asJavaName(), covering.assignTests(mutant));
    }

    static List<TestInfo> order(String mutated, List<TestInfo> tests) {
        return tests.stream()
                .filter(test -> counts(mutated, test.getName()))
                .sorted(Comparator.comparingInt(test -> rank(mutated, test.getName())))
                .toList();
    }

    /**
     * Random slots outlive the mutant under which they were drawn. That is safe while one model and the checks of the
     * input are whole, so they never judge what the two models share, nor the codec, which keeps what it has built.
     */
    private static boolean counts(String mutated, String test) {
        if (!test.startsWith(Build.AGREEMENT_TEST)) {
            return true;
        }
        return SHARED.stream().noneMatch(mutated::startsWith)
                && mutated.startsWith("dev.ucimux.reference.") == test.contains(":reference");
    }

    /** The agreement by its batches, with the tests of the mutant's own package and of the tracing after the first. */
    private static int rank(String mutated, String test) {
        Matcher invocation = INVOCATION.matcher(test);
        int number = invocation.find() ? Integer.parseInt(invocation.group(1)) : 1;
        if (test.startsWith(Build.AGREEMENT_TEST)) {
            return 2 * number;
        }
        String testClass = OwnTests.CLASSES.get(number - 1);
        boolean near = testClass.startsWith(mutated.substring(0, mutated.lastIndexOf('.') + 1));
        return near || testClass.matches(".*(Explanation|Probe|RuleBins).*") ? 3 : Integer.MAX_VALUE;
    }
}
