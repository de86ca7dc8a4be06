package org.gusset.calc.concepts;

import java.util.Collections;
import java.util.List;

/** The rules for part credit. Each gives nothing for the response that needs no knowledge. */
final class Credits {
    private static final int COST_OF_A_REVERSED_PAIR = 2;

    private Credits() {}

    /** The share of the right options that were ticked, less the share of the wrong ones. */
    static double ticks(List<Integer> ticked, List<Integer> right, int options) {
        double hits = (double) ticked.stream().filter(right::contains).count();
        return Math.max(0, hits / right.size() - (ticked.size() - hits) / (options - right.size()));
    }

    /** Compares items two at a time, so that one item out of place does not make all the later ones wrong. */
    static double order(List<Integer> places, List<Integer> right) {
        int pairs = 0;
        int points = 0;
        for (int a = 0; a < places.size(); a++) {
            for (int b = 0; b < a; b++) {
                pairs++;
                if (places.get(a) != Response.NONE && places.get(b) != Response.NONE) {
                    boolean agrees = (places.get(a) < places.get(b)) == (right.get(a) < right.get(b));
                    points += agrees ? 1 : -COST_OF_A_REVERSED_PAIR;
                }
            }
        }
        return Math.max(0, (double) points / pairs);
    }

    /** Counts only the matches beyond those got by giving every prompt the same option. */
    static double matches(List<Integer> chosen, List<Integer> right) {
        int free = 0;
        int hits = 0;
        for (int row = 0; row < right.size(); row++) {
            free = Math.max(free, Collections.frequency(right, right.get(row)));
            hits += chosen.get(row).equals(right.get(row)) ? 1 : 0;
        }
        return Math.max(0, (double) (hits - free) / (right.size() - free));
    }
}
