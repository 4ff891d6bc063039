package dev.ucimux.signoff.internal.rtl.lines;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of Verilator's counters: a block, a branch or an entry of a table.
 *
 * @param kind such as {@code if}, {@code else} or {@code case}
 * @param lines those that run when it counts
 */
record Point(String file, int line, String kind, List<Integer> lines, boolean reached) {
    private static final Pattern COUNTER = Pattern.compile("C '(.*)' (\\d+)");

    static List<Point> read(Path data) throws IOException {
        List<Point> points = new ArrayList<>();
        List<String> lines = Files.readAllLines(data, StandardCharsets.ISO_8859_1);
        for (int i = 0; i < lines.size(); i++) {
            Matcher counter = COUNTER.matcher(lines.get(i));
            Map<String, String> fields = counter.matches() ? fields(counter.group(1)) : Map.of();
            String file = fields.get("f");
            String line = fields.get("l");
            if (file != null && line != null) {
                points.add(new Point(
                        file,
                        Integer.parseInt(line),
                        fields.getOrDefault("o", ""),
                        numbers(fields.getOrDefault("S", line)),
                        !counter.group(2).equals("0")));
            } else if (!lines.get(i).startsWith("#")) {
                throw new IOException(data + ":" + (i + 1) + ": not a counter with a file and a line");
            }
        }
        return points;
    }

    /** Each is the character 1, a name, the character 2 and a value. */
    private static Map<String, String> fields(String text) {
        Map<String, String> fields = new HashMap<>();
        Arrays.stream(text.split("\1", -1))
                .map(field -> field.split("\2", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> fields.put(pair[0], pair[1]));
        return fields;
    }

    /** From such as {@code 7,9-12}. */
    private static List<Integer> numbers(String ranges) {
        return Arrays.stream(ranges.split(",", -1))
                .map(range -> range.split("-", 2))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
                .toList();
    }
}
