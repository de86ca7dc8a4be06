package org.gusset.rosters;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.rosters.lists.Field;
import org.gusset.rosters.lists.Student;
import org.gusset.web.Typed;
import org.jspecify.annotations.Nullable;

/**
 * What a lecturer has corrected on the preview.
 *
 * @param columns by table, for those that the form covered; a table with none is left out
 * @param prefix goes before every roll number
 * @param confirmed sign-in names of rows that are the same person as an account with another name
 */
record Choices(Map<Integer, Map<Field, Integer>> columns, String prefix, Set<String> confirmed) {
    static final Choices NONE = new Choices(Map.of(), "", Set.of());

    private static final Pattern PREFIX = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}/_.-]{0,19}|");

    /** Columns come as {@code table.FIELD.column}, each the value of one list on the form. */
    private static final Pattern COLUMN = Pattern.compile("(\\d{1,4})\\.("
            + Stream.of(Field.values()).map(Field::name).collect(Collectors.joining("|")) + ")\\.(\\d{1,3})");

    /** @param used those of the tables shown that are ticked */
    static Choices of(
            List<Integer> shown,
            List<Integer> used,
            List<String> picked,
            @Nullable String prefix,
            List<String> confirmed) {
        Map<Integer, Map<Field, Integer>> columns = new HashMap<>();
        shown.forEach(table -> columns.put(table, new EnumMap<>(Field.class)));
        for (String value : picked) {
            Matcher column = COLUMN.matcher(value);
            if (column.matches() && used.contains(Integer.valueOf(column.group(1)))) {
                columns.computeIfAbsent(Integer.valueOf(column.group(1)), table -> new EnumMap<>(Field.class))
                        .put(Field.valueOf(column.group(2)), Integer.valueOf(column.group(3)));
            }
        }
        return new Choices(columns, Typed.line(prefix), Set.copyOf(confirmed));
    }

    public String prefixError() {
        return PREFIX.matcher(prefix).matches() ? "" : "Use up to 20 letters, digits and dashes, such as ME24-.";
    }

    Student applyTo(Student student) {
        return student.roll().isEmpty() || !prefixError().isEmpty()
                ? student
                : new Student(
                        student.place(),
                        prefix + student.roll(),
                        student.name(),
                        student.email(),
                        student.section(),
                        student.canvasId());
    }
}
