package org.gusset.calc.marking;

import java.util.List;
import org.gusset.calc.answers.Cause;
import org.gusset.calc.answers.Reading;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Variable;
import org.jspecify.annotations.Nullable;

/** Puts a finding into words. No wording here holds a number. */
final class Feedback {
    private Feedback() {}

    /** @param finding null if the answer was not a number */
    static MarkedPart word(Task task, Answer answer, @Nullable Finding finding) {
        if (finding == null || !(answer.reading() instanceof Reading.Value read)) {
            Reading.Refused refused = (Reading.Refused) answer.reading();
            boolean blank = refused.cause() == Cause.EMPTY;
            return new MarkedPart(
                    answer.part(),
                    answer.typed(),
                    null,
                    blank ? Verdict.BLANK : Verdict.UNREADABLE,
                    blank ? "No answer was given." : refused.message(),
                    null,
                    List.of(),
                    List.of());
        }
        List<Variable> restsOn = finding instanceof Finding.FollowsFrom follows
                ? follows.wrongAnswers().stream()
                        .mapToObj(slot -> task.nodes.get(slot).variable())
                        .toList()
                : List.of();
        Finding.Slip slip = finding.slip();
        Verdict verdict = finding instanceof Finding.Right
                ? Verdict.CORRECT
                : finding.earnsCredit() ? Verdict.FOLLOW_THROUGH : Verdict.INCORRECT;
        return new MarkedPart(
                answer.part(),
                answer.typed(),
                read.quantity(),
                verdict,
                message(task, answer, finding, restsOn),
                slip == null ? null : slip.id(),
                restsOn.stream().map(Variable::symbol).toList(),
                finding instanceof Finding.Unsafe unsafe
                        ? unsafe.checks().stream().map(Line.Check::id).toList()
                        : List.of());
    }

    private static String message(Task task, Answer answer, Finding finding, List<Variable> restsOn) {
        Finding.Slip slip = finding.slip();
        String advice = slip == null ? "" : " " + slip.says();
        if (finding instanceof Finding.Right right) {
            return task.isFreeChoice(answer.node())
                    ? "A sound choice."
                    : right.convention() == null ? "Correct." : "Correct, by another accepted convention.";
        } else if (finding instanceof Finding.FollowsFrom) {
            List<String> names = restsOn.stream()
                    .map(wrong -> "the " + wrong.phrase() + " (`" + wrong.symbol() + "`)")
                    .toList();
            return names.isEmpty()
                    ? "This follows rightly from an earlier error."
                    : "This follows rightly from your wrong " + (names.size() > 1 ? "answers" : "answer") + " for "
                            + list(names) + ".";
        } else if (finding instanceof Finding.Unsafe unsafe) {
            return "With this choice "
                    + list(unsafe.checks().stream()
                            .map(Line.Check::fails)
                            .distinct()
                            .toList()) + "." + advice;
        } else if (finding instanceof Finding.Wasteful) {
            return "This choice is wasteful: it is far larger than the design needs." + advice;
        } else if (finding instanceof Finding.Impossible impossible) {
            return impossible.reason();
        } else if (slip != null) {
            return slip.says();
        } else if (answer.breaksWholeness()) {
            return "The " + answer.node().variable().phrase() + " must be a whole number.";
        }
        return ((Finding.Wrong) finding).carried()
                ? "This is not the right value. Check your formula and its units."
                : "This is far from any value that the data could give. Check your formula, its units and the sign.";
    }

    private static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
