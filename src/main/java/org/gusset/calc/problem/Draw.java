package org.gusset.calc.problem;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.gusset.calc.formula.Compiler;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/** How a problem finds the value of one or more of its givens. */
public sealed interface Draw {
    /** Adds its values to those drawn so far. */
    void draw(RandomGenerator random, Map<String, Quantity> drawn);

    record Range(String symbol, Unit unit, double low, double high, double step) implements Draw {
        public long count() {
            return (long) Math.floor((high - low) / step + 1e-9) + 1;
        }

        @Override
        public void draw(RandomGenerator random, Map<String, Quantity> drawn) {
            double value = low + step * random.nextLong(count());
            drawn.put(
                    symbol,
                    new Quantity(Math.abs(value) < 1e-9 * step ? 0 : Numbers.round(value, Numbers.ALL_FIGURES), unit));
        }
    }

    /** One row of values is picked, for one symbol or for several that belong together. */
    record OneOf(List<String> symbols, List<List<Quantity>> rows) implements Draw {
        @Override
        public void draw(RandomGenerator random, Map<String, Quantity> drawn) {
            List<Quantity> row = rows.get(random.nextInt(rows.size()));
            for (int i = 0; i < symbols.size(); i++) {
                drawn.put(symbols.get(i), row.get(i));
            }
        }
    }

    /** A formula of the givens drawn before it, rounded to what a question can print. */
    record Derived(String symbol, Unit unit, Expr formula) implements Draw {
        private static final int FIGURES = 6;

        @Override
        public void draw(RandomGenerator random, Map<String, Quantity> drawn) {
            List<String> symbols = List.copyOf(drawn.keySet());
            double[] values = drawn.values().stream().mapToDouble(Quantity::si).toArray();
            double value = new Compiler(symbols::indexOf).compile(formula).evaluate(values);
            drawn.put(symbol, new Quantity(Numbers.round(unit.fromSi(value), FIGURES), unit));
        }
    }
}
