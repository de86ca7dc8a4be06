package org.gusset.homework;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gusset.accounts.Account;
import org.gusset.calc.units.Numbers;
import org.gusset.exercise.Answers;
import org.gusset.exercise.Hints;
import org.gusset.exercise.Marking;
import org.gusset.exercise.Points;
import org.gusset.exercise.Posed;
import org.gusset.exercise.Sheets;
import org.gusset.exercise.Worth;
import org.gusset.prose.Html;
import org.gusset.sets.Assignment;
import org.gusset.sets.Item;

/**
 * All that one student has done on one variant, for them or for the course's staff to read.
 *
 * @param reader the set as the reader has it
 * @param submissions the earliest first
 * @param showsVerdicts whether this reader may see verdicts and marks
 * @param earlier the ids of the student's other variants of the item
 */
public record WorkRecord(
        Assignment reader,
        Item item,
        Account student,
        Work work,
        Posed posed,
        List<Submission> submissions,
        Scoring scoring,
        boolean showsVerdicts,
        boolean showsSolution,
        List<Long> earlier) {

    /** One submission. Its marks are empty while verdicts are withheld. */
    public record Entry(
            int number,
            String time,
            boolean late,
            boolean automatic,
            boolean counts,
            String marks,
            String before,
            Html parts) {}

    Worth worth() {
        return new Worth(item.weight(), scoring.rules().tariff());
    }

    public Html question() {
        return Sheets.question(posed);
    }

    /** Empty while verdicts are withheld. */
    public String mark() {
        return showsVerdicts ? Points.outOf(work.credit() * item.weight(), item.weight()) : "";
    }

    /** The latest first. */
    public List<Entry> entries() {
        return submissions.stream()
                .sorted(Comparator.comparingInt(Submission::number).reversed())
                .map(this::entry)
                .toList();
    }

    private Entry entry(Submission submission) {
        double credit = scoring.credit(submission.marking(), submission.submittedAt());
        return new Entry(
                submission.number(),
                reader.exactly(submission.submittedAt()),
                scoring.schedule().isLate(submission.submittedAt()),
                submission.automatic(),
                showsVerdicts && Objects.equals(work.counted(), submission.number()),
                showsVerdicts ? Points.outOf(credit * item.weight(), item.weight()) : "",
                showsVerdicts && !Numbers.same(credit, submission.credit())
                        ? Points.named(submission.credit() * item.weight())
                        : "",
                Sheets.review(posed, submission.marking(), worth(), showsVerdicts));
    }

    /** What is saved but was not submitted; empty if there is none. */
    public Html draft() {
        Answers draft = work.draft().answers();
        if (draft.isEmpty()
                || submissions.stream()
                        .anyMatch(submission -> submission.marking().answers().equals(draft))) {
            return Html.EMPTY;
        }
        return Sheets.review(posed, posed.mark(draft, work.hints()), worth(), false);
    }

    public String draftTime() {
        return work.savedAt() == null ? "" : reader.exactly(work.savedAt());
    }

    /** The submission that counts, to set beside the solution; all blank if there is none. */
    Marking counted() {
        return submissions.stream()
                .filter(submission -> work.counted() == null || work.counted() == submission.number())
                .map(Submission::marking)
                .reduce((earlierOne, later) -> later)
                .orElseGet(() -> posed.mark(Answers.NONE, Hints.NONE));
    }
}
