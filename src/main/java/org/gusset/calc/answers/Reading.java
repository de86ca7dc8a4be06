package org.gusset.calc.answers;

import org.gusset.calc.units.Quantity;

/** What a typed answer was taken to mean. It says nothing of whether the answer is right. */
public sealed interface Reading {
    /** A finite value in the unit shown beside the box. */
    record Value(Quantity quantity) implements Reading {}

    /** The message tells a student the cause and what to type. It is plain text and may quote the answer. */
    record Refused(Cause cause, String message) implements Reading {}
}
