package org.gusset.calc.concepts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gusset.calc.text.SourceException;
import org.junit.jupiter.api.Test;

class ConceptsTest {
    private final String manual = Files.readString(Path.of("docs/concepts.md"));
    private final List<ConceptQuestion> examples = ConceptReader.read("manual", manual.split("```(text)?", -1)[1]);
    private final Presentation single = examples.get(0).present(7);
    private final Presentation multiple = examples.get(1).present(7);
    private final Presentation order = examples.get(2).present(7);
    private final Presentation match = examples.get(3).present(7);

    ConceptsTest() throws IOException {}

    private static double credit(Presentation shown, String... texts) {
        int[] choices = Arrays.stream(texts).mapToInt(shown.options()::indexOf).toArray();
        return assertInstanceOf(ConceptMark.Marked.class, shown.mark(Response.of(choices)))
                .credit();
    }

    /** The places given to the items, listed in the order in which the items were written. */
    private double orderCredit(int... places) {
        List<String> items = ((ConceptQuestion.Order) examples.get(2)).items();
        int[] choices = order.options().stream()
                .mapToInt(text -> places[items.indexOf(text)])
                .toArray();
        return assertInstanceOf(ConceptMark.Marked.class, order.mark(Response.of(choices)))
                .credit();
    }

    @Test
    void marksTicks() {
        assertEquals(1, credit(single, "The key"));
        assertEquals(0, credit(single, "The hub"));
        assertEquals(1, credit(multiple, "A larger diameter", "A rough surface"));
        assertEquals(0.5, credit(multiple, "A rough surface"));
        assertEquals(0.5, credit(multiple, "A larger diameter", "A rough surface", "Polishing"));
        assertEquals(0, credit(multiple, "Polishing"));
        assertEquals(new ConceptMark.Marked(0), multiple.mark("0,1,2,3"));
    }

    @Test
    void marksOrderings() {
        assertEquals(1, orderCredit(0, 1, 2, 3));
        assertEquals(0.5, orderCredit(1, 0, 2, 3));
        assertEquals(0.5, orderCredit(0, 1, 2, Response.NONE));
        assertEquals(0, orderCredit(3, 2, 1, 0));
    }

    @Test
    void marksMatches() {
        assertEquals(List.of("Tie rod", "Leaf spring", "Wire of a compression spring"), match.prompts());
        assertEquals(1, credit(match, "Tension", "Bending", "Torsion"));
        assertEquals(0.5, credit(match, "Tension", "Bending", "Crushing"));
        assertEquals(0.5, credit(match, "Tension", "Bending", "left empty"));
        assertEquals(0, credit(match, "Tension", "Tension", "Tension"));
    }

    @Test
    void pairsMayShareARightHandSide() {
        Presentation shared = one("match", "pair: a => x", "pair: b => x", "pair: c => y", "pair: d => y")
                .present(1);
        assertEquals(2, shared.options().size());
        assertEquals(1, credit(shared, "x", "x", "y", "y"));
        assertEquals(0.5, credit(shared, "x", "x", "x", "y"));
        assertEquals(0, credit(shared, "x", "x", "x", "x"));
    }

    @Test
    void guessingEarnsWhatTheManualSays() {
        List<Double> means = List.of(
                meanCredit(single, 1, false),
                meanCredit(multiple, 4, true),
                meanCredit(order, 4, false),
                meanCredit(match, 3, false));
        List<String> rows = manual.lines()
                .filter(line -> line.matches(".*\\| 0\\.\\d\\d \\|"))
                .toList();
        for (int i = 0; i < means.size(); i++) {
            String row = rows.get(i);
            assertEquals(
                    Double.parseDouble(row.substring(row.length() - 6, row.length() - 2)), means.get(i), 0.005, row);
        }
    }

    /** Tries every list of choices; with {@code ticking} set, each row is instead a box that is ticked or not. */
    private static double meanCredit(Presentation shown, int rows, boolean ticking) {
        int base = ticking ? 2 : shown.options().size();
        List<Double> credits = new ArrayList<>();
        for (int code = 0; code < Math.pow(base, rows); code++) {
            int[] choices = new int[rows];
            for (int row = 0; row < rows; row++) {
                int digit = code / (int) Math.pow(base, row) % base;
                choices[row] = !ticking ? digit : digit == 1 ? row : Response.NONE;
            }
            ConceptMark mark = shown.mark(Response.of(choices));
            if (!(mark instanceof ConceptMark.Malformed)) {
                credits.add(mark.credit());
            }
        }
        return credits.stream().mapToDouble(credit -> credit).average().orElseThrow();
    }

