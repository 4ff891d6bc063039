package dev.ucimux.internal.hw;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A record on the stream: an {@link Envelope}, the header, then the rows of each section. The codec here, the shell's
 * parser and writer and the record reference all come from this one description.
 */
public final class RecordLayout {
    private final RowLayout header;
    private final List<Section> sections;
    private final boolean selectsByMask;

    private RecordLayout(Object sample, boolean selectsByMask) {
        this.selectsByMask = selectsByMask;
        header = new RowLayout(sample.getClass(), Envelope.BITS);
        List<Section> found = new ArrayList<>();
        for (Field field : sample.getClass().getDeclaredFields()) {
            Rows rows = field.getAnnotation(Rows.class);
            if (rows != null) {
                field.setAccessible(true);
                found.add(new Section(
                        field,
                        new RowLayout(field.getType().getComponentType(), 0),
                        ((Object[]) Reflection.read(field, sample)).length,
                        rows.value().isEmpty() ? Optional.empty() : Optional.of(header.field(rows.value()))));
            }
        }
        sections = List.copyOf(found);
    }

    /** The layout of a context or a request. */
    public static RecordLayout ofInput(Object sample) {
        return new RecordLayout(sample, false);
    }

    public static RecordLayout ofResult(Object sample) {
        return new RecordLayout(sample, true);
    }

    public RowLayout header() {
        return header;
    }

    public List<Section> sections() {
        return sections;
    }

    /** Rows past a section's capacity, which the block only counts, repeat its last row. */
    public long[] encode(long envelope, Object record) {
        long[] head = new long[header.words()];
        head[0] = envelope;
        header.encode(record, head, 0);
        long[] words = Arrays.copyOf(head, length(head));
        int at = head.length;
        for (Section section : sections) {
            Object[] rows = section.rows(record);
            for (int index : rowIndexes(section, head)) {
                section.row().encode(rows[Math.min(index, rows.length - 1)], words, at);
                at += section.row().words();
            }
        }
        return words;
    }

    /** Fills the record, unless the words have a fault. */
    public Envelope.Fault decode(long[] words, Object record) {
        if (words.length < header.words() || words.length != length(words)) {
            return Envelope.Fault.LENGTH;
        }
        if (!header.isValid(words, 0)) {
            return Envelope.Fault.FIELD;
        }
        header.decode(words, 0, record);
        int at = header.words();
        for (Section section : sections) {
            Object[] rows = section.rows(record);
            for (int index : rowIndexes(section, words)) {
                if (!section.row().isValid(words, at)) {
                    return Envelope.Fault.FIELD;
                }
                if (index < rows.length) {
                    section.row().decode(words, at, rows[index]);
                }
                at += section.row().words();
            }
        }
        return Envelope.Fault.NONE;
    }

    private int length(long[] head) {
        int length = header.words();
        for (Section section : sections) {
            length += rowIndexes(section, head).length * section.row().words();
        }
        return length;
    }

    private int[] rowIndexes(Section section, long[] head) {
        long selection = section.selector()
                .map(field -> field.extract(head[field.word()]))
                .orElse((long) section.capacity());
        int[] indexes = new int[selectsByMask ? Long.bitCount(selection) : (int) selection];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = selectsByMask ? Long.numberOfTrailingZeros(selection) : i;
            selection &= selection - 1;
        }
        return indexes;
    }
}
