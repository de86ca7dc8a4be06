package org.gusset.calc.problem;

/** The outcome of one raw draw. */
public sealed interface Attempt {
    record Accepted(Variant variant) implements Attempt {}

    /** @param reason the same words for every draw that fails in the same way */
    record Rejected(String reason) implements Attempt {}
}
