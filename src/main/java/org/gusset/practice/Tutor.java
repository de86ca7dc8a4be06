package org.gusset.practice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.gusset.accounts.Account;
import org.gusset.exercise.Marking;
import org.gusset.exercise.PartMark;
import org.gusset.exercise.Posed;
import org.gusset.homework.Coursework;
import org.gusset.homework.Draft;
import org.gusset.homework.Edit;
import org.gusset.sets.Versions;
import org.gusset.web.Refusal;

/** Takes what a student sends from a practice page. Each call is one transaction that first locks the attempt. */
@ApplicationScoped
@Transactional
public class Tutor {
    /** What came of a move. The answers are stored whichever it is. */
    public enum Result {
        DONE,
        /** Another page has saved other answers, so the move was not made. */
        CONFLICT,
        /** The attempt takes no more answers. */
        OVER
    }

    /** A result, with the attempt as it left it. */
    public record Receipt(Result result, Attempt attempt) {}

    record Saved(boolean conflict, int revision) {}

    private final Coursework coursework;
    private final Versions versions;
    private final Clock clock;

    Tutor(Coursework coursework, Versions versions, Clock clock) {
        this.coursework = coursework;
        this.versions = versions;
        this.clock = clock;
    }

    /** Refuses an attempt that has become part of the student's homework since it was drawn. */
    public Attempt look(Account student, long id) {
        AttemptRow row = AttemptRow.lock(id, student);
        Posed posed = pose(row);
        if (isEmbargoed(student, posed)) {
            throw new Refusal(
                    409,
                    "This question may now be part of your homework, so it is put away until that is over. Your"
                            + " answers are kept.");
        }
        return attempt(row, posed);
    }

    Saved autosave(Account student, long id, Edit sent) {
        AttemptRow row = AttemptRow.lock(id, student);
        Edit edit = sent.to(pose(row));
        Draft before = row.currentDraft();
        row.save(before.after(edit));
        return new Saved(!before.admits(edit) && !before.hasOvertaken(edit), row.revision);
    }

    public Receipt take(Account student, long id, Edit sent, Move move) {
        AttemptRow row = AttemptRow.lock(id, student);
        Posed posed = pose(row);
        Edit edit = sent.to(posed);
        Draft before = row.currentDraft();
        row.save(move == Move.Plain.KEEP ? before.replacedBy(edit) : before.after(edit));
        if (row.finishedAt != null || isEmbargoed(student, posed)) {
            return new Receipt(Result.OVER, attempt(row, posed));
        } else if (!before.admits(edit)) {
            return new Receipt(Result.CONFLICT, attempt(row, posed));
        }
        make(move, row, attempt(row, posed));
        return new Receipt(row.finishedAt == null ? Result.DONE : Result.OVER, attempt(row, posed));
    }

    private void make(Move move, AttemptRow row, Attempt attempt) {
        if (move instanceof Move.Hint hint) {
            row.hints = row.hints.reveal(attempt.posed(), hint.request());
        } else if (move == Move.Plain.STEP_BY_STEP || move == Move.Plain.ALL_AT_ONCE) {
            row.stepwise = move == Move.Plain.STEP_BY_STEP;
        } else if (move == Move.Plain.SUBMIT || move == Move.Plain.MOVE_ON || move == Move.Plain.FINISH) {
            mark(move, row, attempt);
        }
    }

    private void mark(Move move, AttemptRow row, Attempt attempt) {
        Marking marking = attempt.posed().mark(row.draft, row.hints);
        if (!marking.equals(attempt.latest())) {
            MarkingRow.append(row.id, marking, clock.instant());
        }
        PartMark inHand = marking.part(attempt.partInHand()).orElseThrow();
        if (move == Move.Plain.FINISH || (attempt.isConcept() && inHand.reading() != null)) {
            row.finishedAt = clock.instant();
        } else if (row.stepwise
                && (move == Move.Plain.MOVE_ON || inHand.verdict().earnsCredit())) {
            row.reached = attempt.shown() + 1;
        }
    }

    private boolean isEmbargoed(Account student, Posed posed) {
        return new Embargo(coursework.live(student)).covers(posed);
    }

    private Posed pose(AttemptRow row) {
        return versions.open(row.version).pose(row.variant);
    }

    private static Attempt attempt(AttemptRow row, Posed posed) {
        return new Attempt(
                row.id,
                row.topicId,
                row.subject,
                posed,
                row.stepwise,
                row.reached,
                row.currentDraft(),
                row.hints,
                MarkingRow.latest(row.id).orElse(null),
                row.finishedAt != null);
    }
}
