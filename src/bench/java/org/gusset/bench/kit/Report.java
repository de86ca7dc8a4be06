package org.gusset.bench.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Figures beside their targets, printed as they come and again at the end. */
public final class Report {
    private final long began = System.nanoTime();
    private final List<String> rows = new ArrayList<>();
    private boolean missed;

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    public void note(String pattern, Object... values) {
        System.out.println(format("[%4.0f s] ", (System.nanoTime() - began) / 1e9) + format(pattern, values));
    }

    public void row(String what, String figure, String target, boolean met) {
        missed |= !met;
        rows.add("| " + String.join(" | ", what, figure, target, met ? "met" : "MISSED") + " |");
        note("%s", rows.get(rows.size() - 1));
    }

    /** Prints the table, and gives the command's exit status: 1 if any target was missed. */
    public int finish() {
        System.out.println("\n| What | Figure | Target | |\n| --- | --- | --- | --- |");
        rows.forEach(System.out::println);
        return missed ? 1 : 0;
    }
}
