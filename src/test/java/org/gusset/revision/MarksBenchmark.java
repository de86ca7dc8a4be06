package org.gusset.revision;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gusset.accounts.Accounts;
import org.gusset.accounts.Person;
import org.gusset.accounts.Role;
import org.gusset.exercise.Exercise;
import org.gusset.homework.Classes;
import org.gusset.homework.Classes.Lesson;
import org.gusset.homework.Classes.Sitter;
import org.gusset.sets.Assignment;
import org.gusset.sets.Sets;
import org.gusset.sets.Versions;
import org.gusset.support.Fixtures;
import org.gusset.support.Reply;
import org.gusset.support.WebClient;
import org.junit.jupiter.api.Test;

/** Times a re-marking, a reissue and the gradebook at full size. It runs only when it is named. */
@QuarkusTest
class MarksBenchmark {
    private static final int STUDENTS = 500;
    private static final int SETS = 20;

    @Inject
    Classes classes;

    @Inject
    Accounts accounts;

    @Inject
    Versions versions;

    @Inject
    Sets sets;

    @Inject
    EntityManager database;

    @Test
    void measure() {
        Lesson lesson = classes.lesson(classes.usualRules());
        long item = lesson.item().id();
        for (int i = 0; i < STUDENTS; i++) {
            Person person = new Person("Test Student " + i, "", Fixtures.unique("B"));
            Sitter student =
                    classes.sitter(lesson, accounts.createWithoutPassword(person, Role.STUDENT), lesson.item());
            student.submit(student.wrongAt("F_b"));
        }
        execute("""
                insert into submission (work_id, number, submitted_at, automatic, version, parts, late, credit)
                select work_id, n, s.submitted_at, automatic, s.version, parts, late, s.credit
                from submission s join work w on w.id = work_id, generate_series(2, 20) n where item_id = %d""".formatted(item));
        execute("analyze");
        WebClient lecturer = WebClient.as(lesson.lecturer());
        String revise = lesson.item().path() + "/revise";
        String old = lesson.item().version();
        String lenient = versions.store(Edits.lenient());
        time("Preview of 10,000 submissions", 1, 200, () -> lecturer.get(revise + "/preview?version=" + lenient));
        time(
                "Re-marking them",
                1,
                303,
                () -> lecturer.post(revise, "choice", "remark", "from", old, "version", lenient));
        time(
                "Reissuing 500",
                1,
                303,
                () -> lecturer.post(revise, "choice", "reissue", "from", lenient, "version", old));

        addSets(lesson);
        String marks = lesson.course().path() + "/marks?sort=-total";
        time("Gradebook, warming up", 10, 200, () -> lecturer.get(marks));
        time("Gradebook", 9, 200, () -> lecturer.get(marks));
    }

    /** Of five questions each, with everybody's work copied. The gradebook never reads submissions. */
    private void addSets(Lesson lesson) {
        Exercise flange = Classes.problem(Classes.FLANGE);
        for (int i = 1; i < SETS; i++) {
            Assignment set = sets.create(lesson.assignment().member(), "Set " + i, "", classes.usualRules());
            IntStream.range(0, 5).forEach(question -> sets.add(set, flange.title(), flange));
            sets.publish(set, true);
            execute("""
                    insert into work (item_id, account_id, trial, version, variant, drawn_at, inherited_credit,
                        inherited_tries, draft, revision, page, sequence, set_aside, hints, tries, credit, submitted_at)
                    select i.id, account_id, false, w.version, variant, drawn_at, 0, 0, draft, 1, '', 0, set_aside, hints,
                        4, random(), submitted_at
                    from work w, set_item i where w.item_id = %d and retired_at is not null and i.set_id = %d""".formatted(lesson.item().id(), set.set().id()));
        }
        execute("analyze");
    }

    private static void time(String what, int times, int status, Supplier<Reply> request) {
        Duration before = processorTime();
        long[] millis = new long[times];
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            assertThat(request.get().status()).isEqualTo(status);
            millis[i] = (System.nanoTime() - start) / 1_000_000;
        }
        Arrays.sort(millis);
        System.out.printf(
                "%s: median %d ms, least %d ms, of %d; the JVM's processor time %d ms each%n",
                what,
                millis[times / 2],
                millis[0],
                times,
                processorTime().minus(before).toMillis() / times);
    }

    /** It leaves out the database, but other work on the machine changes it little. */
    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private void execute(String sql) {
        QuarkusTransaction.requiringNew()
                .run(() -> database.createNativeQuery(sql).executeUpdate());
    }
}
