package org.gusset.homework;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.regex.Pattern;
import org.gusset.accounts.Account;
import org.gusset.audit.Audit;
import org.gusset.audit.Change;
import org.gusset.audit.Subject;
import org.gusset.exercise.PartMark;
import org.gusset.exercise.Points;
import org.gusset.exercise.Sheets;
import org.gusset.exercise.Worth;
import org.gusset.sets.Assignments;
import org.gusset.sets.Item;
import org.gusset.sets.ProblemSet;
import org.gusset.sets.StudentTimes;
import org.gusset.sets.Versions;
import org.gusset.web.InvalidForm;
import org.gusset.web.Refusal;

/** Lets a course's staff set the mark of a part by hand, and take that back. */
@ApplicationScoped
@Transactional
public class Overrides {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}([.,]\\d{0,12})?|[.,]\\d{1,12}");

    private final Records records;
    private final Assignments assignments;
    private final StudentTimes times;
    private final Versions versions;
    private final Audit audit;
    private final Clock clock;

    Overrides(
            Records records, Assignments assignments, StudentTimes times, Versions versions, Audit audit, Clock clock) {
        this.records = records;
        this.assignments = assignments;
        this.times = times;
        this.versions = versions;
        this.audit = audit;
        this.clock = clock;
    }

    /**
     * Returns a sentence that says what became of the student's mark.
     *
     * @param number of the submission that holds the answer
     * @param marks as typed, out of what the part is worth in the set
     * @throws InvalidForm naming the field at fault
     */
    public String set(Account staff, long workId, int number, String part, String marks, String comment) {
        Hold hold = new Hold(staff, workId);
        Submission submission = History.of(hold.row).inForce().stream()
                .filter(each -> each.number() == number)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        PartMark mark = submission
                .marking()
                .part(part)
                .orElseThrow(() -> new InvalidForm("part", "Choose one of this submission's parts."));
        double available = hold.worth().of(mark, submission.marking());
        double share = share(marks, available);
        String answer = PartOverride.answerIn(mark);
        OverrideRow override = OverrideRow.<OverrideRow>find(
                        "workId = ?1 and part = ?2 and answer = ?3", workId, part, answer)
                .firstResultOptional()
                .orElseGet(OverrideRow::new);
        if (override.isPersistent() && override.share == share && override.comment.equals(comment)) {
            return "This override was already saved.";
        }
        override.workId = workId;
        override.part = part;
        override.answer = answer;
        override.share = share;
        override.comment = comment;
        override.authorId = staff.id();
        override.madeAt = clock.instant();
        override.persistAndFlush();
        hold.row.amended = true;
        String what = hold.name(submission, part) + " in submission " + number + ": from "
                + Points.of(available * mark.credit(hold.worth().tariff())) + " to "
                + Points.outOf(available * share, available);
        return "The override is saved. " + hold.rescore(what, comment);
    }

    /** Returns a sentence as {@link #set} does. */
    public String undo(Account staff, long workId, long overrideId) {
        Hold hold = new Hold(staff, workId);
        OverrideRow override = OverrideRow.<OverrideRow>find("id = ?1 and workId = ?2", overrideId, workId)
                .firstResultOptional()
                .orElse(null);
        if (override == null) {
            return "This override was already undone.";
        }
        String name = Sheets.partName(versions.open(hold.row.version).pose(hold.row.variant), override.part);
        override.delete();
        OverrideRow.flush();
        return "The override is undone. " + hold.rescore(name + ": the override was undone", "");
    }

    /** Pages round what a part is worth, and that figure must mean full marks. */
    private static double share(String typed, double available) {
        if (available == 0) {
            throw new InvalidForm("marks", "This part is worth no marks in this set.");
        }
        double marks = NUMBER.matcher(typed).matches() ? Double.parseDouble(typed.replace(',', '.')) : -1;
        double shown = Double.parseDouble(Points.of(available));
        if (marks < 0 || marks > Math.max(available, shown)) {
            throw new InvalidForm("marks", "Enter a number from 0 to " + Points.of(available) + ".");
        }
        return marks > 0 && marks == shown ? 1 : Math.min(1, marks / available);
    }

    /** A student's work on one item under lock, with the rules as they stand under that lock. */
    private final class Hold {
        private final Account staff;
        private final Series series;
        private final WorkRow row;
        private final ProblemSet set;
        private final Item item;

        Hold(Account staff, long workId) {
            this.staff = staff;
            Records.Owner owner = records.owner(workId);
            List<Series> locked = Series.lock(List.of(owner.itemId()), owner.accountId());
            Assignments.Placed placed = assignments.place(owner.itemId(), staff);
            set = placed.assignment().asStaff().set();
            item = placed.item();
            row = WorkRow.findById(workId);
            if (row.trial || row.accountId == staff.id()) {
                throw Refusal.forbidden("You can override only a student's marks, and never your own.");
            }
            series = locked.stream()
                    .filter(each -> each.rows().contains(row))
                    .findAny()
                    .orElseThrow();
        }

        Worth worth() {
            return new Worth(item.weight(), set.rules().credit().tariff());
        }

        String name(Submission submission, String part) {
            return Sheets.partName(versions.open(submission.version()).pose(row.variant), part);
        }

        String rescore(String what, String comment) {
            String was = mark();
            series.rescore(series.scoring(set, times.schedules(set)), History.of(series.rows()));
            audit.record(
                    staff,
                    new Subject(set, item, row.accountId, row.id),
                    new Change(Change.Kind.OVERRIDE, what, was, mark(), comment));
            return was.equals(mark())
                    ? "The mark for the question is still " + was + "."
                    : "The mark for the question is now " + mark() + ".";
        }

        private String mark() {
            return Points.outOf(series.last().credit * item.weight(), item.weight());
        }
    }
}
