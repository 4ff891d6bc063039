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
        header.codec().encode(record, head, 0);
        head[0] |= envelope;
        long[] words = Arrays.copyOf(head, length(head));
        int at = head.length;
        for (int s = 0; s < sections.size(); s++) {
            Section section = sections.get(s);
            long left = selection(section, head);
            for (int i = 0, count = count(left); i < count; i++, left &= left - 1) {
                Object[] rows = section.rows(record);
                section.row().codec().encode(rows[Math.min(index(i, left), rows.length - 1)], words, at);
                at += section.row().words();
            }
        }
        return words;
    }

    /** Fills the record; if the words have a fault, only in part. */
    public Envelope.Fault decode(long[] words, Object record) {
        if (words.length < header.words() || words.length != length(words)) {
            return Envelope.Fault.LENGTH;
        }
        boolean valid = header.codec().decode(record, words, 0);
        int at = header.words();
        for (int s = 0; s < sections.size(); s++) {
            Section section = sections.get(s);
            long left = selection(section, words);
            for (int i = 0, count = count(left); i < count; i++, left &= left - 1) {
                int index = index(i, left);
                valid &= index < section.capacity()
                        ? section.row().codec().decode(section.rows(record)[index], words, at)
                        : section.row().isValid(words, at);
                at += section.row().words();
            }
        }
        return valid ? Envelope.Fault.NONE : Envelope.Fault.FIELD;
    }

    private int length(long[] head) {
        int length = header.words();
        for (int s = 0; s < sections.size(); s++) {
            length += count(selection(sections.get(s), head))
                    * sections.get(s).row().words();
        }
        return length;
    }

    private static long selection(Section section, long[] head) {
        if (section.selector().isEmpty()) {
            return section.capacity();
        }
        WireField selector = section.selector().get();
        return selector.extract(head[selector.word()]);
    }

    private int count(long selection) {
        return selectsByMask ? Long.bitCount(selection) : (int) selection;
    }

    private int index(int position, long maskLeft) {
        return selectsByMask ? Long.numberOfTrailingZeros(maskLeft) : position;
    }
}
