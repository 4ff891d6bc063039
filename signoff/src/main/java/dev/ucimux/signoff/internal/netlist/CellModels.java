package dev.ucimux.signoff.internal.netlist;

import dev.ucimux.hwgen.internal.synth.Yosys;
import dev.ucimux.hwgen.internal.tools.ToolFailedException;
import java.io.IOException;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Yosys's simulation models of the 7-series cells, less their initial values, which would defeat a random start. */
record CellModels(String library) {
    private static final Pattern INITIAL_STATEMENT = Pattern.compile("\\binitial +\\w+ *<?=[^;]*;");
    private static final Pattern INITIALISER = Pattern.compile("(?m)^( *reg\\b[^;=\\n]*?) *=[^;]*;");

    static CellModels installed() throws IOException {
        return new CellModels(Yosys.xilinxFile("cells_sim.v"));
    }

    String of(Collection<String> types) {
        return types.stream().map(this::model).collect(Collectors.joining("\n"));
    }

    private String model(String type) {
        Matcher module = Pattern.compile("(?ms)^module " + Pattern.quote(type) + "\\b.*?^endmodule$")
                .matcher(library);
        if (!module.find()) {
            throw new ToolFailedException("yosys has no model of the cell " + type);
        }
        // A statement must stay, since it may be all that an "if" has.
        String text = INITIAL_STATEMENT.matcher(module.group()).replaceAll("initial begin end");
        return INITIALISER.matcher(text).replaceAll("$1;");
    }
}
