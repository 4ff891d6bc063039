package dev.ucimux.sim.internal.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.internal.coverage.Edge;
import dev.ucimux.internal.coverage.Rule;
import dev.ucimux.internal.coverage.Table;
import dev.ucimux.kernel.Feature;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.Condition;
import dev.ucimux.model.Decision;
import dev.ucimux.model.Reason;
import dev.ucimux.model.Status;
import dev.ucimux.model.TimelineCheck;
import dev.ucimux.sim.internal.cosim.Cosimulation;
import dev.ucimux.sim.internal.cosim.Oracle;
import dev.ucimux.sim.stimulus.Limits;
import dev.ucimux.sim.stimulus.Mix;
import dev.ucimux.sim.stimulus.RandomConfigs;
import dev.ucimux.sim.stimulus.RandomSlots;
import dev.ucimux.sim.stimulus.Workload;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoverageTest {
    @Test
    void aSlotFillsABinOnceAndOnlyAtItsExactValue() {
        Sample sample = new Sample();
        sample.edge(Edge.PUCCH_CAPACITY, 0);
        sample.edge(Edge.PUCCH_CAPACITY, 0);
        sample.edge(Edge.FEWEST_PRBS, -1);
        sample.edge(Edge.ACK_CAP, 1);
        sample.edge(Edge.PART1_CAP, -2);
        sample.entry(Table.CSI_BETA, 18);
        sample.merges(3);
        sample.decided(Decision.builder()
                .slot(0)
                .status(Status.TIMELINE_VIOLATION)
                .addTimeline(new TimelineCheck(Condition.PROC2, -1))
                .build());

        assertThat(filledBy(sample))
                .containsOnlyKeys(
                        "threshold/pucch-capacity/at",
                        "threshold/fewest-prbs/past",
                        "table/csi-beta/18",
                        "merges/3",
                        "slack/proc2/past",
                        "status/timeline-violation")
                .allSatisfy((bin, slots) -> assertThat(slots).isOne());
    }

    @Test
    void aRefusedSlotFillsOnlyWhatRefusedIt() {
        Sample sample = new Sample();
        sample.limit(Limit.PUSCHS, 0);
        sample.rule(Rule.RESOURCE_SET);
        sample.rule(Rule.PRI);
        sample.edge(Edge.PRI_IN_SET, 0);
        sample.edge(Edge.PRI_IN_SET, -1);
        sample.edge(Edge.SET_OF_8, -1);
        sample.decided(Decision.refused(0, Reason.NO_RESOURCE_FOR_PRI));

        assertThat(filledBy(sample))
                .containsOnlyKeys(
                        "rule/pri", "threshold/pri-in-set/past", "status/unexpected", "reason/no-resource-for-pri");
    }

    @Test
    void oneEmptyBinIsNot100Percent() {
        Waivers waivers = new Waivers(Profile.standard());
        Coverage coverage = new Coverage();
        waivers.required().stream().skip(1).forEach(bin -> coverage.add(bin, 1));

        assertThat(Plan.bins()).map(Bin::name).doesNotHaveDuplicates();
        assertThat(coverage.percent(waivers)).isLessThan(BigDecimal.valueOf(100));
        coverage.add(waivers.required().get(0), 1);
        assertThat(coverage.percent(waivers)).isEqualByComparingTo("100");
    }

    @ParameterizedTest
    @EnumSource
    void noSlotFillsABinThatIsWaivedWithoutAFeature(Feature feature) {
        Profile profile = Profile.standard().withWithout(feature);
        Waivers waivers = new Waivers(profile);
        Coverage coverage = new Coverage();
        Oracle oracle = new Oracle(profile);
        Workload workload = new Workload(profile, Mix.CORNERS, 200, 4);
        workload.slots(1500)
                .forEach(slot -> coverage.add(oracle.decide(workload.configs().get(slot.ue()), slot.slot())
                        .sample()));

        assertThat(Plan.bins()).noneMatch(bin -> waivers.reason(bin).isPresent() && coverage.hits(bin) > 0);
    }

    @Test
    void steeringFindsBothSidesOfARemoteLimit() {
        Limits limits = Cosimulation.limits(Profile.standard());
        Oracle oracle = new Oracle(Profile.standard());
        List<Bin> wanted = Plan.binsOf(Limit.EARLIEST_RECEPTION);
        Coverage coverage = new Coverage();

        new Steering(
                        random -> RandomConfigs.draw(random, Mix.CORNERS),
                        (random, config) -> RandomSlots.draw(random, config, Mix.CORNERS, limits),
                        (config, slot) -> oracle.decide(config, slot).sample(),
                        new SplittableRandom(1))
                .search(wanted, 20_000)
                .forEach(find ->
                        coverage.add(oracle.decide(find.config(), find.slot()).sample()));

        assertThat(wanted).map(coverage::hits).containsExactly(1L, 1L);
    }

    private static Map<String, Long> filledBy(Sample sample) {
        Coverage coverage = new Coverage();
        coverage.add(sample);
        return Plan.bins().stream()
                .filter(bin -> coverage.hits(bin) > 0)
                .collect(Collectors.toMap(Bin::name, coverage::hits));
    }
}