    @Test
    void tellsBlankAndMalformedFromWrong() {
        assertEquals(new ConceptMark.Blank(), single.mark(""));
        assertEquals(new ConceptMark.Blank(), match.mark("-,-,-"));
        for (ConceptMark mark : List.of(
                single.mark("3"),
                single.mark("0,1"),
                single.mark("x"),
                single.mark("99999999999"),
                single.mark(Response.of(-2)),
                multiple.mark("1,1"),
                order.mark("0,0,1,2"),
                order.mark("0,1,2"),
                match.mark("0,1,2,3"))) {
            assertInstanceOf(ConceptMark.Malformed.class, mark);
        }
        assertEquals("2,-,0", Response.of(2, Response.NONE, 0).text());
        assertEquals(Optional.of(Response.of(2, Response.NONE, 0)), Response.parse("2,-,0"));
    }

    @Test
    void shufflesEvenlyAndNeverShowsAnOrderingRight() {
        ConceptQuestion three = one("order", "item: a", "item: b", "item: c");
        int[] rightAt = new int[3];
        for (long seed = 0; seed < 900; seed++) {
            assertNotEquals(List.of("a", "b", "c"), three.present(seed).options());
            rightAt[examples.get(0).present(seed).options().indexOf("The key")]++;
            for (ConceptQuestion question : examples) {
                Presentation shown = question.present(seed);
                assertEquals(1, shown.mark(shown.solution().text()).credit());
            }
        }
        assertTrue(Arrays.stream(rightAt).allMatch(count -> count > 250), Arrays.toString(rightAt));
    }

    @Test
    void thePositionsSayNothingOfWhichOptionIsRight() {
        assertEquals(
                one("single", "right: a", "wrong: b", "wrong: c").present(5).options(),
                one("single", "right: c", "wrong: a", "wrong: b").present(5).options());
    }

    /** Stored responses and versions depend on these values, which were worked out with sha256sum. */
    @Test
    void theShuffleAndTheVersionNeverChange() {
        ConceptQuestion question = one("single", "right: a", "wrong: b", "wrong: c", "wrong: d");
        assertEquals(List.of("a", "c", "b", "d"), question.present(42).options());
        assertEquals("5c7eeaaff6dd686d", question.version());
    }

    @Test
    void writesQuestionsBack() {
        List<ConceptQuestion> questions = new ArrayList<>(examples);
        questions.add(one("single", "right:", "  - a", "    - nested", "", "  # heading", "wrong: b", "  goes on"));
        for (ConceptQuestion question : questions) {
            assertEquals(question, ConceptReader.readOne("stored", question.text()));
        }
        String version = one("single", "right: a", "wrong: b").version();
        assertEquals(
                version, one("single", "# a note", "wrong:   b", "", "right: a").version());
        assertNotEquals(version, one("single", "right: b", "wrong: a").version());
    }

    @Test
    void namesEachFaultAndItsLine() {
        assertFault(3, "must be one of", "essay");
        assertFault(2, "at least 1 'right:'", "single", "wrong: b");
        assertFault(2, "at least 1 'wrong:'", "multiple", "right: a");
        assertFault(7, "one 'right:' line", "single", "right: a", "right: b", "wrong: c");
        assertFault(7, "already in the question", "single", "right: a", "wrong: a");
        assertFault(7, "needs its text", "single", "right: a", "wrong:");
        assertFault(6, "does not belong", "single", "item: a");
        assertFault(2, "at least 3 'item:'", "order", "item: a", "item: b");
        assertFault(8, "left => right", "match", "pair: a => x", "pair: b => y", "pair: c =>");
        assertFault(2, "same right-hand side", "match", "pair: a => x", "pair: b => x", "pair: c => x");
        assertFault(9, "already in", "match", "pair: a => x", "pair: b => y", "pair: c => z", "wrong: x");
        assertFault(8, "already a question 'q'", "single", "right: a", "wrong: b\nquestion q: Again");
    }

    private static void assertFault(int line, String words, String kind, String... lines) {
        SourceException fault = assertThrows(SourceException.class, () -> one(kind, lines));
        assertEquals("test.questions, line " + line, fault.place().toString(), fault.reason());
        assertTrue(fault.reason().contains(words), fault.reason());
    }

    private static ConceptQuestion one(String kind, String... lines) {
        String head = "format 1\nquestion q: Title\n  kind: " + kind + "\n  ask: Which?\n  why: Because.\n  ";
        return ConceptReader.readOne("test.questions", head + String.join("\n  ", lines));
    }
}
