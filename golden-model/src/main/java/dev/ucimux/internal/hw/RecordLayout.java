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
    private final Run[] runs;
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
        runs = found.stream().map(Run::of).toArray(Run[]::new);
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
        for (Run run : runs) {
            long left = run.selection(head);
            if (left != 0) {
                Object[] rows = run.section.rows(record);
                for (int i = 0, count = count(left); i < count; i++, left &= left - 1, at += run.words) {
                    run.codec.encode(rows[Math.min(index(i, left), rows.length - 1)], words, at);
                }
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
        for (Run run : runs) {
            long left = run.selection(words);
            if (left != 0) {
                Object[] rows = run.section.rows(record);
                for (int i = 0, count = count(left); i < count; i++, left &= left - 1, at += run.words) {
                    int index = index(i, left);
                    valid &= index < rows.length
                            ? run.codec.decode(rows[index], words, at)
                            : run.section.row().isValid(words, at);
                }
            }
        }
        return valid ? Envelope.Fault.NONE : Envelope.Fault.FIELD;
    }

    private int length(long[] head) {
        int length = header.words();
        for (Run run : runs) {
            length += count(run.selection(head)) * run.words;
        }
        return length;
    }

    private int count(long selection) {
        return selectsByMask ? Long.bitCount(selection) : (int) selection;
    }

    private int index(int position, long maskLeft) {
        return selectsByMask ? Long.numberOfTrailingZeros(maskLeft) : position;
    }

    /** What the codec needs of a section for every record, worked out once. */
    private record Run(Section section, RowCodec codec, int words, int word, int offset, long mask, long always) {
        static Run of(Section section) {
            RowLayout row = section.row();
            return section.selector()
                    .map(field ->
                            new Run(section, row.codec(), row.words(), field.word(), field.offset(), field.mask(), 0))
                    .orElse(new Run(section, row.codec(), row.words(), 0, 0, 0, section.capacity()));
        }

        long selection(long[] head) {
            return ((head[word] & mask) >>> offset) | always;
        }
    }
}
