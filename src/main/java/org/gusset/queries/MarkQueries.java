package org.gusset.queries;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gusset.accounts.Account;
import org.gusset.accounts.Accounts;
import org.gusset.audit.Audit;
import org.gusset.audit.Change;
import org.gusset.audit.Subject;
import org.gusset.courses.Membership;
import org.gusset.sets.Times;
import org.gusset.web.InvalidForm;
import org.gusset.web.Refusal;

/** Keeps queries and replies. Its callers check who may ask and who may reply. */
@ApplicationScoped
@Transactional
public class MarkQueries {
    private static final String IN_COURSE = """
            select q, w.accountId, s.title, i.title from MarkQueryRow q join WorkRow w on w.id = q.workId
            join ItemRow i on i.id = w.itemId join SetRow s on s.id = i.setId where s.courseId = ?1""";

    /** A query in a course page's list, which holds nothing of the reply. */
    public record Listed(String path, Account student, String place, String message, String time, boolean open) {}

    record Found(MarkQueryRow row, long accountId, String setTitle, String itemTitle) {}

    private final EntityManager database;
    private final Accounts accounts;
    private final Audit audit;
    private final Clock clock;

    MarkQueries(EntityManager database, Accounts accounts, Audit audit, Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    /** The earliest first. */
    public List<MarkQuery> about(long workId) {
        return MarkQueryRow.<MarkQueryRow>list("workId = ?1 order by id", workId).stream()
                .map(row -> row.query(Optional.ofNullable(row.replierId)
                        .flatMap(accounts::find)
                        .map(Account::name)
                        .orElse("")))
                .toList();
    }

    /** @throws InvalidForm if another query about the work is waiting. The same one sent twice is taken once */
    public void ask(long workId, String message) {
        database.createNativeQuery(
                        "insert into mark_query (work_id, message, asked_at) values (?1, ?2, ?3) on conflict do nothing")
                .setParameter(1, workId)
                .setParameter(2, message)
                .setParameter(3, clock.instant())
                .executeUpdate();
        if (MarkQueryRow.count("workId = ?1 and message = ?2 and repliedAt is null", workId, message) == 0) {
            throw new InvalidForm("message", "Your earlier query is still waiting. Send this one after its reply.");
        }
    }

    /** @throws InvalidForm if it already has a different reply */
    public void reply(Account staff, Subject work, long queryId, String reply) {
        MarkQueryRow row = MarkQueryRow.<MarkQueryRow>findByIdOptional(queryId, LockModeType.PESSIMISTIC_WRITE)
                .filter(found -> Objects.equals(work.workId(), found.workId))
                .orElseThrow(Refusal::notFound);
        if (row.repliedAt == null) {
            row.reply = reply;
            row.replierId = staff.id();
            row.repliedAt = clock.instant();
            audit.record(staff, work, new Change(Change.Kind.REPLY, "Replied to a query", "", "", reply));
        } else if (!row.reply.equals(reply)) {
            throw new InvalidForm("reply", "This query has already been answered, so this was not sent.");
        }
    }

    /** For staff, all that are waiting, the oldest first. For a student, their own, the latest first. */
    public List<Listed> listFor(Membership member) {
        TypedQuery<Found> query = member.isStaff()
                ? database.createQuery(IN_COURSE + " and q.repliedAt is null order by q.id", Found.class)
                : database.createQuery(
                                IN_COURSE
                                        + " and w.accountId = ?2 and s.published and not i.removed order by q.id desc",
                                Found.class)
                        .setParameter(2, member.account().id());
        List<Found> found = query.setParameter(1, member.course().id()).getResultList();
        Map<Long, Account> students =
                accounts.findAll(found.stream().map(Found::accountId).toList());
        return found.stream()
                .map(each -> new Listed(
                        "/work/" + each.row().workId + "#queries",
                        Objects.requireNonNull(students.get(each.accountId())),
                        each.setTitle() + " · " + each.itemTitle(),
                        each.row().message,
                        Times.show(each.row().askedAt, member.course().timeZone()),
                        each.row().repliedAt == null))
                .toList();
    }
}
