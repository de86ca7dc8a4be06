package org.gusset.revision;

import org.gusset.accounts.Account;
import org.gusset.exercise.Points;
import org.gusset.sets.Assignment;
import org.gusset.sets.Item;

/**
 * A lecturer's proposal to put another version in an item's place.
 *
 * @param from the version that the item had when they were shown the choices
 * @param version may be the item's own, to bring along students who were left on an earlier one
 */
record Revision(Assignment set, Item item, String from, String version) {
    Account lecturer() {
        return set.member().account();
    }

    public boolean isNew() {
        return !version.equals(item.version());
    }

    public String path() {
        return item.path() + "/revise";
    }

    String marks(double credit) {
        return Points.outOf(credit * item.weight(), item.weight());
    }
}
