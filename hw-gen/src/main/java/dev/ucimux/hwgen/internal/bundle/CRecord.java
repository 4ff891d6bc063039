package dev.ucimux.hwgen.internal.bundle;

import dev.ucimux.fpga.internal.abi.Layouts;
import dev.ucimux.internal.hw.RecordLayout;
import dev.ucimux.internal.hw.RowLayout;
import dev.ucimux.internal.hw.Section;
import dev.ucimux.internal.hw.WireField;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** One record in C: its structs, and functions that pack and unpack it just as its {@link RecordLayout} does. */
final class CRecord {
    private final StringBuilder text = new StringBuilder();
    private final String type;
    private final RecordLayout layout;
    private final boolean selectsByMask;

    private CRecord(String name, RecordLayout layout, boolean selectsByMask) {
        type = "ucimux_" + name;
        this.layout = layout;
        this.selectsByMask = selectsByMask;
    }

    static String of(String name, RecordLayout layout, Layouts layouts) {
        CRecord record = new CRecord(name, layout, layout.equals(layouts.result()));
        record.line("\n/* ---- The %s record ---- */\n", name);
        record.line(
                "#define %s_HEADER_WORDS %du",
                CNames.macro(record.type), layout.header().words());
        record.line("#define %s_MOST_WORDS %du", CNames.macro(record.type), layouts.longest(layout));
        record.enums();
        record.structs();
        record.rowFunctions(record.type, record.type + "_header", layout.header());
        layout.sections()
                .forEach(section -> record.rowFunctions(record.typeOf(section), record.typeOf(section), section.row()));
        record.length();
        record.pack();
        record.unpack();
        return record.text.toString();
    }

    private void enums() {
        Set<Class<?>> seen = new LinkedHashSet<>();
        layout.header().fields().forEach(field -> seen.add(field.javaField().getType()));
        layout.sections()
                .forEach(section -> section.row()
                        .fields()
                        .forEach(field -> seen.add(field.javaField().getType())));
        for (Class<?> kind : seen.stream().filter(Class::isEnum).toList()) {
            line("\nenum {");
            for (Object constant : kind.getEnumConstants()) {
                line("  %s,", CNames.macro(type + "_" + kind.getSimpleName() + "_" + ((Enum<?>) constant).name()));
            }
            line("};");
        }
    }

    private void structs() {
        for (Section section : layout.sections()) {
            line("\nstruct %s {", typeOf(section));
            members(section.row());
            line("};");
        }
        line("\nstruct %s {", type);
        members(layout.header());
        for (Section section : layout.sections()) {
            String doc = section.selector()
                    .map(field -> CNames.member(field.name())
                            + (selectsByMask ? " has a bit for each row in use" : " counts the rows in use"))
                    .orElse("");
            line(
                    "  struct %s %s[%d];%s",
                    typeOf(section), CNames.member(section.name()), section.capacity(), CNames.comment(doc));
        }
        line("};");
    }

    private void members(RowLayout row) {
        for (WireField field : row.fields()) {
            String doc = field.constants().isEmpty()
                    ? field.min() + " to " + field.max()
                    : CNames.macro(type + "_" + field.javaField().getType().getSimpleName()) + "_...";
            line(
                    "  %s %s;%s",
                    cType(field),
                    CNames.member(field.name()),
                    CNames.comment(field.doc().isEmpty() ? doc : doc + ": " + field.doc()));
        }
    }

    private void rowFunctions(String struct, String prefix, RowLayout row) {
        line("\nstatic inline int %s_put_(const struct %s *r, uint64_t *w) {\n  int ok = 1;", prefix, struct);
        for (int word = 0; word < row.words(); word++) {
            line("  w[%d] = 0;", word);
        }
        for (WireField field : row.fields()) {
            line(
                    "  ok &= ucimux_put_(&w[%d], %d, %d, r->%s, %s);",
                    field.word(), field.offset(), field.width(), CNames.member(field.name()), range(field));
        }
        line("  return ok;\n}");
        line("\nstatic inline int %s_get_(const uint64_t *w, struct %s *r) {\n  int ok = 1;", prefix, struct);
        for (int word = 0; word < row.words(); word++) {
            line("  ok &= (w[%d] & UINT64_C(0x%016x)) == 0;", word, ~row.usedBits(word));
        }
        for (WireField field : row.fields()) {
            line(
                    "  r->%s = (%s)ucimux_get_(w[%d], %d, %d, %s, &ok);",
                    CNames.member(field.name()),
                    cType(field),
                    field.word(),
                    field.offset(),
                    field.width(),
                    range(field));
        }
        line("  return ok;\n}");
    }

