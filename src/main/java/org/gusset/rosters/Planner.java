package org.gusset.rosters;

import static org.gusset.rosters.Step.listedOr;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gusset.accounts.Account;
import org.gusset.accounts.Person;
import org.gusset.courses.Membership;
import org.gusset.rosters.Step.Action;
import org.gusset.rosters.lists.Student;

/** Matches a list's students with the site's accounts and the course's members, and changes nothing. */
final class Planner {
    private static final int LONGEST_ROLL = 40;

    private final Map<String, Account> bySignInName = new HashMap<>();
    private final Map<Long, Standing> members = new HashMap<>();
    private final Map<Long, Student> claimed = new HashMap<>();
    private final List<Account> unlisted;
    private final Set<String> confirmed;

    /**
     * @param known the accounts that have any roll number or address of the list
     * @param confirmed sign-in names whose rows the lecturer vouches for, though the names differ
     */
    Planner(Collection<Account> known, List<Standing> present, Set<String> confirmed) {
        for (Account account : known) {
            bySignInName.put(key(account.rollNumber()), account);
            bySignInName.put(key(account.email()), account);
        }
        bySignInName.remove("");
        present.forEach(standing -> members.put(standing.account().id(), standing));
        Set<Account> listed = new HashSet<>(known);
        this.unlisted = present.stream()
                .filter(standing -> !standing.member().isStaff() && !listed.contains(standing.account()))
                .map(Standing::account)
                .toList();
        this.confirmed = confirmed;
    }

    Step plan(Student student) {
        if (student.signInName().isEmpty()) {
            return Step.leaveOut(student, "There is no roll number or email address to sign in with.");
        }
        if (student.roll().length() > LONGEST_ROLL) {
            return Step.leaveOut(
                    student, "With its prefix, the roll number is over " + LONGEST_ROLL + " characters long.");
        }
        Account byRoll = bySignInName.get(key(student.roll()));
        Account byEmail = bySignInName.get(key(student.email()));
        if (byRoll != null && byEmail != null && byRoll.id() != byEmail.id()) {
            return Step.leaveOut(
                    student,
                    "The roll number is " + byRoll.name() + "’s, but the address belongs to a second account, "
                            + byEmail.name() + "’s. Correct the list, or ask an administrator to correct an account.");
        }
        Account account = byRoll == null ? byEmail : byRoll;
        return account == null ? newcomer(student) : known(student, account, byRoll != null && byEmail != null);
    }

    /** Somebody who joined by code with only an address must not get a second account from a list of roll numbers. */
    private Step newcomer(Student student) {
        List<Account> namesakes = unlisted.stream()
                .filter(member ->
                        member.rollNumber().isEmpty() || student.roll().isEmpty())
                .filter(member -> member.email().isEmpty()
                        || student.email().isEmpty()
                        || !student.roll().isEmpty())
                .filter(member -> Names.agree(member.name(), student.name()))
                .toList();
        if (namesakes.isEmpty()) {
            String name = listedOr(student.name(), student.signInName());
            return new Step(
                    student,
                    Action.CREATE,
                    null,
                    new Person(name.substring(0, Math.min(name.length(), 120)), student.email(), student.roll()),
                    "",
                    false);
        }
        Account namesake = namesakes.get(0);
        String doubt = namesake.name() + " is already in the course as " + namesake.signInName()
                + ", and may be the same person.";
        String remedy = " give that member their own " + (student.roll().isEmpty() ? "email address" : "roll number")
                + " on the People page, and import again.";
        return namesakes.size() > 1
                ? Step.leaveOut(student, doubt + " So may another member. To settle it," + remedy)
                : ask(student, namesake, doubt + " If not," + remedy);
    }

    private Step known(Student student, Account account, boolean matchesTwice) {
        boolean named = !student.name().isEmpty() && !account.name().equals(account.signInName());
        if (matchesTwice || !named || Names.agree(student.name(), account.name())) {
            return match(student, account, false);
        }
        if (student.roll().isEmpty() || !student.roll().equalsIgnoreCase(account.rollNumber())) {
            return ask(student, account, "This address belongs to the account of " + account.name() + ".");
        }
        return ask(
                student,
                account,
                "This roll number belongs to the account of " + account.name()
                        + ". Two people cannot share one: give this class’s roll numbers a prefix, or have the wrong one corrected.");
    }

    private Step ask(Student student, Account account, String doubt) {
        return confirmed.contains(student.signInName())
                ? match(student, account, true)
                : new Step(student, Action.LEAVE_OUT, account, Person.BLANK, doubt, true);
    }

    private Step match(Student student, Account account, boolean question) {
        Standing present = members.get(account.id());
        if (account.canTeach() || (present != null && present.member().isStaff())) {
            return Step.leaveOut(student, account.name() + " is staff, and is not made a student.");
        }
        if (account.demo() && present == null) {
            return Step.leaveOut(student, "This is a demo account, which anybody can sign in to.");
        }
        Student earlier = claimed.putIfAbsent(account.id(), student);
        if (earlier != null) {
            return Step.leaveOut(
                    student, "This is the same account as in " + earlier.place().inWords() + ".");
        }
        Person details = present != null && present.isInOurCare() ? filledIn(account, student) : Person.of(account);
        Action action = Action.ENROL;
        if (present != null) {
            Membership member = present.member();
            boolean same = details.equals(Person.of(account))
                    && listedOr(student.section(), member.section()).equals(member.section())
                    && listedOr(student.canvasId(), member.canvasId()).equals(member.canvasId());
            action = same ? Action.KEEP : Action.UPDATE;
        }
        return new Step(student, action, account, details, note(student, account, details), question);
    }

    /** A list fills an account's gaps, but never changes how somebody signs in. */
    private static Person filledIn(Account account, Student student) {
        String name =
                account.name().equals(account.signInName()) ? listedOr(student.name(), account.name()) : account.name();
        return new Person(
                name, listedOr(account.email(), student.email()), listedOr(account.rollNumber(), student.roll()));
    }

    private static String note(Student student, Account account, Person details) {
        if (account.disabled()) {
            return "An administrator has disabled this account.";
        }
        boolean differs = !listedOr(student.roll(), details.rollNumber()).equalsIgnoreCase(details.rollNumber())
                || !listedOr(student.email(), details.email()).equalsIgnoreCase(details.email());
        return differs ? "The account keeps its own details, and signs in as " + account.signInName() + "." : "";
    }

    static String key(String signInName) {
        return signInName.toLowerCase(Locale.ROOT);
    }
}
