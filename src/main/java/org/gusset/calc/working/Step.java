package org.gusset.calc.working;

import java.util.List;

/**
 * A computed value or an adopted size.
 *
 * @param why the purpose of a step, or the rule of a size
 * @param equations one, or for a root three: its equation, the same with the numbers in, and the root
 * @param conditions MathML for each comparison that decided which formula applies
 * @param notes the units that an empirical formula needs, and the like
 */
public record Step(
        Kind kind,
        String symbol,
        String name,
        String why,
        List<Equation> equations,
        List<String> conditions,
        List<String> notes,
        List<TableReading> tables,
        List<Convention> conventions)
        implements Working.Item {

    public boolean isSize() {
        return kind == Kind.SIZE || kind == Kind.CHOSEN_SIZE;
    }

    public boolean isChosen() {
        return kind == Kind.CHOSEN_SIZE;
    }

    public boolean isRoot() {
        return kind == Kind.ROOT;
    }

    public enum Kind {
        FORMULA,
        ROOT,
        /** A size that follows the method's rule. */
        SIZE,
        /** A size that came with the inputs. */
        CHOSEN_SIZE
    }

    /** Another formula that is equally right. */
    public record Convention(String says, Equation equation) {}
}
