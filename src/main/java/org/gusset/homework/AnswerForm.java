package org.gusset.homework;

import java.util.Optional;
import org.gusset.exercise.Answers;
import org.gusset.exercise.Boxes;
import org.gusset.exercise.Marking;
import org.gusset.exercise.Points;
import org.gusset.exercise.Sheets;
import org.gusset.exercise.Worth;
import org.gusset.prose.Html;
import org.gusset.sets.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The part of the answer page that is redrawn after each request.
 *
 * @param outcome null when the page has only been opened
 * @param edit what the request sent
 * @param focus the id of what the request revealed, or empty
 */
record AnswerForm(
        Paper paper, @Nullable Outcome outcome, @Nullable Edit edit, String focus) {

    static AnswerForm of(Paper paper) {
        return new AnswerForm(paper, null, null, "");
    }

    private Draft draft() {
        return paper.work().draft();
    }

    /** In a conflict the boxes keep what was typed here, and stay stale until the student has chosen. */
    private Optional<Edit> rival() {
        return Optional.ofNullable(outcome == Outcome.CONFLICT ? edit : null);
    }

    public boolean isConflict() {
        return rival().isPresent();
    }

    public int revision() {
        return rival().map(Edit::revision).orElse(draft().revision());
    }

    public Html boxes() {
        Marking judged =
                paper.showsVerdicts() ? paper.latest().map(Submission::marking).orElse(null) : null;
        Boxes.Mode open = paper.offersHints() ? Boxes.Mode.OPEN_WITH_HINTS : Boxes.Mode.OPEN;
        return Sheets.boxes(
                paper.posed(),
                new Boxes(
                        rival().map(Edit::answers).orElse(draft().answers()),
                        judged,
                        paper.work().hints(),
                        new Worth(
                                paper.item().weight(),
                                paper.assignment().rules().credit().tariff()),
                        paper.takesAnswers() || isConflict() ? open : Boxes.Mode.READ_ONLY));
    }

    /** The two versions of a conflict, or the one that was set aside beside the present one; empty if there is one only. */
    public Html versions() {
        Answers other = rival().map(Edit::answers).orElse(draft().setAside());
        if (!isConflict() && (other.isEmpty() || other.equals(draft().answers()))) {
            return Html.EMPTY;
        }
        return isConflict()
                ? Sheets.comparison(paper.posed(), "On this page", other, "Saved elsewhere", draft().answers())
                : Sheets.comparison(paper.posed(), "Set aside", other, "Saved", draft().answers());
    }

    public String sentence() {
        return outcome == null ? "" : Wording.outcome(outcome, paper);
    }

    /** Whether the request did not do what was asked of it. */
    public boolean isWarning() {
        return outcome == Outcome.BLANK || outcome == Outcome.UNREADABLE || outcome == Outcome.REFUSED || isConflict();
    }

    public String barrier() {
        return outcome == Outcome.REFUSED ? "" : Wording.barrier(paper);
    }

    public String lateness() {
        return paper.takesAnswers() && paper.phase() == Schedule.Phase.LATE
                ? "The due time has passed. What you submit now earns "
                        + paper.assignment().rules().credit().latePercent()
                        + "% of its marks, and cannot lower your mark."
                : "";
    }

    public String tries() {
        return Wording.tries(paper.work().tries(), paper.triesAllowed());
    }

    /** Empty until there is a mark that may be shown. */
    public String mark() {
        double weight = paper.item().weight();
        return paper.showsVerdicts() && paper.work().submittedAt() != null
                ? Points.outOf(weight * paper.work().credit(), weight)
                : "";
    }

    public String draftState() {
        if (isConflict() || draft().answers().isEmpty()) {
            return "";
        }
        return paper.latest()
                        .filter(latest -> latest.marking().answers().equals(draft().answers()))
                        .isPresent()
                ? "Submitted"
                : "Saved, not yet submitted";
    }
}
