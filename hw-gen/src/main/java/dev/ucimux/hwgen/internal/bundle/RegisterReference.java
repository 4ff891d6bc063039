package dev.ucimux.hwgen.internal.bundle;

import dev.ucimux.fpga.internal.abi.Code;
import dev.ucimux.fpga.internal.abi.LimitRegisters;
import dev.ucimux.fpga.internal.abi.Register;
import dev.ucimux.fpga.internal.abi.Rings;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The programmer's guide in Markdown, with its tables from the same description as the RTL. */
final class RegisterReference {
    private RegisterReference() {}

    static String text() {
        Stream<String> registers = Stream.of(Register.values())
                .map(register -> "| 0x%03x | `%s` | %s | %s | %s |"
                        .formatted(
                                register.offset(),
                                register,
                                register.bits(),
                                register.access().doc(),
                                register.doc()));
        Stream<String> codes = Stream.of(Code.values())
                .map(code -> "| `%s` | `%s` | %s | %s |".formatted(code.register(), code, code.value(), code.doc()));
        Stream<String> limits = LimitRegisters.ALL.stream()
                .map(limit -> "| 0x%03x | `%s` | %s |".formatted(limit.offset(), limit.name(), form(limit)));
        return new Template(Map.of(
                        "REGISTERS", registers.collect(Collectors.joining("\n")),
                        "CODES", codes.collect(Collectors.joining("\n")),
                        "LIMITS", limits.collect(Collectors.joining("\n")),
                        "VERSION", Integer.toString(Register.VERSION_VALUE),
                        "ORDERS", Rings.SMALLEST_ORDER + " to " + Rings.LARGEST_ORDER,
                        "POSITION_BITS", Integer.toString(Rings.POSITION_BITS),
                        "ADDRESS_BITS", Integer.toString(Rings.ADDRESS_BITS),
                        "BURST", Integer.toString(Rings.BURST_WORDS),
                        "MARK", Integer.toHexString(Rings.FRAME_MARK)))
                .fill("registers.md");
    }

    private static String form(LimitRegisters.Limit limit) {
        if (limit.members().isEmpty()) {
            return "a number";
        }
        return IntStream.range(0, limit.members().size())
                .mapToObj(bit -> "bit " + bit + " " + limit.members().get(bit))
                .collect(Collectors.joining(", "));
    }
}
