package org.gusset.rosters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import org.gusset.accounts.Account;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Membership;

/** The rules by which class lists make and match accounts, for a list that comes from an LMS. */
@ApplicationScoped
@Transactional
public class Custody {
    private final EntityManager database;
    private final SlipRights rights;
    private final Slips slips;

    Custody(EntityManager database, SlipRights rights, Slips slips) {
        this.database = database;
        this.rights = rights;
        this.slips = slips;
    }

    /** Whether two ways of writing a name could be one person's. */
    public static boolean namesAgree(String one, String other) {
        return Names.agree(one, other);
    }

    /** Held to the end of the transaction. Two lists of one class may come at once, and each student must get one account. */
    public void lockClassLists() {
        database.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext('class lists'))")
                .getSingleResult();
    }

    /** Puts an account that the course has made in its lecturers' care. */
    public void take(Membership student) {
        rights.grant(student);
    }

    /** Whether the lecturer could open the account with a slip. */
    public boolean isInCare(Account account, Membership lecturer) {
        return rights.of(new Membership(lecturer.course(), account, CourseRole.STUDENT, "", ""), lecturer.account())
                .isInOurCare();
    }

    /** For an account that is about to be staff. */
    public void cancelSlips(Account account) {
        slips.cancel(account);
    }
}
