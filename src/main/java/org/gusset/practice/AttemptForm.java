package org.gusset.practice;

import java.util.List;
import org.gusset.calc.marking.Verdict;
import org.gusset.exercise.Answers;
import org.gusset.exercise.Boxes;
import org.gusset.exercise.Marking;
import org.gusset.exercise.PartMark;
import org.gusset.exercise.Points;
import org.gusset.exercise.Sheets;
import org.gusset.exercise.Tariff;
import org.gusset.homework.Draft;
import org.gusset.homework.Edit;
import org.gusset.prose.Html;
import org.jspecify.annotations.Nullable;

/**
 * The part of the practice page that is redrawn after each request.
 *
 * @param move null when the page has only been opened
 * @param rival what this page sent, if it conflicts with what is stored
 */
record AttemptForm(
        Attempt attempt, @Nullable Move move, @Nullable Edit rival) {

    public boolean isConflict() {
        return rival != null;
    }

    /** In a conflict the page stays stale until the student has chosen. */
    public int revision() {
        return rival == null ? attempt.draft().revision() : rival.revision();
    }

    public Html boxes() {
        Answers answers = rival == null ? attempt.draft().answers() : rival.answers();
        Boxes boxes =
                new Boxes(answers, new Marking(judged()), attempt.hints(), attempt.worth(), Boxes.Mode.OPEN_WITH_HINTS);
        return Sheets.boxes(
                attempt.posed(), boxes, isConflict() ? attempt.posed().parts().size() : attempt.shown());
    }

    /** A blank part has simply not been reached, and an unreadable one says why under its box. */
    private List<PartMark> judged() {
        Marking latest = attempt.latest();
        return latest == null
                ? List.of()
                : latest.parts().stream().filter(mark -> mark.reading() != null).toList();
    }

    /** The two versions of a conflict, or the one that was set aside beside the present one. */
    public Html versions() {
        Draft draft = attempt.draft();
        if (rival != null) {
            return Sheets.comparison(
                    attempt.posed(), "On this page", rival.answers(), "Saved elsewhere", draft.answers());
        }
        return draft.setAside().isEmpty() || draft.setAside().equals(draft.answers())
                ? Html.EMPTY
                : Sheets.comparison(attempt.posed(), "Set aside", draft.setAside(), "Saved", draft.answers());
    }

    /** The id of what the student will want next; empty to leave the focus where it is. */
    public String focus() {
        if (isConflict()) {
            return "conflict";
        } else if (move instanceof Move.Hint hint) {
            return hint.request().matches("\\w+:\\d") ? "hint-" + hint.request().replace(':', '-') : "";
        }
        return attempt.stepwise() && isMarking() && !isThrough() ? "answer-" + attempt.partInHand() : "";
    }

    private boolean isMarking() {
        return move == Move.Plain.SUBMIT || move == Move.Plain.MOVE_ON;
    }

    /** Whether the last part has been answered well. */
    public boolean isThrough() {
        return !attempt.hasHiddenParts()
                && judged().stream()
                        .anyMatch(mark -> mark.part().equals(attempt.partInHand())
                                && mark.verdict().earnsCredit());
    }

    public String draftState() {
        return isConflict() || attempt.draft().answers().isEmpty()
                ? ""
                : isMarkedAsItStands() ? "Submitted" : "Saved, not yet submitted";
    }

    private boolean isMarkedAsItStands() {
        Marking latest = attempt.latest();
        return latest != null && latest.answers().equals(attempt.draft().answers());
    }

    public String sentence() {
        Marking latest = attempt.latest();
        if (isConflict()) {
            return "Other answers were saved from another tab or device since this page was opened.";
        } else if (move == Move.Plain.STEP_BY_STEP || move == Move.Plain.ALL_AT_ONCE) {
            return attempt.stepwise() ? "The parts now open one at a time." : "All the parts are now shown.";
        } else if (latest == null || !isMarkedAsItStands() || (move != null && !isMarking())) {
            return "";
        } else if (attempt.isConcept()) {
            return latest.isBlank()
                    ? "Choose an answer first."
                    : latest.parts().get(0).message();
        }
        return attempt.stepwise() ? afterStep(latest) : afterAll(latest);
    }

    private String afterAll(Marking latest) {
        double marks = attempt.worth().marks();
        return latest.isBlank()
                ? "There is nothing to mark yet."
                : "Marked: " + latest.summary() + ". This would earn "
                        + Points.outOf(marks * latest.credit(Tariff.GENEROUS), marks) + ".";
    }

    private String afterStep(Marking latest) {
        int shown = attempt.shown();
        PartMark inHand = latest.parts().get(shown - 1);
        if (inHand.verdict() == Verdict.BLANK) {
            String before = shown == 1 ? "" : verdictOn(latest, shown - 1) + " ";
            return before + "Now answer part " + shown + " of " + latest.parts().size() + ".";
        } else if (inHand.verdict().earnsCredit()) {
            return verdictOn(latest, shown) + " " + afterAll(latest);
        }
        return verdictOn(latest, shown) + " Try again, or "
                + (attempt.hasHiddenParts() ? "move on." : "see the solution.");
    }

    private static String verdictOn(Marking marking, int number) {
        return "Part " + number + ": "
                + marking.parts().get(number - 1).verdict().label() + ".";
    }
}
