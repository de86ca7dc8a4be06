package org.gusset.calc.formula;

import java.util.List;
import org.gusset.calc.units.Dimension;

/** What a formula gives. */
public sealed interface Type {
    /** Words for a message. */
    String describe();

    record Measure(Dimension dimension) implements Type {
        @Override
        public String describe() {
            return dimension.describe();
        }
    }

    /** A bare 0, which fits any dimension. */
    record Zero() implements Type {
        @Override
        public String describe() {
            return "zero";
        }
    }

    /** An option, or quoted text, with the values that it can take. */
    record Words(List<String> values) implements Type {
        @Override
        public String describe() {
            return "text";
        }
    }

    record Condition() implements Type {
        @Override
        public String describe() {
            return "a condition";
        }
    }
}
