package dev.ucimux.scenario;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The cell group of {@code examples/rrc/small.*} in unaligned PER, and what the real tshark makes of it. */
final class SmallCapture {
    private static final String CELL_GROUP = """
            0 0000100 01                                     -- CellGroupConfig 1
            0 00001                                          -- SpCellConfig
            0 00000001000000000                              -- ServingCellConfig
            0 100000  0 10000 1                              -- UplinkConfig, its initial BWP, setup
            0 101001001000000                                -- PUCCH-Config
            01  0 00 00000 0000000  0 01 00000 0000001       -- two sets
            0000001                                          -- two resources
            00 0000000 000000000 001 0000 1010 0000 000      -- format 1
            00 0000001 000000010 010 0011 1 1100             -- format 2
            1 001001 010                                     -- format2: zeroDot25, simultaneous
            000 11 000 000 0111 1001 0000000                 -- SR 1: sl10 9, resource 0
            00                                               -- tag-Id
            """;
    private static final int EXPORTED_PDU_LINK = 252;
    private static final short DISSECTOR_TAG = 12;
    private static final Map<String, String> EXPORTS = new HashMap<>();

    private SmallCapture() {}

    static byte[] pcap() {
        return pcap(CELL_GROUP.replaceAll("--.*|\\s", ""));
    }

    /** Its cell group stops inside the PUCCH-Config. */
    static byte[] malformedPcap() {
        return pcap(CELL_GROUP.replaceAll("--.*|\\s", "").substring(0, 120));
    }

    private static byte[] pcap(String group) {
        String padded = group + "0".repeat(-group.length() & 7);
        String length = Integer.toBinaryString(256 + padded.length() / 8).substring(1);
        String reconfiguration = "00" + "0" + "01000" + length + padded;
        byte[] dissector = Arrays.copyOf("nr-rrc.rrc_reconf".getBytes(StandardCharsets.US_ASCII), 20);
        int size = 4 + dissector.length + 4 + reconfiguration.length() / 8;
        ByteBuffer file = ByteBuffer.allocate(40 + size);
        file.putInt(0xa1b2c3d4).putInt(0x00020004).putLong(0).putInt(65535).putInt(EXPORTED_PDU_LINK);
        file.putLong(0).putInt(size).putInt(size);
        file.putShort(DISSECTOR_TAG)
                .putShort((short) dissector.length)
                .put(dissector)
                .putInt(0);
        for (int bit = 0; bit < reconfiguration.length(); bit += 8) {
            file.put((byte) Integer.parseInt(reconfiguration, bit, bit + 8, 2));
        }
        return file.array();
    }

    /** {@code options} are tshark's, such as {@code -V}. */
    static String export(String options) {
        return EXPORTS.computeIfAbsent(options, ignored -> export(pcap(), options));
    }

    static String export(byte[] capture, String options) {
        try {
            Process tshark = new ProcessBuilder(("tshark -n -r - " + options).split(" ", -1))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (OutputStream input = tshark.getOutputStream()) {
                input.write(capture);
            }
            return new String(tshark.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
