package org.gusset.calc.concepts;

import java.util.List;
import java.util.Locale;

/** Writes a question in one fixed layout. Versions are hashes of it, so the layout must never change. */
final class ConceptWriter {
    private final StringBuilder out = new StringBuilder("format 1\n\n");

    private ConceptWriter() {}

    static String write(ConceptQuestion question) {
        ConceptWriter writer = new ConceptWriter();
        ConceptQuestion.Stem stem = question.stem();
        writer.out.append("question " + stem.id() + ": " + stem.title() + "\n");
        writer.line("kind", question.kind().name().toLowerCase(Locale.ROOT));
        writer.line("ask", stem.ask());
        writer.options(question);
        writer.line("why", stem.why());
        return writer.out.toString();
    }

    private void options(ConceptQuestion question) {
        if (question instanceof ConceptQuestion.Single single) {
            line("right", single.right());
            lines("wrong", single.wrong());
        } else if (question instanceof ConceptQuestion.Multiple multiple) {
            lines("right", multiple.right());
            lines("wrong", multiple.wrong());
        } else if (question instanceof ConceptQuestion.Order order) {
            lines("item", order.items());
        } else if (question instanceof ConceptQuestion.Match match) {
            match.pairs().forEach(pair -> line("pair", pair.left() + " => " + pair.right()));
            lines("wrong", match.spares());
        }
    }

    private void lines(String key, List<String> texts) {
        texts.forEach(text -> line(key, text));
    }

    /** Text of several lines starts on a line of its own, so that its indentation survives. */
    private void line(String key, String text) {
        out.append("  " + key + ":").append(text.contains("\n") ? "\n" + text.indent(4) : " " + text + "\n");
    }
}