    private void length() {
        line("\n/* The length in words of the record that has this header. */");
        line(
                "static inline size_t %s_words(const uint64_t *w) {\n  size_t n = %d;\n  (void)w;",
                type, layout.header().words());
        for (Section section : layout.sections()) {
            String rows = section.selector()
                    .map(field -> "%s(ucimux_bits_(w[%s], %s, %s))"
                            .formatted(
                                    selectsByMask ? "ucimux_ones_" : "(size_t)",
                                    field.word(),
                                    field.offset(),
                                    field.width()))
                    .orElse(Integer.toString(section.capacity()));
            line("  n += %s * %d;", rows, section.row().words());
        }
        line("  return n;\n}");
    }

    private void pack() {
        line(
                "\n/* Fills at most %s_MOST_WORDS. Returns how many, or 0 if a field is out of range. */",
                CNames.macro(type));
        line("static inline size_t %1$s_pack(uint32_t envelope, const struct %1$s *r, uint64_t *w) {", type);
        line(
                "  size_t n = %d;\n  int ok = %s_header_put_(r, w);\n  if (!ok) return 0;\n  w[0] |= envelope;",
                layout.header().words(), type);
        for (Section section : layout.sections()) {
            openLoop(section);
            // As in Java, rows that the block only counts repeat the last one that it keeps.
            line(
                    "    ok &= %1$s_put_(&r->%2$s[i < %3$d ? i : %4$d], w + n);",
                    typeOf(section), CNames.member(section.name()), section.capacity(), section.capacity() - 1);
            line("    n += %d;\n  }", section.row().words());
        }
        line("  return ok ? n : 0;\n}");
    }

    private void unpack() {
        line("\n/* Returns UCIMUX_FAULT_NONE, _LENGTH or _FIELD. Rows that do not travel are left as they were. */");
        line("static inline unsigned %1$s_unpack(const uint64_t *w, size_t count, struct %1$s *r) {", type);
        line("  size_t n = %d;\n  int ok = 1;", layout.header().words());
        line("  if (count < n || count != %s_words(w)) return UCIMUX_FAULT_LENGTH;", type);
        line("  if (!%s_header_get_(w, r)) return UCIMUX_FAULT_FIELD;", type);
        for (Section section : layout.sections()) {
            openLoop(section);
            line("    struct %s spare;", typeOf(section));
            line(
                    "    ok &= %s_get_(w + n, i < %d ? &r->%s[i] : &spare);",
                    typeOf(section), section.capacity(), CNames.member(section.name()));
            line("    n += %d;\n  }", section.row().words());
        }
        line("  return ok ? UCIMUX_FAULT_NONE : UCIMUX_FAULT_FIELD;\n}");
    }

    private void openLoop(Section section) {
        String selector = section.selector()
                .map(field -> "r->" + CNames.member(field.name()))
                .orElse("");
        boolean counted = !selector.isEmpty() && !selectsByMask;
        line("  for (size_t i = 0; i < %s; i++) {", counted ? "(size_t)" + selector : section.capacity());
        if (!selector.isEmpty() && selectsByMask) {
            line("    if (!((uint64_t)%s >> i & 1)) continue;", selector);
        }
    }

    private String typeOf(Section section) {
        return type + "_" + CNames.member(section.name()) + "_row";
    }

    private static String cType(WireField field) {
        return field.width() < Integer.SIZE ? "int32_t" : "int64_t";
    }

    private static String range(WireField field) {
        return literal(field.min()) + ", " + literal(field.max());
    }

    private static String literal(long value) {
        if (value == Long.MIN_VALUE) {
            return "INT64_MIN";
        }
        return value == (int) value ? Long.toString(value) : "INT64_C(" + value + ")";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private void line(String format, Object... arguments) {
        text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
