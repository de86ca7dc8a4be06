package org.gusset.calc.marking;

import java.util.BitSet;

/** How far each size that the student chose is followed. One that is in neither set is treated as a blank. */
final class Sizes {
    /** Part of the student's design: the right values of later parts are worked from it. */
    final BitSet adopted = new BitSet();

    /** A wrong answer, from which later parts may still follow through. */
    final BitSet carried = new BitSet();

    void carryOnly(int slot) {
        adopted.clear(slot);
        carried.set(slot);
    }

    void drop(int slot) {
        adopted.clear(slot);
        carried.clear(slot);
    }
}
