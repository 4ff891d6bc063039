package dev.ucimux.cli;

import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.RrcLog;
import dev.ucimux.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that take a UE's configuration from an RRC log. */
final class RrcOptions {
    private static final int ASSUMED_MU = 1;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--rrc",
            paramLabel = "FILE",
            description = "A log of RRC messages, in srsRAN's JSON or ASN.1 value notation.")
    private @Nullable Path file;

    @Option(
            names = "--scs",
            paramLabel = "KHZ",
            converter = Numerology.class,
            description = "Subcarrier spacing of the uplink BWP, in place of any other: 15, 30, 60, 120, 480 or 960.")
    private @Nullable Integer mu;

    /** The log's configuration, if there is a log; at 30 kHz, with a warning, if nothing gives the spacing. */
    Optional<UeConfig> config() {
        return log().map(log -> log.config(mu != null ? mu : log.mu().orElseGet(this::assumeSpacing)));
    }

    /** Unlike {@link #config}, assumes no spacing: a scenario may give one. */
    void applyTo(ScenarioReader scenarios) {
        log().ifPresent(scenarios::useLog);
        if (mu != null) {
            scenarios.useMu(mu);
        }
    }

    private Optional<RrcLog> log() {
        if (file == null) {
            return Optional.empty();
        }
        RrcLog log = RrcLog.read(file, this::warn);
        if (mu != null && log.mu().orElse(mu) != mu) {
            warn("--scs " + kilohertz(mu) + " replaces the "
                    + kilohertz(log.mu().orElseThrow()) + " kHz of " + file);
        }
        return Optional.of(log);
    }

    private int assumeSpacing() {
        warn(file + " gives no subcarrier spacing; assuming " + kilohertz(ASSUMED_MU) + " kHz (set it with --scs)");
        return ASSUMED_MU;
    }

    private void warn(String warning) {
        Objects.requireNonNull(command).commandLine().getErr().println("ucimux: warning: " + warning);
    }

    private static int kilohertz(int mu) {
        return 15 << mu;
    }

    static final class Numerology implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            String digits = text.toLowerCase(Locale.ROOT).replace("khz", "");
            return IntStream.of(0, 1, 2, 3, 5, 6)
                    .filter(mu -> digits.equals(String.valueOf(kilohertz(mu))))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException(text + " is not one of 15, 30, 60, 120, 480, 960"));
        }
    }
}
