package dev.ucimux.signoff.internal.models;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why no test takes some branches of a method. It gives their number, so that it cannot hide a new one. */
record Excuse(int branches, String reason) {
    private static final String FILE = "uncovered-branches.txt";
    private static final Pattern LINE = Pattern.compile("([\\w.]+)#(\\w+) +([1-9]\\d{0,3}) +(\\S.*)");

    static Map<Method, Excuse> recorded() throws IOException {
        try (InputStream in = Objects.requireNonNull(Excuse.class.getResourceAsStream(FILE), FILE)) {
            return parse(FILE, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    static Map<Method, Excuse> parse(String file, String text) throws IOException {
        Map<Method, Excuse> excuses = new LinkedHashMap<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isBlank() || lines.get(i).startsWith("#")) {
                continue;
            }
            String place = file + ":" + (i + 1) + ": ";
            Matcher line = LINE.matcher(lines.get(i));
            if (!line.matches()) {
                throw new IOException(place + "expected CLASS#METHOD, a number of branches and a reason");
            }
            Method method = new Method(line.group(1), line.group(2));
            if (excuses.put(method, new Excuse(Integer.parseInt(line.group(3)), line.group(4))) != null) {
                throw new IOException(place + method + " is listed twice");
            }
        }
        return excuses;
    }
}
