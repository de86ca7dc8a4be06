package org.gusset.calc.method;

import java.util.Optional;
import org.gusset.calc.formula.FormulaParser;

/** Where a method finds the runs that it includes and the tables that it reads. */
public interface Library extends FormulaParser.Tables {
    /** The text of the run with this id. */
    Optional<String> run(String id);

    static String runFile(String id) {
        return "runs/" + id + ".run";
    }
}
