package org.gusset.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.calc.marking.MarkedPart;
import org.gusset.calc.marking.Marks;
import org.gusset.calc.marking.Verdict;
import org.gusset.calc.method.InputException;
import org.gusset.calc.solve.Solution;
import org.gusset.calc.units.Quantity;
import org.gusset.prose.Prose;
import org.jspecify.annotations.Nullable;

/** The JSON that the API takes and gives. Other programs rely on every name here. */
final class Bodies {
    private Bodies() {}

    record SolveRequest(Map<String, String> given, Map<String, String> adopt) {}

    record MarkRequest(Map<String, String> given, Map<String, String> adopt, Map<String, String> answers) {}

    record ReadRequest(String typed, String unit) {}

    record MethodEntry(String id, String title, String topic) {}

    record ReadAnswer(double value) {}

    record Value(double value, String unit) {}

    /** @param given the givens as they were read, with the defaults that were taken */
    record Solved(Map<String, Value> values, Map<String, Boolean> checks, Map<String, Value> given) {
        static Solved of(Solution solution) {
            return new Solved(values(solution.results()), solution.checks(), values(solution.givens()));
        }

        private static Map<String, Value> values(Map<String, Quantity> quantities) {
            Map<String, Value> values = new LinkedHashMap<>();
            quantities.forEach((symbol, quantity) -> values.put(
                    symbol, new Value(quantity.value(), quantity.unit().text())));
            return values;
        }
    }

    record Marked(double score, Map<String, PartVerdict> parts) {
        static Marked of(Marks marks) {
            Map<String, PartVerdict> parts = new LinkedHashMap<>();
            marks.parts().forEach(marked -> parts.put(marked.part().symbol(), PartVerdict.of(marked)));
            return new Marked(marks.score(), parts);
        }
    }

    record PartVerdict(
            String verdict, String message, @Nullable String slip, List<String> restsOn, List<String> failedChecks) {
        static PartVerdict of(MarkedPart marked) {
            String message = marked.verdict() == Verdict.UNREADABLE ? marked.message() : Prose.plain(marked.message());
            return new PartVerdict(
                    marked.verdict().label(), message, marked.slip(), marked.restsOn(), marked.failedChecks());
        }
    }

    /**
     * An RFC 9457 problem about what was sent.
     *
     * @param field the first input at fault
     * @param cause why a typed answer was refused
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Unprocessable(
            String type,
            String title,
            int status,
            String detail,
            String field,
            @Nullable String cause,
            List<InputException.Fault> errors) {}
}
