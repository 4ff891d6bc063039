package dev.ucimux.signoff.internal;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/**
 * What a check found, as plain text for the report.
 *
 * @param method how it was measured, in a few sentences
 * @param limits what it does not prove
 */
public record Evidence(String title, String method, List<Figure> figures, List<Table> tables, String limits) {
    /** A headline result, such as "mutants killed", "93.1% (931 of 1,000)", "at least 90%". */
    public record Figure(String name, String value, String target, boolean met) {}

    /** The detail behind the figures: each survivor, waiver or proof. */
    public record Table(String title, List<String> columns, List<List<String>> rows) {
        private static final int ROWS_SHOWN_AT_ONCE = 20;

        @JsonIgnore
        public boolean isLong() {
            return rows.size() > ROWS_SHOWN_AT_ONCE;
        }
    }

    public boolean passed() {
        return !figures.isEmpty() && figures.stream().allMatch(Figure::met);
    }
}
