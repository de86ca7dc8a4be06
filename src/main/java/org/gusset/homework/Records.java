package org.gusset.homework;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.gusset.accounts.Account;
import org.gusset.accounts.Accounts;
import org.gusset.sets.Assignments;
import org.gusset.sets.Schedule;
import org.gusset.sets.Versions;
import org.gusset.web.Refusal;

/** Opens a record of work to its owner, as far as the rules allow, and to the course's staff in full. */
@ApplicationScoped
@Transactional
public class Records {
    private final EntityManager database;
    private final Accounts accounts;
    private final Assignments assignments;
    private final Versions versions;
    private final Desk desk;

    record Owner(long accountId, long itemId) {}

    Records(EntityManager database, Accounts accounts, Assignments assignments, Versions versions, Desk desk) {
        this.database = database;
        this.accounts = accounts;
        this.assignments = assignments;
        this.versions = versions;
        this.desk = desk;
    }

    /** Answers 404 to anybody else. */
    public WorkRecord open(long workId, Account reader) {
        return open(workId, reader, false);
    }

    /** As {@link #open}, and notes that a student has now seen the solution if they may. */
    WorkRecord openWithSolution(long workId, Account reader) {
        return open(workId, reader, true);
    }

    Owner owner(long workId) {
        return database
                .createQuery("select accountId, itemId from WorkRow where id = ?1", Owner.class)
                .setParameter(1, workId)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    private WorkRecord open(long workId, Account reader, boolean withSolution) {
        Assignments.Placed placed = assignments.place(owner(workId).itemId(), reader);
        if (placed.assignment().member().isStaff()) {
            return forStaff(placed, WorkRow.findById(workId));
        }
        Paper paper = withSolution ? desk.revealSolution(reader, workId) : desk.paper(reader, workId);
        if (!paper.isOnShow()) {
            throw Refusal.notFound();
        }
        return new WorkRecord(
                paper.assignment(),
                paper.item(),
                reader,
                paper.work(),
                paper.posed(),
                script(WorkRow.findById(workId)),
                paper.scoring(),
                paper.showsVerdicts(),
                paper.showsSolution(),
                others(paper.work()));
    }

    private WorkRecord forStaff(Assignments.Placed placed, WorkRow row) {
        Account student =
                Objects.requireNonNull(accounts.findAll(List.of(row.accountId)).get(row.accountId));
        Schedule schedule =
                row.inForce(assignments.terms(row.itemId, row.accountId).schedule());
        return new WorkRecord(
                placed.assignment(),
                placed.item(),
                student,
                row.work(),
                versions.open(row.version).pose(row.variant),
                script(row),
                new Scoring(placed.assignment().rules().credit(), schedule),
                true,
                true,
                others(row.work()));
    }

    private Script script(WorkRow row) {
        return Script.of(History.of(row), version -> versions.open(version).pose(row.variant), accounts);
    }

    private List<Long> others(Work work) {
        return database.createQuery(
                        "select id from WorkRow where accountId = ?1 and itemId = ?2 and id < ?3 order by id",
                        Long.class)
                .setParameter(1, work.accountId())
                .setParameter(2, work.itemId())
                .setParameter(3, work.id())
                .getResultList();
    }
}
