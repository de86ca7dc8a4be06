package org.gusset.exercise;

import java.util.List;
import org.gusset.prose.Html;

/** One student's variant of an exercise. */
public sealed interface Posed permits PosedProblem, PosedConcept {

    String title();

    /** The keys of its parts, in order. */
    List<String> parts();

    /** The hints for a part, in the order that they are revealed. */
    List<Html> hints(String part);

    /** Never throws, whatever was typed. */
    Marking mark(Answers answers, Hints taken);
}
