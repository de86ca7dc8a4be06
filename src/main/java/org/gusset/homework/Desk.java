package org.gusset.homework;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.gusset.accounts.Account;
import org.gusset.exercise.Answers;
import org.gusset.exercise.Marking;
import org.gusset.exercise.Posed;
import org.gusset.sets.Assignment;
import org.gusset.sets.Assignments;
import org.gusset.sets.Item;
import org.gusset.sets.Versions;
import org.gusset.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Takes what a student sends from an answer page. Each call is one transaction that first locks the row of work, so
 * requests that arrive together are taken one after the other, and what a call returns has been committed.
 */
@ApplicationScoped
public class Desk {
    /** An outcome, with the work as it left it. */
    public record Receipt(Outcome outcome, Paper paper) {}

    /** The outcome of saving a draft, and the revision that is now stored. */
    public record Saved(Outcome outcome, int revision) {}

    private final Assignments assignments;
    private final Versions versions;
    private final Clock clock;
    private final Event<Outcome> submitted;

    Desk(Assignments assignments, Versions versions, Clock clock, Event<Outcome> submitted) {
        this.assignments = assignments;
        this.versions = versions;
        this.clock = clock;
        this.submitted = submitted;
    }

    /** Blank, unreadable and unchanged answers are saved as a draft, and use no try. */
    @Transactional
    public Receipt submit(Account student, long workId, Edit edit) {
        return submitAsAt(clock.instant(), student, workId, edit);
    }

    /** For work that was handed in at another time than now. The time must never come from the student. */
    @Transactional
    public Receipt submitAsAt(Instant time, Account student, long workId, Edit edit) {
        Turn turn = new Turn(student, workId, time);
        Outcome saved = turn.save(edit);
        Outcome outcome = saved == Outcome.SAVED ? turn.submit() : saved;
        submitted.fire(outcome);
        return turn.receipt(outcome);
    }

    /**
     * Marks answers that were written on paper, whatever the phase and the tries left: the caller vouches for them.
     * They fill the student's boxes only if that loses nothing unsubmitted.
     */
    @Transactional
    public Paper handIn(Instant time, Account student, long workId, Answers answers) {
        Turn turn = new Turn(student, workId);
        Answers draft = turn.row.draft;
        if (draft.isEmpty()
                || turn.ledger().submissions().stream()
                        .anyMatch(earlier -> earlier.marking().answers().equals(draft))) {
            turn.row.save(turn.row.currentDraft().after(Edit.of(answers, turn.row.revision)), turn.now);
        }
        turn.ledger().enter(turn.posed.mark(answers, turn.row.hints), time.truncatedTo(ChronoUnit.MICROS), false);
        return turn.paper();
    }

    @Transactional
    public Receipt save(Account student, long workId, Edit edit) {
        Turn turn = new Turn(student, workId);
        return turn.receipt(turn.save(edit));
    }

    /** Like {@link #save}, for a page that is not redrawn, and so without reading the submissions. */
    @Transactional
    public Saved autosave(Account student, long workId, Edit edit) {
        Turn turn = new Turn(student, workId);
        boolean overtaken = turn.row.currentDraft().hasOvertaken(edit);
        Outcome outcome = turn.save(edit);
        return new Saved(overtaken ? Outcome.SAVED : outcome, turn.row.revision);
    }

    /** Settles a conflict in favour of the edit, and sets the stored answers aside. */
    @Transactional
    public Receipt replace(Account student, long workId, Edit edit) {
        Turn turn = new Turn(student, workId);
        return turn.receipt(turn.write(edit, turn.row.currentDraft().replacedBy(edit.to(turn.posed))));
    }

    /** @param request as for {@link Hints#reveal} */
    @Transactional
    public Receipt hint(Account student, long workId, Edit edit, String request) {
        Turn turn = new Turn(student, workId);
        Outcome saved = turn.save(edit);
        if (saved != Outcome.SAVED || !turn.paper().offersHints()) {
            return turn.receipt(saved);
        }
        turn.row.hints = turn.row.hints.reveal(turn.posed, request);
        return turn.receipt(Outcome.HINTED);
    }

    /** Records that the student has the solution, if the rules allow it. */
    @Transactional
    Paper revealSolution(Account student, long workId) {
        Turn turn = new Turn(student, workId);
        if (turn.paper().showsSolution() && turn.row.solutionSeenAt == null) {
            turn.row.solutionSeenAt = turn.now;
        }
        return turn.paper();
    }

    @Transactional
    public Paper paper(Account student, long workId) {
        return new Turn(student, workId).paper();
    }

    /** One request's hold on a row of work. */
    private final class Turn {
        /** Read before waiting for the lock, so that a busy server makes nobody late. */
        private final Instant now;

        private final WorkRow row;
        private final Assignment assignment;
        private final Item item;
        private final Posed posed;
        private @Nullable Ledger ledger;

        Turn(Account student, long workId) {
            this(student, workId, clock.instant());
        }

        Turn(Account student, long workId, Instant time) {
            now = time.truncatedTo(ChronoUnit.MICROS);
            row = WorkRow.lock(workId)
                    .filter(work -> work.accountId == student.id())
                    .orElseThrow(Refusal::notFound);
            // The rules are read under the lock, which a change of rules also takes.
            Assignments.Placed placed = assignments.place(row.itemId, student);
            assignment = placed.assignment();
            item = placed.item();
            posed = versions.open(row.version).pose(row.variant);
            if (row.collectAt != null && !now.isBefore(assignment.inForce().endsAt())) {
                ledger().collect(item, posed);
            }
        }

        Outcome save(Edit edit) {
            return write(edit, row.currentDraft().after(edit.to(posed)));
        }

        Outcome write(Edit edit, Draft next) {
            boolean admitted = row.currentDraft().admits(edit.to(posed));
            row.save(next, now);
            Paper paper = paperWith(List.of());
            if (paper.takesAnswers() && assignment.rules().timing().isTimed() && row.savedAt != null) {
                row.collectAt = assignment.inForce().endsAt();
            }
            if (!paper.isOnShow() || row.retiredAt != null) {
                return Outcome.WITHDRAWN;
            }
            return admitted ? Outcome.SAVED : Outcome.CONFLICT;
        }

        Outcome submit() {
            Marking marking = posed.mark(row.draft, row.hints);
            // This comes first, so that the second half of a double click on the last try is not told that it failed.
            if (!marking.hasUnreadable() && ledger().repeats(marking)) {
                return Outcome.UNCHANGED;
            } else if (!paper().takesAnswers()) {
                return Outcome.REFUSED;
            } else if (marking.hasUnreadable()) {
                return Outcome.UNREADABLE;
            } else if (marking.isBlank()) {
                return Outcome.BLANK;
            }
            ledger().enter(marking, now, false);
            return Outcome.MARKED;
        }

        Ledger ledger() {
            if (ledger == null) {
                ledger = new Ledger(row, new Scoring(assignment.rules().credit(), assignment.inForce()));
            }
            return ledger;
        }

        Paper paper() {
            return paperWith(ledger().submissions());
        }

        private Paper paperWith(List<Submission> submissions) {
            return new Paper(assignment, item, row.work(), posed, submissions, now);
        }

        Receipt receipt(Outcome outcome) {
            return new Receipt(outcome, paper());
        }
    }
}
