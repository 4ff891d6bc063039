package dev.ucimux.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ucimux.hwgen.internal.Generator;
import dev.ucimux.hwgen.internal.Rtl;
import dev.ucimux.hwgen.internal.TopLevel;
import dev.ucimux.hwgen.internal.synth.Synthesis;
import dev.ucimux.hwgen.internal.synth.SynthesisReport;
import dev.ucimux.hwgen.internal.tools.Cache;
import dev.ucimux.hwgen.internal.tools.Tool;
import dev.ucimux.kernel.Profile;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "synth",
        description = "Estimates the block's area and logic delay on Xilinx 7-series with Yosys. Takes minutes.",
        footerHeading = "%nExamples:%n",
        footer = {"  ucimux synth --profile compact --format json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SynthCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--core", description = "Measure the streaming core alone, without the registers and the DMA.")
    private boolean core;

    @Mixin
    private ProfileOptions profiles;

    @Mixin
    private FormatOptions format;

    @Override
    public void run() {
        Profile profile = profiles.profile();
        Tool.YOSYS.locate();
        Progress progress = new Progress(spec);
        Rtl rtl = core
                ? Generator.cached(profile, Cache.ofUser(), progress)
                : TopLevel.cached(profile, Cache.ofUser(), progress);
        progress.accept("synthesising with Yosys");
        SynthesisReport report = Synthesis.run(rtl, core ? Rtl.TOP : TopLevel.MODULE);
        spec.commandLine().getOut().println(format.isJson() ? json(profile, report) : text(profile, report));
    }

    private static String json(Profile profile, SynthesisReport report) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("profile", profile.name())
                .put("luts", report.luts())
                .put("memoryLuts", report.memoryLuts())
                .put("flipFlops", report.flipFlops())
                .put("dsps", report.dsps())
                .put("bram36", report.bram36())
                .put("logicDelayNs", report.logicDelayNs());
        report.cells().forEach(json.putObject("cells")::put);
        return json.toString();
    }

    private static String text(Profile profile, SynthesisReport report) {
        return String.format(
                Locale.ROOT,
                """
                profile %s, mapped to Xilinx 7-series by Yosys; not placed or routed
                  LUTs         %,d, of which %,d as RAM or shift registers
                  flip-flops   %,d
                  DSPs         %,d
                  BRAM36       %s
                  logic delay  %s ns, without routing: this is not an Fmax""",
                profile.name(),
                report.luts(),
                report.memoryLuts(),
                report.flipFlops(),
                report.dsps(),
                report.bram36(),
                report.logicDelayNs());
    }
}
