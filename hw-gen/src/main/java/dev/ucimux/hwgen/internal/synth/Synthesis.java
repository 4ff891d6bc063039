package dev.ucimux.hwgen.internal.synth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ucimux.hwgen.internal.Rtl;
import dev.ucimux.hwgen.internal.tools.Scratch;
import dev.ucimux.hwgen.internal.tools.Tool;
import dev.ucimux.hwgen.internal.tools.ToolFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Maps RTL to Xilinx 7-series cells with Yosys. Nothing is placed or routed. */
public final class Synthesis {
    private static final Pattern ARRIVAL = Pattern.compile("Latest arrival time in '\\S+' is (\\d+):");

    private static final String SYNTH = "synth_xilinx -family xc7 -flatten -abc9 -noiopad -noclkbuf -top ";

    private Synthesis() {}

    public static SynthesisReport run(Rtl rtl) {
        return run(rtl, Rtl.TOP);
    }

    public static SynthesisReport run(Rtl rtl, String top) {
        try (Scratch scratch = Scratch.create()) {
            Path directory = scratch.path();
            rtl.writeTo(directory);
            yosys(
                    directory,
                    "read_verilog -sv " + String.join(" ", rtl.sources()),
                    SYNTH + top + " -run :map_luts",
                    // Yosys 0.23 leaves block RAM ports at the wrong width, which crashes abc9 unless this resizes
                    // them.
                    "hierarchy -top " + top,
                    SYNTH + top + " -run map_luts:",
                    "tee -q -o stat.json stat -json",
                    "write_json netlist.json");
            // Without the cells' timing read afresh, carry chains would count as zero.
            yosys(
                    directory,
                    "read_json netlist.json",
                    "read_verilog -overwrite -lib -specify +/xilinx/cells_sim.v",
                    "hierarchy -top " + top,
                    "tee -q -o timing.txt sta");
            Matcher arrival = ARRIVAL.matcher(Files.readString(directory.resolve("timing.txt")));
            if (!arrival.find()) {
                throw new ToolFailedException("yosys reported no timing path");
            }
            return new SynthesisReport(cells(directory.resolve("stat.json")), Integer.parseInt(arrival.group(1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void yosys(Path directory, String... commands) {
        Tool.YOSYS.run(directory, List.of("-q", "-p", String.join("; ", commands)));
    }

    private static NavigableMap<String, Integer> cells(Path statistics) throws IOException {
        NavigableMap<String, Integer> cells = new TreeMap<>();
        JsonNode counts =
                new ObjectMapper().readTree(statistics.toFile()).path("design").path("num_cells_by_type");
        counts.properties()
                .forEach(cell -> cells.put(cell.getKey(), cell.getValue().asInt()));
        if (cells.isEmpty()) {
            throw new ToolFailedException("yosys reported no cells");
        }
        return cells;
    }
}
