package org.gusset.calc.concepts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gusset.calc.concepts.ConceptQuestion.Pair;
import org.gusset.calc.concepts.ConceptQuestion.Stem;
import org.gusset.calc.text.Entry;
import org.gusset.calc.text.Outline;
import org.gusset.calc.text.Place;
import org.gusset.calc.text.SourceException;

/** Reads a file of concept questions. A fault throws a {@link SourceException} with its file and line. */
public final class ConceptReader {
    private static final int MAX_OPTIONS = 20;
    private static final int MIN_ROWS = 3;
    private static final Pattern ARROW = Pattern.compile("\\s=>\\s");

    private ConceptReader() {}

    public static List<ConceptQuestion> read(String file, String text) {
        List<ConceptQuestion> questions = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Entry entry : Outline.read(file, text)) {
            if (!entry.keyword().equals("question")) {
                throw entry.fault("expected 'question id: Title', not '" + entry.keyword() + "'");
            }
            if (!ids.add(entry.heading().id())) {
                throw entry.fault(
                        "there is already a question '" + entry.heading().id() + "'");
            }
            questions.add(question(entry));
        }
        return List.copyOf(questions);
    }

    /** Reads a file of exactly one question, such as {@link ConceptQuestion#text} writes. */
    public static ConceptQuestion readOne(String file, String text) {
        List<ConceptQuestion> questions = read(file, text);
        if (questions.size() != 1) {
            throw new Place(file, 1).fault("expected one question, but there are " + questions.size());
        }
        return questions.get(0);
    }

    private static ConceptQuestion question(Entry entry) {
        entry.allowing("kind", "ask", "why", "right", "wrong", "item", "pair").required("kind");
        String kind = entry.oneOf("kind", "single", "multiple", "order", "match");
        Stem stem =
                new Stem(entry.heading().id(), entry.heading().title(), entry.required("ask"), entry.required("why"));
        Set<String> seen = new HashSet<>();
        return switch (kind) {
            case "order" -> new ConceptQuestion.Order(stem, options(only(entry, "item"), "item", MIN_ROWS, seen));
            case "match" -> match(only(entry, "pair", "wrong"), stem);
            default -> {
                List<String> right = options(only(entry, "right", "wrong"), "right", 1, seen);
                List<String> wrong = options(entry, "wrong", 1, seen);
                if (kind.equals("single") && right.size() > 1) {
                    throw entry.all("right")
                            .get(1)
                            .fault("a single question has one 'right:' line; use 'kind: multiple'");
                }
                yield kind.equals("single")
                        ? new ConceptQuestion.Single(stem, right.get(0), wrong)
                        : new ConceptQuestion.Multiple(stem, right, wrong);
            }
        };
    }

    private static Entry only(Entry entry, String... optionKeys) {
        List<String> keys = new ArrayList<>(List.of("kind", "ask", "why"));
        keys.addAll(List.of(optionKeys));
        return entry.allowing(keys.toArray(String[]::new));
    }

    private static ConceptQuestion match(Entry entry, Stem stem) {
        List<Pair> pairs = new ArrayList<>();
        Set<String> lefts = new HashSet<>();
        Set<String> rights = new HashSet<>();
        for (Entry line : lines(entry, "pair", MIN_ROWS)) {
            String[] halves = ARROW.split(line.rest(), -1);
            if (halves.length != 2) {
                throw line.fault("write 'pair: left => right', with one => and a space on each side of it");
            }
            pairs.add(new Pair(distinct(line, halves[0].strip(), lefts), halves[1].strip()));
            rights.add(halves[1].strip());
        }
        if (rights.size() == 1) {
            throw entry.fault("the pairs must not all have the same right-hand side");
        }
        return new ConceptQuestion.Match(stem, pairs, options(entry, "wrong", 0, rights));
    }

    private static List<String> options(Entry entry, String key, int least, Set<String> seen) {
        return lines(entry, key, least).stream()
                .map(line -> distinct(line, line.rest(), seen))
                .toList();
    }

    private static List<Entry> lines(Entry entry, String key, int least) {
        List<Entry> lines = entry.all(key);
        if (lines.size() < least) {
            throw entry.fault(
                    "this question needs at least " + least + " '" + key + ":' line" + (least > 1 ? "s" : ""));
        }
        lines.forEach(Entry::allowing);
        return lines;
    }

    /** Two options that read the same could not be told apart, and one of them would be marked wrong. */
    private static String distinct(Entry line, String text, Set<String> seen) {
        if (text.isEmpty()) {
            throw line.fault("'" + line.keyword() + ":' needs its text");
        }
        if (!seen.add(text)) {
            throw line.fault("this text is already in the question");
        }
        if (seen.size() > MAX_OPTIONS) {
            throw line.fault("a question may have at most " + MAX_OPTIONS + " options");
        }
        return text;
    }
}
