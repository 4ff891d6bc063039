package dev.ucimux.hwgen.internal.bundle;

import dev.ucimux.fpga.internal.RecordCodec;
import dev.ucimux.fpga.internal.abi.Code;
import dev.ucimux.fpga.internal.abi.Identity;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.abi.Rings;
import dev.ucimux.internal.hw.RecordMachine;
import dev.ucimux.internal.kernel.UciKernel;
import dev.ucimux.kernel.Profile;
import dev.ucimux.model.UeSlot;
import dev.ucimux.sim.stimulus.Mix;
import dev.ucimux.sim.stimulus.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A self-checking bench for the top level. Its vectors are random records, and the kernel's answers to them. */
final class TestBench {
    private static final int SLOTS_OF_EACH_MIX = 24;
    private static final long SEED = 1;

    private final List<Long> requests = new ArrayList<>();
    private final List<Long> answers = new ArrayList<>();
    private final RecordMachine<?, ?, ?> model;

    private TestBench(Profile profile) {
        model = new RecordMachine<>(new UciKernel(profile), profile.contexts());
        RecordCodec codec = new RecordCodec(profile);
        int context = profile.contexts() - 1;
        for (Mix mix : Mix.values()) {
            Workload workload = new Workload(profile, mix, 1, SEED);
            send(codec.configure(context, workload.configs().get(0)));
            List<long[]> records = new ArrayList<>();
            for (UeSlot slot : workload.slots(SLOTS_OF_EACH_MIX)) {
                records.add(codec.request(context, workload.configs().get(0), slot.slot()));
            }
            // One that is too long, from which the stream must recover.
            send(Arrays.copyOf(records.get(0), records.get(0).length + 1));
            records.forEach(this::send);
        }
    }

    static Map<String, String> files(Profile profile) {
        TestBench bench = new TestBench(profile);
        Stream<String> constants = Stream.of(
                        Stream.of(Register.values()).map(register -> constant(register.name(), register.offset())),
                        Stream.of(Code.values()).map(code -> constant(code.name(), code.value())),
                        Stream.of(
                                constant("ORDER", Rings.SMALLEST_ORDER),
                                constant("REQUEST_WORDS", bench.requests.size()),
                                constant("ANSWER_WORDS", bench.answers.size()),
                                "  localparam [63:0] HASH = 64'h%016x;".formatted(Identity.hash(profile))))
                .flatMap(lines -> lines);
        Template template = new Template(Map.of("CONSTANTS", constants.collect(Collectors.joining("\n"))));
        return Map.of(
                "sim/ucimux_tb.v", template.fill("sim/ucimux_tb.v"),
                "sim/requests.hex", hex(bench.requests),
                "sim/answers.hex", hex(bench.answers));
    }

    private void send(long[] record) {
        requests.add(Rings.frame(record.length));
        Arrays.stream(record).forEach(requests::add);
        Arrays.stream(model.answer(record)).forEach(answers::add);
    }

    private static String constant(String name, int value) {
        return "  localparam %s = 'h%x;".formatted(name, value);
    }

    private static String hex(List<Long> words) {
        return words.stream()
                .map(word -> HexFormat.of().toHexDigits(word) + "\n")
                .collect(Collectors.joining());
    }
}
