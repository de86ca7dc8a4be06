package org.gusset.courses;

import org.gusset.accounts.Account;

/** An account's place in a course. Holding one is the proof that access has been checked. */
public record Membership(Course course, Account account, CourseRole role) {
    public boolean isStaff() {
        return role.includes(CourseRole.ASSISTANT);
    }

    public boolean isLecturer() {
        return role == CourseRole.LECTURER;
    }
}
