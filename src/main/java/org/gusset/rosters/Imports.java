package org.gusset.rosters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.accounts.Account;
import org.gusset.accounts.AccountChanges;
import org.gusset.accounts.Accounts;
import org.gusset.accounts.Person;
import org.gusset.accounts.Role;
import org.gusset.courses.Course;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Members;
import org.gusset.courses.Membership;
import org.gusset.rosters.lists.ClassList;
import org.gusset.rosters.lists.Student;

/** Keeps an uploaded list while it is previewed, then imports it in one transaction. */
@ApplicationScoped
class Imports {
    private static final Duration UPLOAD_LIFE = Duration.ofDays(1);

    private final EntityManager database;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final Courses courses;
    private final Members members;
    private final SlipRights rights;
    private final Custody custody;
    private final Clock clock;

    Imports(
            EntityManager database,
            Accounts accounts,
            AccountChanges changes,
            Courses courses,
            Members members,
            SlipRights rights,
            Custody custody,
            Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.changes = changes;
        this.courses = courses;
        this.members = members;
        this.rights = rights;
        this.custody = custody;
        this.clock = clock;
    }

    @Transactional
    long keep(Course course, byte[] file) {
        database.createNativeQuery("delete from class_list_upload where expires_at <= ?1")
                .setParameter(1, clock.instant())
                .executeUpdate();
        return (Long) database.createNativeQuery(
                        "insert into class_list_upload (course_id, file, expires_at) values (?1, ?2, ?3) returning id",
                        Long.class)
                .setParameter(1, course.id())
                .setParameter(2, file)
                .setParameter(3, clock.instant().plus(UPLOAD_LIFE))
                .getSingleResult();
    }

    /** Empty once the upload has been imported or has expired. */
    @Transactional
    Optional<Preview> preview(Membership lecturer, long upload, Choices choices) {
        List<?> files = database.createNativeQuery(
                        "select file from class_list_upload where id = ?1 and course_id = ?2 and expires_at > ?3")
                .setParameter(1, upload)
                .setParameter(2, lecturer.course().id())
                .setParameter(3, clock.instant())
                .getResultList();
        return files.stream()
                .findFirst()
                .map(file -> plan(lecturer, ClassList.read((byte[]) file, choices.columns()), choices));
    }

    /** Imports the list if it would still do just what the lecturer was shown. Returns the preview as it is now. */
    @Transactional
    Optional<Preview> importIfAsShown(Membership lecturer, long upload, Choices choices, String fingerprint) {
        custody.lockClassLists();
        Optional<Preview> preview = preview(lecturer, upload, choices);
        preview.filter(now -> now.fingerprint().equals(fingerprint)).ifPresent(now -> {
            carryOut(now, lecturer.course());
            database.createNativeQuery("delete from class_list_upload where id = ?1")
                    .setParameter(1, upload)
                    .executeUpdate();
        });
        return preview;
    }

    /** Imports a list that nobody has previewed, and returns what was done. */
    @Transactional
    Preview importNow(Membership lecturer, ClassList list, Choices choices) {
        custody.lockClassLists();
        Preview plan = plan(lecturer, list, choices);
        carryOut(plan, lecturer.course());
        return plan;
    }

    private void carryOut(Preview plan, Course course) {
        plan.steps().stream().filter(Step::changesSomething).forEach(step -> take(step, course));
    }

    /** Changes nothing. */
    @Transactional
    Preview plan(Membership lecturer, ClassList list, Choices choices) {
        List<Student> students = list.students().stream().map(choices::applyTo).toList();
        Planner planner = new Planner(
                accounts.findBySignInNames(students.stream()
                        .flatMap(student -> Stream.of(student.roll(), student.email()))
                        .toList()),
                rights.of(courses.members(lecturer.course()), lecturer.account()),
                choices.confirmed());
        return new Preview(list, choices, students.stream().map(planner::plan).toList());
    }

    private void take(Step step, Course course) {
        // Hibernate checks every row that it holds before each query, which a long list would make slow.
        database.clear();
        Account account = step.account();
        if (account == null) {
            account = accounts.createWithoutPassword(step.details(), Role.STUDENT);
        } else if (!step.details().equals(Person.of(account))) {
            changes.setDetails(account, step.details());
        }
        Membership member = courses.enrol(course, account, CourseRole.STUDENT);
        members.describe(
                member,
                Step.listedOr(step.student().section(), member.section()),
                Step.listedOr(step.student().canvasId(), member.canvasId()));
        if (step.action() == Step.Action.CREATE) {
            rights.grant(member);
        }
        database.flush();
    }
}
