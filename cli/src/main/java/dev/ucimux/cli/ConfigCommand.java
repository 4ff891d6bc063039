package dev.ucimux.cli;

import dev.ucimux.model.UeConfig;
import dev.ucimux.scenario.ConfigWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "config",
        description = "Shows the configuration that is read from an RRC log. Its JSON works as a scenario's config.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ucimux config --rrc examples/rrc/cell.asn1.txt",
            "  ucimux config --rrc examples/rrc/setup.srsran.log --scs 15 --format json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConfigCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RrcOptions rrc;

    @Mixin
    private FormatOptions format;

    @Override
    public void run() {
        UeConfig config = rrc.config()
                .orElseThrow(() -> new ParameterException(spec.commandLine(), "Missing required option: '--rrc=FILE'"));
        spec.commandLine()
                .getOut()
                .println(format.isJson() ? ConfigWriter.toJson(config) : ConfigWriter.toText(config));
    }
}
