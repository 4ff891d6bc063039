package dev.ucimux.scenario.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Writes one JSON object to a string, in calls that nest as the JSON does. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator generator;

    private JsonOutput(JsonGenerator generator) {
        this.generator = generator;
    }

    public static String oneLine(Consumer<JsonOutput> fields) {
        return write(new Layout(false), fields);
    }

    /** Each entry of an outermost list stays on one line. */
    public static String indented(Consumer<JsonOutput> fields) {
        return write(new Layout(true), fields);
    }

    private static String write(Layout layout, Consumer<JsonOutput> fields) {
        StringWriter text = new StringWriter();
        run(() -> {
            try (JsonGenerator generator = FACTORY.createGenerator(text)) {
                JsonOutput json = new JsonOutput(generator.setPrettyPrinter(layout));
                json.braces(() -> fields.accept(json));
            }
        });
        return text.toString();
    }

    public void put(String key, long value) {
        run(() -> generator.writeNumberField(key, value));
    }

    public void put(String key, boolean value) {
        run(() -> generator.writeBooleanField(key, value));
    }

    public void put(String key, String value) {
        run(() -> generator.writeStringField(key, value));
    }

    void put(String key, BigDecimal value) {
        run(() -> generator.writeFieldName(key));
        run(() -> generator.writeNumber(value.toPlainString()));
    }

    void putNull(String key) {
        run(() -> generator.writeNullField(key));
    }

    void putIfPresent(String key, OptionalInt value) {
        value.ifPresent(present -> put(key, present));
    }

    void putIfPresent(String key, Optional<Boolean> value) {
        value.ifPresent(present -> put(key, present));
    }

    void putUnless(String key, int value, int usual) {
        if (value != usual) {
            put(key, value);
        }
    }

    void putIf(boolean wanted, String key, String value) {
        if (wanted) {
            put(key, value);
        }
    }

    void putIfTrue(String key, boolean value) {
        if (value) {
            put(key, true);
        }
    }

    public void object(String key, Runnable fields) {
        run(() -> generator.writeFieldName(key));
        braces(fields);
    }

    public <T> void objects(String key, Collection<T> items, Consumer<T> fields) {
        list(key, items, item -> braces(() -> fields.accept(item)));
    }

    <T> void objectsIfAny(String key, Collection<T> items, Consumer<T> fields) {
        if (!items.isEmpty()) {
            objects(key, items, fields);
        }
    }

    public void numbers(String key, Collection<Integer> items) {
        list(key, items, item -> run(() -> generator.writeNumber(item)));
    }

    void numberLists(String key, Collection<List<Integer>> lists) {
        list(
                key,
                lists,
                numbers -> run(() -> generator.writeArray(
                        numbers.stream().mapToInt(number -> number).toArray(), 0, numbers.size())));
    }

    public void strings(String key, Collection<String> items) {
        list(key, items, item -> run(() -> generator.writeString(item)));
    }

    private <T> void list(String key, Collection<T> items, Consumer<T> entry) {
        run(() -> generator.writeArrayFieldStart(key));
        items.forEach(entry);
        run(generator::writeEndArray);
    }

    private void braces(Runnable fields) {
        run(generator::writeStartObject);
        fields.run();
        run(generator::writeEndObject);
    }

    private static void run(Write write) {
        try {
            write.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Write {
        void run() throws IOException;
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        private final boolean indented;

        Layout(boolean indented) {
            this.indented = indented;
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            out.writeRaw(gap(out, 0, ""));
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            beforeObjectEntries(out);
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw("," + gap(out, 0, " "));
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            writeObjectEntrySeparator(out);
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            out.writeRaw(entries == 0 ? "}" : gap(out, 1, "") + "}");
        }

        @Override
        public void writeEndArray(JsonGenerator out, int entries) throws IOException {
            out.writeRaw(entries == 0 ? "]" : gap(out, 1, "") + "]");
        }

        private String gap(JsonGenerator out, int outdent, String inline) {
            JsonStreamContext context = out.getOutputContext();
            return indented && !insideList(context) ? "\n" + "  ".repeat(context.getNestingDepth() - outdent) : inline;
        }

        private static boolean insideList(JsonStreamContext context) {
            JsonStreamContext parent = context.getParent();
            return parent != null && (parent.inArray() || insideList(parent));
        }
    }
}
