package dev.ucimux.scenario;

import java.nio.file.Path;

/** One cell group in every form of log. */
enum LogForm {
    XER("small.oai.log"),
    JER("small.jer.json"),
    AMARISOFT("small.amarisoft.log"),
    WIRESHARK_TEXT("-V"),
    WIRESHARK_JSON("-T json"),
    WIRESHARK_MERGED_JSON("-T json -x --no-duplicate-keys"),
    PDML("-T pdml");

    private final String fileOrOptions;

    LogForm(String fileOrOptions) {
        this.fileOrOptions = fileOrOptions;
    }

    String text() {
        return fileOrOptions.startsWith("-")
                ? SmallCapture.export(fileOrOptions)
                : Inputs.text(Path.of("../examples/rrc", fileOrOptions));
    }
}
