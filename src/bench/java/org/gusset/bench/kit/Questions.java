package org.gusset.bench.kit;

import java.util.List;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.problem.Problem;

/** The problems that the benchmarks set. */
public final class Questions {
    private Questions() {}

    /** Every problem of the catalogue that has ten parts. */
    public static List<Problem> tenPart() {
        return Catalogue.builtIn().problems().stream()
                .filter(problem -> problem.parts().size() == 10)
                .toList();
    }
}
