package org.gusset.rosters.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.rosters.sheets.Sheet;

/** Tells one table's students from its sub-headings, totals and signatures, and notes what is wrong with each. */
final class RowReader {
    private static final int LONGEST_SECTION = 120;
    private static final Pattern NOT_A_PERSON = Pattern.compile(
            "(?i)\\W*((grand |sub ?)?totals?|count|average|mean|median|max(imum)?\\.? marks|maximum|minimum|points possible"
                    + "|(no\\.?|number) of|(class )?strength|page \\d|date|note|signature|(prepared|checked|verified|approved"
                    + "|generated|printed|exported) (by|on|at)|head of|h\\.?o\\.?d|principal|class (teacher|in-?charge|advis[eo]r)"
                    + "|lateral entry|re-?admitted|repeaters|detained|boys|girls|section|batch|division|group|end of)\\b.*");
    private static final Pattern SECTION_TITLE =
            Pattern.compile("(?i)(?:section|batch|division|group)[ :–-]+(\\w{1,4})");
    private static final Pattern STAFF_ROLE =
            Pattern.compile("(?i).*(teacher|lecturer|instructor|manager|designer|observer|assistant).*|ta");

    private final Table table;
    private final String label;
    private final Findings findings;
    private final int roleColumn;
    private final boolean rollsHaveDigits;
    private Map<Field, Integer> columns;
    private String section;

    /** @param section for students whose row names none */
    RowReader(Table table, String label, Map<Field, Integer> columns, String section, Findings findings) {
        this.table = table;
        this.label = label;
        this.columns = columns;
        this.section = section;
        this.findings = findings;
        List<String> rolls = table.values(columns.getOrDefault(Field.ROLL, -1));
        this.rollsHaveDigits = 2 * rolls.stream().filter(Values::looksLikeRoll).count() > rolls.size();
        this.roleColumn = table.headings().stream()
                .map(heading -> Heading.letters(heading).replaceFirst("s$", ""))
                .toList()
                .indexOf("role");
    }

    void read() {
        table.above().forEach(this::takeSectionTitle);
        List<String> headings = table.headings();
        for (int i = 0; i < table.body().size(); i++) {
            Sheet.Row row = table.body().get(i);
            if (repeats(row, headings)) {
                continue;
            }
            if (!Values.looksLikeRoll(cell(row, Field.ROLL)) && Heading.fieldsNamed(row.cells()) > 1) {
                // A second list, pasted below the first, may have its columns in another order.
                headings = row.cells();
                List<Sheet.Row> rest =
                        table.body().subList(i + 1, Math.min(table.body().size(), i + 20));
                columns = ColumnFinder.find(new Table(table.sheet(), table.firstColumn(), List.of(), headings, rest))
                        .columns();
            } else {
                takeSectionTitle(row);
                read(row, new Place(label, row.number()));
            }
        }
    }

    private static boolean repeats(Sheet.Row row, List<String> headings) {
        return String.join("\t", row.cells())
                .strip()
                .equalsIgnoreCase(String.join("\t", headings).strip());
    }

    private void takeSectionTitle(Sheet.Row row) {
        Matcher title = SECTION_TITLE.matcher(String.join(" ", row.filled()));
        if (title.matches()) {
            section = title.group(1);
        }
    }

    private void read(Sheet.Row row, Place place) {
        String roll = Values.roll(cell(row, Field.ROLL));
        String email = Values.email(cell(row, Field.EMAIL));
        String name = name(row);
        if (!Values.isEmail(email)
                && ColumnFinder.isLogin(table.heading(
                        columns.getOrDefault(Field.EMAIL, table.headings().size())))) {
            email = "";
        }
        if (isNoStudent(row, roll, name, email)) {
            findings.passOver(place, String.join(" ", row.filled()));
        } else if (STAFF_ROLE.matcher(row.cell(roleColumn)).matches()) {
            findings.problem(
                    place,
                    Values.quoted(name) + " is listed as " + Values.quoted(row.cell(roleColumn))
                            + ", and was left out.");
        } else if (name.length() > Values.LONGEST_NAME) {
            findings.problem(
                    place,
                    "The name " + Values.quoted(name) + " is over " + Values.LONGEST_NAME
                            + " characters long, so the row was left out.");
        } else {
            add(row, place, roll, name, email);
        }
    }

