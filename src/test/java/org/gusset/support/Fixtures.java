package org.gusset.support;

import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;
import org.gusset.accounts.Account;
import org.gusset.accounts.Accounts;
import org.gusset.accounts.Person;
import org.gusset.accounts.Role;
import org.gusset.accounts.Tokens;
import org.gusset.courses.Course;
import org.gusset.courses.CourseDetails;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;

/** Makes accounts and courses. Tests share one database, so each makes its own and assumes nothing of the rest. */
@Singleton
public class Fixtures {
    /** The password of every account made here. */
    public static final String PASSWORD = "pitch circle diameter";

    private static final AtomicInteger SERIAL = new AtomicInteger();

    private final Accounts accounts;
    private final Courses courses;
    private final Tokens tokens;

    Fixtures(Accounts accounts, Courses courses, Tokens tokens) {
        this.accounts = accounts;
        this.courses = courses;
        this.tokens = tokens;
    }

    /** The prefix, with a number that no other call gets. */
    public static String unique(String prefix) {
        return prefix + SERIAL.incrementAndGet();
    }

    public Account administrator() {
        return staff(Role.ADMINISTRATOR);
    }

    public Account lecturer() {
        return staff(Role.LECTURER);
    }

    public Account student() {
        return accounts.create(new Person(unique("Test Student "), "", unique("TEST-")), Role.STUDENT, PASSWORD);
    }

    public Account studentIn(Course course) {
        return courses.enrol(course, student(), CourseRole.STUDENT).account();
    }

    public Account assistantIn(Course course) {
        return courses.enrol(course, student(), CourseRole.ASSISTANT).account();
    }

    /** A course in Asia/Kolkata. */
    public Course course(Account lecturer) {
        return courses.create(new CourseDetails(unique("Test Course "), "ME 302", "Asia/Kolkata"), lecturer);
    }

    public String apiToken(Account account) {
        return tokens.issueForApi(account);
    }

    private Account staff(Role role) {
        return accounts.create(
                new Person(unique("Test " + role.label() + " "), unique("staff") + "@example.edu", ""), role, PASSWORD);
    }
}
