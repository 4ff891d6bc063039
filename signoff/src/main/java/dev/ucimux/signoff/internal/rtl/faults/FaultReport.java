package dev.ucimux.signoff.internal.rtl.faults;

import static dev.ucimux.signoff.internal.Numbers.count;
import static dev.ucimux.signoff.internal.Numbers.share;

import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Evidence.Table;
import dev.ucimux.signoff.internal.rtl.Explanations;
import dev.ucimux.signoff.internal.rtl.Stimulus;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns a campaign into evidence. */
record FaultReport(
        Profile profile,
        List<Site> sites,
        List<Site> faults,
        Campaign campaign,
        Map<Site, Verdict> survivors,
        Explanations arguments) {
    private static final int LEAST_FAULTS = 200;
    private static final int TARGET_PERCENT = 95;

    Evidence evidence() {
        return new Evidence(
                "Planted faults",
                "Faults are drawn by seed from every operator, constant, condition, table index and reset in the Verilog"
                        + " of profile " + profile.name()
                        + " that can reach a port: two thirds in the generated graph, one"
                        + " third in the shell, and some in every part. All are in one build of the AXI top level, each"
                        + " behind a bit of a select input. The stimulus is short episodes from random registers, through"
                        + " the DMA, with the kernel's answers and the checkers of AXI and of the register manual. A fault"
                        + " is caught when an episode passes with none selected and fails with it alone. Every survivor"
                        + " counts as not caught, even if it is equivalent.",
                figures(),
                List.of(
                        survivorTable(),
                        byStimulus(),
                        shares("part", Site::part),
                        shares("kind", site -> site.mutation().kind().label()),
                        everyFault()),
                "A sample of single faults: with about 200, the share is uncertain by some 3 points. Stimulus was added"
                        + " to close the survivors of seeds 1 and 2, so another seed's share may be lower. Arguments are"
                        + " model-labelled and speak of answers, not of cycle counts. Not planted: wrong wiring, single"
                        + " entries of tables, and lost enables of pipeline registers, which are there only to steer"
                        + " synthesis. A fault in a module is in all of its instances.");
    }

    private List<Figure> figures() {
        int caught = faults.size() - survivors.size();
        long unexplained = withStatus(Verdict.UNEXPLAINED.status());
        List<String> refuted = faults.stream()
                .filter(fault -> !survivors.containsKey(fault)
                        && arguments.of(fault.key()).isPresent())
                .map(Site::key)
                .toList();
        return List.of(
                new Figure(
                        "faults planted",
                        count(faults.size()) + " of " + count(sites.size()) + " possible",
                        "at least " + LEAST_FAULTS,
                        faults.size() >= LEAST_FAULTS),
                new Figure(
                        "faults caught",
                        share(caught, faults.size()),
                        "at least " + TARGET_PERCENT + "%",
                        100 * caught >= TARGET_PERCENT * faults.size()),
                new Figure(
                        "survivors not shown equivalent",
                        "%s of %s; %s proved, %s argued"
                                .formatted(
                                        count(unexplained),
                                        count(survivors.size()),
                                        count(withStatus(Verdict.PROVED.status())),
                                        count(withStatus(Verdict.ARGUED))),
                        "0",
                        unexplained == 0),
                new Figure(
                        "faults argued to be equivalent, yet caught",
                        refuted.isEmpty() ? "0" : String.join(", ", refuted),
                        "0",
                        refuted.isEmpty()),
                campaign.playback().figure("episodes that failed with no fault selected"));
    }

    private long withStatus(String status) {
        return survivors.values().stream()
                .filter(verdict -> verdict.status().equals(status))
                .count();
    }

    private Table survivorTable() {
        return new Table(
                "Survivors",
                List.of("fault", "change", "equivalence", "why"),
                survivors.entrySet().stream()
                        .map(entry -> List.of(
                                entry.getKey().key(),
                                entry.getKey().change(),
                                entry.getValue().status(),
                                entry.getValue().reason()))
                        .toList());
    }

    private Table byStimulus() {
        return new Table(
                "Faults by the stimulus that caught them first",
                List.of("stimulus", "faults"),
                Arrays.stream(Stimulus.values())
                        .map(stimulus -> List.of(
                                stimulus.label(),
                                count(faults.stream()
                                        .flatMap(fault -> campaign.catchOf(fault).stream())
                                        .filter(found -> found.stimulus() == stimulus)
                                        .count())))
                        .toList());
    }

    private Table shares(String heading, Function<Site, String> classOf) {
        List<List<String>> rows = sites.stream()
                .map(classOf)
                .distinct()
                .sorted()
                .map(name -> {
                    List<Site> planted = faults.stream()
                            .filter(fault -> classOf.apply(fault).equals(name))
                            .toList();
                    long caught = planted.stream()
                            .filter(fault -> !survivors.containsKey(fault))
                            .count();
                    long possible =
                            sites.stream().map(classOf).filter(name::equals).count();
                    return List.of(name, count(possible), count(planted.size()), count(caught));
                })
                .toList();
        return new Table("Faults by " + heading, List.of(heading, "possible", "planted", "caught"), rows);
    }

    private Table everyFault() {
        return new Table(
                "Every fault",
                List.of("fault", "Java line or module", "change", "caught by"),
                faults.stream()
                        .map(fault -> List.of(
                                fault.key(),
                                fault.origin(),
                                fault.change(),
                                campaign.catchOf(fault)
                                        .map(found -> found.episode() + ": " + found.complaint())
                                        .orElse("survived")))
                        .toList());
    }
}
