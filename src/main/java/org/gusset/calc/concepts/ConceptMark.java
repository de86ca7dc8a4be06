package org.gusset.calc.concepts;

/** The result of marking a response. Only a {@link Marked} one should use up a try. */
public sealed interface ConceptMark {
    /** From 0 to 1. */
    default double credit() {
        return 0;
    }

    record Blank() implements ConceptMark {}

    /** The response does not fit the question. The message is for the student, and gives nothing away. */
    record Malformed(String message) implements ConceptMark {}

    /** The credit is exactly 1 if, and only if, the response is wholly right. */
    record Marked(double credit) implements ConceptMark {}
}
