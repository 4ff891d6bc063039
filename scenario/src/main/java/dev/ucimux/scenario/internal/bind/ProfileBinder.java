package dev.ucimux.scenario.internal.bind;

import dev.ucimux.kernel.Feature;
import dev.ucimux.kernel.Profile;
import dev.ucimux.scenario.internal.tree.Field;
import java.util.List;

/** Binds a profile. A limit that is left out is the default profile's. */
public final class ProfileBinder {
    private static final List<String> KEYS = List.of(
            "version",
            "name",
            "without",
            "contexts",
            "harqAcks",
            "srs",
            "csiReports",
            "puschs",
            "receptions",
            "slotsInFlight");

    private ProfileBinder() {}

    public static Profile bind(Field root) {
        root.onlyVersion(1);
        root.only(KEYS);
        Profile.Builder profile =
                Profile.builder().name(root.find("name").map(Field::text).orElse("custom"));
        root.optionalInteger("contexts").ifPresent(profile::contexts);
        profile.without(root.list("without", feature -> feature.oneOf(Feature.values(), Feature::code)));
        root.optionalInteger("harqAcks").ifPresent(profile::harqAcks);
        root.optionalInteger("srs").ifPresent(profile::srs);
        root.optionalInteger("csiReports").ifPresent(profile::csiReports);
        root.optionalInteger("puschs").ifPresent(profile::puschs);
        root.optionalInteger("receptions").ifPresent(profile::receptions);
        root.optionalInteger("slotsInFlight").ifPresent(profile::slotsInFlight);
        return ModelChecks.build(root, profile::build);
    }
}
