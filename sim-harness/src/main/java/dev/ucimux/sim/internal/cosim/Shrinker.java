package dev.ucimux.sim.internal.cosim;

import dev.ucimux.scenario.Scenario;
import java.util.Objects;
import java.util.Optional;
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
    /** The JUnit platform makes the property's object itself, so the work reaches it through this field. */
    private static @Nullable Shrinker current;

    private final Mismatch original;
    private final Comparison comparison;
    private Optional<Mismatch> smallest = Optional.empty();

    private Shrinker(Mismatch original, Comparison comparison) {
        this.original = original;
        this.comparison = comparison;
    }

    /** Empty if the slot alone shows no mismatch. */
    static synchronized Optional<Mismatch> shrink(Mismatch mismatch, Comparison comparison) {
        Shrinker shrinker = new Shrinker(mismatch, comparison);
        current = shrinker;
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
            return Arbitraries.fromGenerator(random -> ShrinkableScenario.of(shrinker.original.scenario()));
        }

        @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.FULL)
        boolean enginesAgree(@ForAll("mismatch") Scenario scenario) {
            Optional<Mismatch> found = shrinker.comparison.alone(
                    scenario.config(), scenario.slots().get(0));
            shrinker.smallest = found.or(() -> shrinker.smallest);
            return found.isEmpty();
        }
    }
}
