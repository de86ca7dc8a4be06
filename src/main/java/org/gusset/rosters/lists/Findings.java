package org.gusset.rosters.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gathers the students of a file, so that no roll number or address stands for two of them. */
final class Findings {
    final List<Student> students = new ArrayList<>();
    final List<Remark> problems = new ArrayList<>();
    final List<Remark> passedOver = new ArrayList<>();

    private final Map<String, Student> byRoll = new HashMap<>();
    private final Map<String, Student> byEmail = new HashMap<>();

    void problem(Place place, String message) {
        problems.add(new Remark(place, message));
    }

    void passOver(Place place, String text) {
        passedOver.add(new Remark(place, Values.quoted(text)));
    }

    void add(Student student) {
        Student sameRoll = byRoll.get(key(student.roll()));
        Student sameEmail = byEmail.get(key(student.email()));
        if (sameRoll != null) {
            duplicate(student, sameRoll, "Roll number " + student.roll());
        } else if (sameEmail == null) {
            keep(student);
        } else if (student.roll().isEmpty() || sameEmail.roll().isEmpty()) {
            duplicate(student, sameEmail, student.email());
        } else {
            problem(
                    student.place(),
                    student.email() + " is a duplicate of the address in "
                            + sameEmail.place().inWords() + ", so " + student.roll() + " is listed without one.");
            keep(new Student(
                    student.place(), student.roll(), student.name(), "", student.section(), student.canvasId()));
        }
    }

    private void duplicate(Student student, Student first, String shared) {
        if (!first.name().equalsIgnoreCase(student.name())) {
            problem(
                    student.place(),
                    shared + " is a duplicate: " + first.place().inWords() + " gives it to "
                            + Values.quoted(first.name()) + ". " + Values.quoted(student.name()) + " was left out.");
        } else if (first.place().table().equals(student.place().table())) {
            problem(
                    student.place(),
                    shared + " is a duplicate of " + first.place().inWords() + ", and was read only once.");
        } else {
            // Workbooks often list the same class again, for attendance or marks.
            passedOver.add(new Remark(
                    student.place(), shared + " is already in " + first.place().inWords()));
        }
    }

    private void keep(Student student) {
        students.add(student);
        if (!student.roll().isEmpty()) {
            byRoll.put(key(student.roll()), student);
        }
        if (!student.email().isEmpty()) {
            byEmail.put(key(student.email()), student);
        }
    }

    private static String key(String identifier) {
        return identifier.toLowerCase(Locale.ROOT);
    }
}
