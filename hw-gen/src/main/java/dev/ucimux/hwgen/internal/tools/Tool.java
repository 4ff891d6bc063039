package dev.ucimux.hwgen.internal.tools;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** An outside program. It is started without a shell, so its arguments stay text. */
public enum Tool {
    VERILATOR("verilator", "verilator"),
    VERILATOR_COVERAGE("verilator_coverage", "verilator"),
    MAKE("make", "make"),
    CXX("g++", "g++"),
    YOSYS("yosys", "yosys"),
    ABC("yosys-abc", "yosys"),
    ICARUS("iverilog", "iverilog"),
    VVP("vvp", "iverilog"),
    CC("gcc", "gcc"),
    TCL("tclsh", "tcl"),
    DTC("dtc", "device-tree-compiler"),
    FDT_OVERLAY("fdtoverlay", "device-tree-compiler");

    private static final int LINES_SHOWN = 30;

    private final String program;
    private final String debianPackage;

    Tool(String program, String debianPackage) {
        this.program = program;
        this.debianPackage = debianPackage;
    }

    /** Throws {@link MissingToolException} if it is not on the PATH. */
    public Path locate() {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, program).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> new MissingToolException(program, debianPackage));
    }

    /** Returns all that it printed, or throws {@link ToolFailedException}. */
    public String run(Path directory, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(locate().toString()));
        command.addAll(arguments);
        try {
            Process process = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int status = process.onExit().join().exitValue();
            if (status != 0) {
                List<String> lines = output.lines().toList();
                String end = String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()));
                throw new ToolFailedException(program + " failed with status " + status + ":\n" + end);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
