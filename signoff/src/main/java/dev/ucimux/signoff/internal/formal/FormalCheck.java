package dev.ucimux.signoff.internal.formal;

import dev.ucimux.hwgen.internal.TopLevel;
import dev.ucimux.hwgen.internal.tools.Tool;
import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.Check;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Evidence.Table;
import dev.ucimux.signoff.internal.Setting;
import dev.ucimux.signoff.internal.formal.Prover.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proves the handshakes and the bounds of the generated RTL, and that each proof rejects its planted bugs. */
public final class FormalCheck implements Check {
    /** Of processor time, for one question. The hardest needs about a fifth. */
    private static final int SOLVER_SECONDS = 200;

    private static final String METHOD = """
            Properties in SystemVerilog are pasted into the generated modules. Yosys turns each into gates, and ABC \
            proves it for every cycle of every run, by induction or by PDR. A run starts with one cycle of reset from \
            any state, and may be reset again at any time. Against vacuity, the solver must also find a run from \
            reset to each of some busy states. Each planted bug changes the RTL's text, and counts as rejected only \
            if a run from reset breaks the rule that is named for it.""";
    private static final String LIMITS = """
            These are safety rules: they do not show that an answer ever comes, that it is right, or that it belongs \
            to the oldest request. The core as a whole is proved around a tiny kernel; of the real core, the parser, \
            sequencers, writer and skid buffers are proved one by one, and the compiled pipelines not at all. Each \
            proof holds only under its assumptions. The planted bugs show within 100 cycles, so none fills a ring or \
            a word FIFO.""";

    private final Profile profile;
    private final boolean slowProofs;

    /** The slow proofs are those of the rings, the sequencers and the whole core. */
    public FormalCheck(Profile profile, boolean slowProofs) {
        this.profile = profile;
        this.slowProofs = slowProofs;
    }

    public static FormalCheck full() {
        return new FormalCheck(Profile.compact(), true);
    }

    @Override
    public Evidence run(Setting setting) throws IOException {
        Tool.YOSYS.locate();
        Tool.ABC.locate();
        Proofs proofs = new Proofs(profile, TopLevel.cached(profile, setting.cache(), setting.progress()));
        Prover prover = new Prover(new Abc(SOLVER_SECONDS));
        List<Outcome> outcomes = new ArrayList<>();
        for (Proof proof : slowProofs ? proofs.all() : proofs.quick()) {
            setting.progress().accept("proving: " + proof.name());
            outcomes.add(
                    prover.run(proof, setting.directory().resolve(proof.name().replaceAll("\\W+", "-"))));
        }
        return evidence(outcomes);
    }

    static Evidence evidence(List<Outcome> outcomes) {
        return new Evidence(
                "Formal proofs",
                METHOD,
                List.of(
                        figure("proofs that hold", outcomes.stream().map(Outcome::holds)),
                        figure("planted bugs rejected", outcomes.stream().flatMap(one -> one.bugs().stream())),
                        figure("busy states reached", outcomes.stream().flatMap(one -> one.states().stream()))),
                List.of(
                        new Table(
                                "Proofs",
                                List.of("proof", "on", "rules", "assumes", "result", "busy states"),
                                outcomes.stream().map(FormalCheck::proofRow).toList()),
                        new Table(
                                "Planted bugs",
                                List.of("proof", "bug", "must break", "result"),
                                outcomes.stream().flatMap(FormalCheck::bugRows).toList())),
                LIMITS);
    }

    private static Figure figure(String name, Stream<Verdict> verdicts) {
        List<Verdict> all = verdicts.toList();
        long good = all.stream().filter(Verdict::good).count();
        return new Figure(name, good + " of " + all.size(), "all", good > 0 && good == all.size());
    }

    private static List<String> proofRow(Outcome outcome) {
        Proof proof = outcome.proof();
        return List.of(
                proof.name(),
                proof.design().description(),
                Prover.words(String.join("; ", proof.properties().rules())),
                proof.assumptions(),
                outcome.holds().text(),
                outcome.states().stream().map(Verdict::text).collect(Collectors.joining("; ")));
    }

    private static Stream<List<String>> bugRows(Outcome outcome) {
        List<Bug> bugs = outcome.proof().bugs();
        return IntStream.range(0, bugs.size())
                .mapToObj(i -> List.of(
                        outcome.proof().name(),
                        bugs.get(i).description(),
                        Prover.words(bugs.get(i).rule()),
                        outcome.bugs().get(i).text()));
    }
}