    private boolean isNoStudent(Sheet.Row row, String roll, String name, String email) {
        if (email.contains("@")) {
            return false;
        }
        if (columns.containsKey(Field.CANVAS_ID) && roll.isEmpty() && name.equalsIgnoreCase("Test Student")) {
            return true;
        }
        // Beside "Total", a short number is the count and not somebody's roll number.
        if (Values.looksLikeRoll(roll) && !NOT_A_PERSON.matcher(roll).matches() && !roll.matches("[1-9]\\d{0,2}")) {
            return false;
        }
        boolean numbered = row.filled().get(0).matches("\\d+\\.?") && Values.looksLikeName(name);
        Stream<String> telling =
                numbered ? Stream.of(name) : Stream.of(row.filled().get(0), roll, name);
        if (telling.anyMatch(NOT_A_PERSON.asMatchPredicate())) {
            return true;
        }
        boolean nameless = name.codePoints().noneMatch(Character::isLetter) && !Values.isGarbled(name);
        return nameless
                && !Values.looksLikeRoll(roll)
                && !(Values.looksLikeRoll(roll.replace(" ", "")) && !ClassList.hasNames(columns));
    }

    private void add(Sheet.Row row, Place place, String typedRoll, String name, String typedEmail) {
        Optional<String> rollFault = rollFault(typedRoll);
        String roll = rollFault.isPresent() ? "" : typedRoll;
        String email = Values.isEmail(typedEmail) ? typedEmail : "";
        boolean leftOut = roll.isEmpty() && email.isEmpty() && ClassList.identifies(columns);
        List<String> faults = new ArrayList<>();
        rollFault.ifPresent(faults::add);
        if (!email.equals(typedEmail)) {
            faults.add(Values.quoted(typedEmail) + " is not an email address, and was not used.");
        }
        if (leftOut) {
            faults.add((name.isEmpty() ? "The row" : Values.quoted(name))
                    + " has no roll number or email address to sign in with, and was left out.");
        } else if (name.isEmpty() && ClassList.hasNames(columns)) {
            faults.add("There is no name for " + (roll.isEmpty() ? email : roll) + ".");
        } else if (Values.isGarbled(name)) {
            faults.add(
                    "The name " + Values.quoted(name)
                            + " seems to have lost letters to a wrong encoding. Save the original list as .xlsx or “CSV UTF-8”.");
        }
        if (!faults.isEmpty()) {
            findings.problem(place, String.join(" ", faults));
        }
        if (!leftOut) {
            String own = cell(row, Field.SECTION);
            String canvasId = Values.roll(cell(row, Field.CANVAS_ID));
            findings.add(new Student(
                    place,
                    roll,
                    name,
                    email,
                    own.isEmpty()
                            ? section
                            : own.substring(0, Math.min(own.length(), LONGEST_SECTION))
                                    .strip(),
                    canvasId.matches("[\\d~]{1,30}") ? canvasId : ""));
        }
    }

    private Optional<String> rollFault(String roll) {
        String start = "The roll number " + Values.quoted(roll);
        String remedy = " Format the column as Text, and fill it again from the original list.";
        if (Values.isPowerOfTen(roll)) {
            return Optional.of(
                    start + " has been turned into scientific notation by a spreadsheet, which loses digits." + remedy);
        }
        if (Values.isDate(roll)) {
            return Optional.of(start + " has been turned into a date by a spreadsheet." + remedy);
        }
        if (roll.contains("@") || roll.startsWith("#") || roll.startsWith("=")) {
            return Optional.of(Values.quoted(roll) + " cannot be a roll number, and was not used.");
        }
        if (rollsHaveDigits && !roll.isEmpty() && roll.chars().noneMatch(Character::isDigit)) {
            return Optional.of(
                    Values.quoted(roll) + " has no digits, unlike the other roll numbers, and was not used.");
        }
        return roll.length() > Values.LONGEST_ROLL
                ? Optional.of(start + " is over " + Values.LONGEST_ROLL + " characters long, and was not used.")
                : Optional.empty();
    }

    private String name(Sheet.Row row) {
        String whole = Values.name(cell(row, Field.NAME));
        return whole.isEmpty()
                ? Stream.of(Field.FIRST_NAME, Field.MIDDLE_NAME, Field.LAST_NAME)
                        .map(part -> cell(row, part))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" "))
                : whole;
    }

    private String cell(Sheet.Row row, Field field) {
        return Values.orBlank(row.cell(columns.getOrDefault(field, -1)));
    }
}
