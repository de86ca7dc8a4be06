package org.gusset.lti;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.gusset.accounts.Account;
import org.gusset.accounts.AccountChanges;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Members;
import org.gusset.courses.Membership;
import org.gusset.rosters.Custody;
import org.gusset.web.Refusal;

/** Lets people from an LMS into their accounts and their course. */
@ApplicationScoped
@Transactional
class Admissions {
    private final Sql sql;
    private final Identities identities;
    private final Matches matches;
    private final Courses courses;
    private final Members members;
    private final AccountChanges changes;
    private final Custody custody;

    Admissions(
            Sql sql,
            Identities identities,
            Matches matches,
            Courses courses,
            Members members,
            AccountChanges changes,
            Custody custody) {
        this.sql = sql;
        this.identities = identities;
        this.matches = matches;
        this.courses = courses;
        this.members = members;
        this.changes = changes;
        this.custody = custody;
    }

    /** A newcomer gets an account unasked only if they cannot well have one: otherwise this is empty. */
    Optional<Account> recognise(Launch launch, Optional<Context> context, boolean somebodySignedIn) {
        LmsPerson person = launch.person();
        identities.endIfStale(launch.platform().id(), person.subject());
        return identities.owner(launch.platform().id(), person.subject()).or(() -> {
            if (context.isEmpty() || person.role() != CourseRole.STUDENT) {
                return Optional.empty();
            }
            List<Account> unclaimed = matches.unclaimed(context.get());
            List<Account> lookalikes = matches.lookalikes(launch.platform().id(), person, unclaimed);
            if (somebodySignedIn || !unclaimed.isEmpty() || !lookalikes.isEmpty()) {
                matches.note(context.get(), person, lookalikes);
                return Optional.empty();
            }
            return Optional.of(ownAccount(launch.platform().id(), person, context));
        });
    }

    /** The person's account, which is made if need be. */
    Account ownAccount(long platformId, LmsPerson person, Optional<Context> context) {
        custody.lockClassLists();
        identities.endIfStale(platformId, person.subject());
        return identities.owner(platformId, person.subject()).orElseGet(() -> {
            Account account = identities.create(platformId, person);
            if (context.isPresent() && person.role() == CourseRole.STUDENT) {
                custody.take(enrol(context.get(), account, CourseRole.STUDENT));
            }
            return account;
        });
    }

    /** Raises a member to the role that the LMS gives, but never lowers one: teachers try their courses as students. */
    Membership enrol(Context context, Account account, CourseRole inLms) {
        CourseRole role = inLms == CourseRole.LECTURER && !account.canTeach() ? CourseRole.ASSISTANT : inLms;
        Membership member = courses.find(context.courseId(), account).orElse(null);
        if (member == null || !member.role().includes(role)) {
            if (role != CourseRole.STUDENT) {
                requireFitToBeStaff(account);
            }
            member = courses.enrol(courses.get(context.courseId()), account, role);
            if (member.role() != role) {
                members.setRole(member, role);
                member = new Membership(member.course(), account, role, member.section(), member.canvasId());
            }
        }
        if (inLms == CourseRole.STUDENT) {
            sql.update(
                    "insert into lti_enrolment values (?1, ?2, true) on conflict (context_id, account_id) do update set listed = true",
                    context.id(),
                    account.id());
        }
        return member;
    }

    private void requireFitToBeStaff(Account account) {
        changes.lock(account);
        if (changes.wasOpenedBySlip(account)) {
            throw Refusal.forbidden(
                    "You are staff in this course, but your Gusset password was chosen with a slip, which a lecturer has handled. Ask an administrator for a password link first.");
        }
        if (identities.restsOnALecturersWord(account)) {
            throw Refusal.forbidden(
                    "You are staff in this course, but it was a lecturer who linked your Gusset account to the LMS. Ask an administrator for a password link, unlink the LMS under Your account, and open this link again.");
        }
        custody.cancelSlips(account);
    }
}
