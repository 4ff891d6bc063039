package dev.ucimux.sim.internal.cosim;

import dev.ucimux.scenario.Scenario;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Hands a mismatch to jqwik, as the one sample of the property that the engines agree. */
final class Shrinker {
    /** Kept here, since a logger that nothing holds loses its level. */
    private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

    /** The JUnit platform makes the property's object itself, so the work reaches it through this field. */
    private static @Nullable Shrinker current;

    private final String original;
    private final Function<Scenario, Optional<Failure>> attempt;
    private Optional<Failure> smallest = Optional.empty();

    private Shrinker(String original, Function<Scenario, Optional<Failure>> attempt) {
        this.original = original;
        this.attempt = attempt;
    }

    /** Empty if the scenario, which has one slot, does not fail. */
    static synchronized Optional<Failure> shrink(String scenario, Function<Scenario, Optional<Failure>> attempt) {
        Shrinker shrinker = new Shrinker(scenario, attempt);
        current = shrinker;
        // Its notes on its own settings would reach the user's terminal.
        JQWIK_LOG.setLevel(Level.WARNING);
        try {
            LauncherFactory.create()
                    .execute(LauncherDiscoveryRequestBuilder.request()
                            .selectors(DiscoverySelectors.selectClass(Agreement.class))
                            .filters(EngineFilter.includeEngines("jqwik"))
                            .configurationParameter("jqwik.database", "")
                            .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                            .build());
            return shrinker.smallest;
        } finally {
            current = null;
        }
    }

    static final class Agreement {
        private final Shrinker shrinker = Objects.requireNonNull(current);

        @Provide
        Arbitrary<Scenario> mismatch() {
            return Arbitraries.fromGenerator(random -> ShrinkableScenario.of(shrinker.original));
        }

        @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.FULL)
        boolean enginesAgree(@ForAll("mismatch") Scenario scenario) {
            Optional<Failure> found = shrinker.attempt.apply(scenario);
            shrinker.smallest = found.or(() -> shrinker.smallest);
            return found.isEmpty();
        }
    }
}
