package org.gusset.lti;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.gusset.accounts.Account;
import org.gusset.accounts.Accounts;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Members;
import org.gusset.courses.Membership;
import org.gusset.rosters.Custody;
import org.gusset.web.InvalidForm;
import org.gusset.web.Refusal;
import org.jspecify.annotations.Nullable;

/** A lecturer's decisions on who is who. They reach only the accounts that the lecturer could open with a slip. */
@ApplicationScoped
@Transactional
class Vouching {
    /**
     * @param second the account that the person has made meanwhile, if they have
     * @param obstacle why the lecturer cannot say that the two are one; empty if they can
     */
    record Doubt(
            Matches.Match match, Account account, @Nullable Account second, String obstacle) {
        /** Whether the address or roll number agrees as well as the name, which earns a tick beforehand. */
        public boolean isLikely() {
            boolean details = (!account.email().isEmpty() && account.email().equalsIgnoreCase(match.email()))
                    || (!account.rollNumber().isEmpty() && account.rollNumber().equalsIgnoreCase(match.rollNumber()));
            return details && second == null && Custody.namesAgree(account.name(), match.name());
        }
    }

    private final Sql sql;
    private final Matches matches;
    private final Identities identities;
    private final Admissions admissions;
    private final Contexts contexts;
    private final Accounts accounts;
    private final Courses courses;
    private final Members members;
    private final Custody custody;

    Vouching(
            Sql sql,
            Matches matches,
            Identities identities,
            Admissions admissions,
            Contexts contexts,
            Accounts accounts,
            Courses courses,
            Members members,
            Custody custody) {
        this.sql = sql;
        this.matches = matches;
        this.identities = identities;
        this.admissions = admissions;
        this.contexts = contexts;
        this.accounts = accounts;
        this.courses = courses;
        this.members = members;
        this.custody = custody;
    }

    List<Doubt> doubts(Membership lecturer) {
        return matches.in(lecturer.course()).stream()
                .map(match -> doubt(lecturer, match))
                .toList();
    }

    /** Returns how many were linked. One that is no longer in doubt is passed over. */
    int confirm(Membership lecturer, Collection<Long> matchIds) {
        custody.lockClassLists();
        List<Doubt> ticked = doubts(lecturer).stream()
                .filter(doubt -> matchIds.contains(doubt.match().id()))
                .toList();
        if (ticked.stream().map(doubt -> doubt.match().subject()).distinct().count() < ticked.size()
                || ticked.stream().map(Doubt::account).distinct().count() < ticked.size()) {
            throw new InvalidForm(
                    "match", "Somebody is ticked twice, so nothing was linked. Tick one match for each person.");
        }
        for (Doubt doubt : ticked) {
            if (!doubt.obstacle().isEmpty()) {
                throw Refusal.forbidden(doubt.obstacle());
            }
            Context context = contexts.get(lecturer.course(), doubt.match().contextId());
            Account second = doubt.second();
            if (second != null) {
                identities.unlink(context.platformId(), second);
                courses.find(context.courseId(), second).ifPresent(members::remove);
            }
            identities.link(context.platformId(), doubt.match().subject(), doubt.account(), Identities.Proof.VOUCHED);
            admissions.enrol(context, doubt.account(), CourseRole.STUDENT);
            sql.forgetRows();
        }
        return ticked.size();
    }

    /** The person gets an account of their own, once no match for them is left. */
    void deny(Membership lecturer, long matchId) {
        matches.in(lecturer.course()).stream()
                .filter(match -> match.id() == matchId)
                .forEach(match -> {
                    Context context = contexts.get(lecturer.course(), match.contextId());
                    if (!matches.dismiss(match)) {
                        admissions.ownAccount(context.platformId(), match.person(), Optional.of(context));
                    }
                });
    }

    /** Undoes a link that was made to the wrong person. */
    Account unlink(Membership lecturer, long accountId) {
        Account student = accounts.find(accountId)
                .flatMap(account -> courses.find(lecturer.course().id(), account))
                .orElseThrow(Refusal::notFound)
                .account();
        if (!custody.isInCare(student, lecturer)) {
            throw Refusal.forbidden(
                    "Only the owner of this account can unlink it, since you could not print it a slip.");
        }
        contexts.of(lecturer.course()).forEach(context -> identities.unlink(context.platformId(), student));
        return student;
    }

    private Doubt doubt(Membership lecturer, Matches.Match match) {
        Account account = accounts.find(match.accountId()).orElseThrow();
        Account second =
                Optional.ofNullable(match.secondId()).flatMap(accounts::find).orElse(null);
        String obstacle = "";
        if (!custody.isInCare(account, lecturer)) {
            obstacle =
                    "This account is not one that you could print a slip for. Its owner links it by signing in when they open Gusset from the LMS.";
        } else if (second != null
                && sql.holds("""
                exists (select from work where account_id = ?1)
                    or exists (select from membership where account_id = ?1 and course_id <> ?2)""", second.id(), lecturer.course().id())) {
            obstacle =
                    "The new account is in use already. If they are one person, remove the unused account on the People page.";
        }
        return new Doubt(match, account, second, obstacle);
    }
}
