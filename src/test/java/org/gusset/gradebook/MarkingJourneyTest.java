package org.gusset.gradebook;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import org.gusset.homework.Classes.Lesson;
import org.gusset.homework.Classes.Sitter;
import org.gusset.homework.Classes;
import org.gusset.support.Tab;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

/** A term's marking in a real browser, from a student's query to the export. */
@QuarkusTest
class MarkingJourneyTest {
    @Inject
    Classes classes;

    @Test
    void aQueryLeadsToAnOverrideARemarkingAndAnExport() throws IOException {
        Lesson lesson = classes.lesson(classes.usualRules());
        Sitter asking = classes.sitter(lesson);
        Sitter quiet = classes.sitter(lesson);
        asking.submit(asking.wrongAt("F_b"));
        quiet.submit(quiet.wrongAt("F_b"));
        try (Tab student = Tab.phone();
                Tab lecturer = Tab.desktop()) {
            student.as(asking.account()).open(lesson.item().path()).follow("Query this mark");
            student.fill("Your query", "I rounded the bolt force up.\nIs that not allowed?")
                    .press("Send the query")
                    .assertShows("Waiting for a reply");

            Page page = lecturer.as(lesson.lecturer()).open(lesson.course().path()).screenshot("marks-queries").page();
            page.click("#queries a");
            page.getByText("Override a part's mark").click();
            page.selectOption("#part-1", "F_b");
            lecturer.fill("New mark", "0.5").fill("Comment", "The method is right.").inspect("marks-override");
            lecturer.press("Save the override").assertShows("is now 11.5 of 12 marks");
            lecturer.fill("Your reply", "Not by a fifth, but have half.").press("Send the reply").assertShows("Your reply is sent");
            student.open(asking.path()).assertShows("but have half").inspect("marks-reply");

            lecturer.open(lesson.item().path() + "/change");
            page.fill("[name$='F_b-tolerance']", "25");
            page.click("button[value=use]");
            lecturer.assertShows("What should become of the marks?").inspect("marks-revise");
            lecturer.press("Preview the re-marking").assertShows("What re-marking would do").inspect("marks-preview");
            lecturer.press("Re-mark now").assertShows("marks rose for 1 student").inspect("marks-gradebook");

            lecturer.fill("Name, roll number or email", quiet.account().rollNumber()).assertShows("1 of 2 students");
            assertThat(page.locator("tbody .total").allInnerTexts()).containsExactly("12");

            lecturer.follow("Export").inspect("marks-export");
            Download file = page.waitForDownload(() -> page.getByText("Download CSV").click());
            assertThat(Files.readString(file.path())).contains(",11.5,11.5", ",12,12");

            lecturer.open(lesson.course().path()).follow("Audit").assertShows("Re-marking raised a mark").inspect("marks-audit");
        }
    }
}
