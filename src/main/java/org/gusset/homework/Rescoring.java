package org.gusset.homework;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.calc.units.Numbers;
import org.gusset.sets.MarksWouldFall;
import org.gusset.sets.ProblemSet;
import org.gusset.sets.RulesChanged;
import org.gusset.sets.Schedule;
import org.gusset.sets.StudentTimes;

/** Keeps scores equal to a replay of the submissions when a set's rules change. No verdict changes here. */
@ApplicationScoped
class Rescoring {
    /** Rows whose submissions are held in memory at once. */
    private static final int BATCH = 200;

    private static final String IN_SET =
            "retiredAt is null and itemId in (select i.id from ItemRow i where i.setId = ?1) and (?2 = 0L or accountId = ?2) order by id";

    private final StudentTimes times;

    Rescoring(StudentTimes times) {
        this.times = times;
    }

    void rescore(@Observes RulesChanged change) {
        ProblemSet set = change.set();
        List<WorkRow> rows = WorkRow.<WorkRow>find(IN_SET, set.id(), Objects.requireNonNullElse(change.accountId(), 0L))
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        Map<Long, Schedule> schedules = times.schedules(set);
        Set<Long> lowered = new HashSet<>();
        for (int from = 0; from < rows.size(); from += BATCH) {
            List<WorkRow> batch = rows.subList(from, Math.min(rows.size(), from + BATCH));
            Map<Long, List<Submission>> submissions = submissionsOf(batch);
            for (WorkRow row : batch) {
                Schedule schedule = row.inForce(schedules.getOrDefault(row.accountId, set.schedule()));
                double before = row.credit;
                row.score(
                        new Scoring(set.rules().credit(), schedule).score(submissions.getOrDefault(row.id, List.of())));
                if (row.collectAt != null) {
                    row.collectAt = set.rules().timing().isTimed() ? schedule.endsAt() : null;
                }
                if (!row.trial && !Numbers.atMost(before, row.credit)) {
                    lowered.add(row.accountId);
                }
            }
        }
        if (!lowered.isEmpty() && !change.mayLower()) {
            throw new MarksWouldFall(lowered.size());
        }
    }

    private static Map<Long, List<Submission>> submissionsOf(List<WorkRow> batch) {
        List<SubmissionRow> rows = SubmissionRow.list(
                "workId in ?1 order by number",
                batch.stream().map(row -> row.id).toList());
        rows.forEach(SubmissionRow.getEntityManager()::detach);
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.workId, Collectors.mapping(SubmissionRow::submission, Collectors.toList())));
    }
}
