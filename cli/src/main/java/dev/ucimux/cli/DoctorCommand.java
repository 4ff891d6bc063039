package dev.ucimux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description = "Says which outside tools are missing, and what needs them. Exits 3 if any is.",
        footerHeading = "%nExamples:%n",
        footer = {"  ucimux doctor"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DoctorCommand implements Callable<Integer> {
    private static final String SIMULATION = "cosim, --engine rtl, the virtual board";
    private static final int PATIENCE_SECONDS = 20;
    private static final Pattern VERSION = Pattern.compile("\\d++(\\.\\d++)++");

    /** Each has the name of its Debian package. */
    private record Program(String name, String versionOption, String neededFor, boolean isForHardware) {}

    private static final List<Program> PROGRAMS = List.of(
            new Program("verilator", "--version", SIMULATION, true),
            new Program("make", "--version", SIMULATION, true),
            new Program("g++", "--version", SIMULATION, true),
            new Program("yosys", "-V", "synth", true),
            new Program("tshark", "--version", "--rrc with a pcap or pcapng file", false));

    private record Health(boolean works, String detail) {}

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        row("java", new Health(true, System.getProperty("java.version")), "everything");
        List<String> missing = new ArrayList<>();
        for (Program program : PROGRAMS) {
            if (HardwareTools.arePresent() || !program.isForHardware()) {
                Health health = examine(program);
                row(program.name(), health, program.neededFor());
                if (!health.works()) {
                    missing.add(program.name());
                }
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        if (!HardwareTools.arePresent()) {
            out.println("This installation is for a board: it has no generator and no simulator.");
        }
        out.println(
                missing.isEmpty()
                        ? "Nothing is missing."
                        : "On Debian or Ubuntu: sudo apt-get install " + String.join(" ", missing));
        return missing.isEmpty() ? ExitCode.OK : Failures.MISSING_TOOL;
    }

    private void row(String name, Health health, String neededFor) {
        spec.commandLine()
                .getOut()
                .printf("%-8s%-11s%-14s for %s%n", health.works() ? "ok" : "MISSING", name, health.detail(), neededFor);
    }

    /** It is started, because a program can be on the PATH and still lack a library. */
    private static Health examine(Program program) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(program.name(), program.versionOption())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                return new Health(false, "no answer");
            }
            if (process.exitValue() != 0) {
                return new Health(false, "exits with " + process.exitValue());
            }
            Matcher version =
                    VERSION.matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            return new Health(true, version.find() ? version.group() : "");
        } catch (IOException e) {
            return new Health(false, "not found");
        }
    }
}
