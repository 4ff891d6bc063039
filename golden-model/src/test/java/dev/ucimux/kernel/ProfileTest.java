package dev.ucimux.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static final Profile STANDARD = Profile.standard();

    @Test
    void eachLimitHasItsRange() {
        assertRange("contexts", 1, 4096, STANDARD::withContexts);
        assertRange("harqAcks", 1, 8, STANDARD::withHarqAcks);
        assertRange("srs", 1, 8, STANDARD::withSrs);
        assertRange("csiReports", 1, 8, STANDARD::withCsiReports);
        assertRange("puschs", 1, 8, STANDARD::withPuschs);
        assertRange("receptions", 1, 126, STANDARD::withReceptions);
        assertRange("slotsInFlight", 2, 256, STANDARD::withSlotsInFlight);
    }

    @Test
    void builtInProfilesAreFoundByName() {
        assertThat(Profile.named("default")).contains(STANDARD);
        assertThat(Profile.named("compact")).contains(Profile.compact());
        assertThat(Profile.named("huge")).isEmpty();
    }

    @Test
    void theCompactProfileHasNoFeatureAndTheDefaultHasAll() {
        assertThat(Feature.values()).allMatch(STANDARD::has).noneMatch(Profile.compact()::has);
    }

    @Test
    void aFeatureIsNamedInCamelCase() {
        assertThat(Feature.values())
                .allSatisfy(feature ->
                        assertThat(feature.code().replaceAll("[A-Z]", "_$0")).isEqualToIgnoringCase(feature.name()));
    }

    private static void assertRange(String field, int min, int max, IntFunction<Profile> make) {
        assertThat(make.apply(min)).isNotEqualTo(make.apply(max));
        for (int value : List.of(min - 1, max + 1)) {
            assertThatThrownBy(() -> make.apply(value)).hasMessage("%s: %s is outside %s..%s", field, value, min, max);
        }
    }
}
