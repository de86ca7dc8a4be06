package org.gusset.paper;

import org.gusset.accounts.Account;
import org.gusset.exercise.Answers;
import org.gusset.homework.Classes.Lesson;

/** Uses paper, for tests of other features that need its rows. */
public final class PaperUse {
    private PaperUse() {}

    /** Prints the set, and marks one student's answers to its first question. */
    public static void handIn(Lesson lesson, Account student, Answers answers) {
        Office office = new Office(lesson);
        office.print("");
        office.fill(student, 1, answers);
        office.mark();
    }
}
