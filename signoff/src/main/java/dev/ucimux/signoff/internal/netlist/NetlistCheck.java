package dev.ucimux.signoff.internal.netlist;

import static dev.ucimux.signoff.internal.Numbers.count;

import dev.ucimux.hwgen.internal.synth.Area;
import dev.ucimux.hwgen.internal.synth.Mapping;
import dev.ucimux.kernel.Profile;
import dev.ucimux.signoff.internal.Check;
import dev.ucimux.signoff.internal.Evidence;
import dev.ucimux.signoff.internal.Evidence.Figure;
import dev.ucimux.signoff.internal.Evidence.Table;
import dev.ucimux.signoff.internal.Setting;
import dev.ucimux.signoff.internal.netlist.Subject.Run;
import dev.ucimux.sim.internal.verilator.Verilator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Puts the co-simulation's vectors to the cells that {@code ucimux synth} maps the block to. */
public final class NetlistCheck implements Check {
    private static final int POWER_UPS_COMPARED = 16;

    private static final String METHOD = """
            The script of ucimux synth maps %s, to 7-series cells: %,d LUTs, %,d flip-flops, %d DSPs and %s BRAM36. \
            Verilator simulates them with Yosys's models of the cells, less every initial value, so each run starts \
            with random flip-flops, shift registers, DSP registers and RAM, and has one cycle of reset. Every answer \
            must equal the kernel's in every bit, and the kernel's decision the reference's. Then LUTs drawn at \
            random have their INIT inverted, one at a time, by a switch behind each that is otherwise off, and the \
            first run is repeated.""";
    private static final String LIMITS = """
            It is Yosys's netlist, not Vivado's, and it is simulated without delays; nothing is placed or routed. \
            Yosys has no behaviour for block RAM, so that model is the project's own, of the modes in use, and was \
            not compared with AMD's. The vectors are a sample, not a proof of equivalence. They neither read the \
            counters nor cause bus errors, so a corrupted LUT there goes unseen.""";

    private final Subject subject;
    private final Size size;

    /** Each run is from a power-up of its own. */
    public record Size(int runs, int slotsEach, int corruptedLuts) {}

    public NetlistCheck(Profile profile, Size size) {
        this(new ProfileSubject(profile), size);
    }

    NetlistCheck(Subject subject, Size size) {
        this.subject = subject;
        this.size = size;
    }

    public static NetlistCheck full() {
        return new NetlistCheck(Profile.compact(), new Size(16, 1000, 8));
    }

    @Override
    public Evidence run(Setting setting) throws IOException {
        Verilator verilator = new Verilator(setting.cache(), setting.progress());
        Path netlist = new Mapping(subject.rtl(setting), subject.top()).cached(setting.cache(), setting.progress());
        setting.progress().accept("writing the netlist as Verilog");
        Gates gates = Gates.of(netlist, subject.top(), size.corruptedLuts(), setting.seed());
        gates.verilog().writeTo(setting.directory());
        GateSimulation simulation = GateSimulation.build(gates, subject, verilator);

        long[] seeds = new SplittableRandom(setting.seed()).longs(size.runs()).toArray();
        setting.progress().accept("simulating the netlist");
        List<Run> runs = IntStream.range(0, size.runs())
                .mapToObj(i -> subject.run(simulation.library(), i, seeds[i], size.slotsEach()))
                .toList();
        setting.progress().accept("simulating the netlist with corrupted LUTs");
        List<Run> corrupted = IntStream.rangeClosed(1, size.corruptedLuts())
                .mapToObj(suspect -> simulation.withCorrupted(
                        suspect, () -> subject.run(simulation.library(), 0, seeds[0], size.slotsEach())))
                .toList();

        Area area = gates.area();
        return new Evidence(
                "The synthesised netlist",
                format(METHOD, subject.name(), area.luts(), area.flipFlops(), area.dsps(), area.bram36()),
                List.of(agreement(runs), randomStart(simulation, setting.seed()), caught(corrupted, runs.get(0))),
                List.of(
                        table(
                                "Runs",
                                "seed",
                                LongStream.of(seeds).mapToObj(Long::toString).toList(),
                                runs),
                        table("Corrupted LUTs", "LUT", gates.suspects(), corrupted)),
                LIMITS);
    }

    private Figure agreement(List<Run> runs) {
        int passed = runs.stream().mapToInt(Run::slots).sum();
        int all = size.runs() * size.slotsEach();
        return new Figure(
                "slots that the netlist decides as the models do",
                format("%,d of %,d, from %d power-ups", passed, all, runs.size()),
                "all",
                passed > 0 && passed == all);
    }

    private static Figure randomStart(GateSimulation simulation, long seed) {
        long distinct = new SplittableRandom(seed)
                .ints(POWER_UPS_COMPARED)
                .mapToObj(simulation::powerUp)
                .distinct()
                .count();
        return new Figure(
                "power-ups whose outputs differ before the reset",
                distinct + " of " + POWER_UPS_COMPARED,
                "all",
                distinct == POWER_UPS_COMPARED);
    }

    /** A failure shows nothing if the same run fails without the fault too. */
    private static Figure caught(List<Run> corrupted, Run intact) {
        long caught = corrupted.stream()
                .filter(run -> run.failure().isPresent() && intact.failure().isEmpty())
                .count();
        return new Figure(
                "corrupted LUTs caught",
                caught + " of " + corrupted.size(),
                "more than half",
                2 * caught > corrupted.size());
    }

    private static Table table(String title, String heading, List<String> names, List<Run> runs) {
        return new Table(
                title,
                List.of(heading, "vectors", "slots passed", "cycles", "first failure"),
                IntStream.range(0, runs.size())
                        .mapToObj(i -> List.of(
                                names.get(i),
                                runs.get(i).vectors(),
                                count(runs.get(i).slots()),
                                count(runs.get(i).cycles()),
                                runs.get(i).failure().orElse("none")))
                        .toList());
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
