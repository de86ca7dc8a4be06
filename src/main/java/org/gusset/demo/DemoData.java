package org.gusset.demo;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gusset.accounts.Account;
import org.gusset.accounts.Accounts;
import org.gusset.accounts.Person;
import org.gusset.accounts.Role;
import org.gusset.accounts.Tokens;
import org.gusset.courses.Course;
import org.gusset.courses.CourseDetails;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.database.SiteLock;
import org.gusset.site.PrivateFiles;
import org.gusset.site.Site;

/** Creates the demo course on the first start in demo mode, and keeps the demo lecturer's API token on file. */
@Singleton
class DemoData {
    static final String LECTURER = "lecturer@demo.invalid";
    private static final int CLASS_SIZE = 12;

    private final Site site;
    private final Accounts accounts;
    private final Courses courses;
    private final Tokens tokens;
    private final Event<DemoCourse> created;

    DemoData(Site site, Accounts accounts, Courses courses, Tokens tokens, Event<DemoCourse> created) {
        this.site = site;
        this.accounts = accounts;
        this.courses = courses;
        this.tokens = tokens;
        this.created = created;
    }

    static String rollNumber(int student) {
        return String.format(Locale.ROOT, "DEMO-%02d", student);
    }

    @Transactional
    void prepare(@Observes StartupEvent start, EntityManager database) throws IOException {
        Path tokenFile = site.dataFolder().resolve("demo-token");
        if (!site.isDemo()) {
            Files.deleteIfExists(tokenFile);
            return;
        }
        SiteLock.DEMO_DATA.take(database);
        Account lecturer = accounts.findBySignInName(LECTURER).orElseGet(this::createCourse);
        if (!Files.exists(tokenFile) || !tokens.isValidForApi(Files.readString(tokenFile))) {
            PrivateFiles.createFolder(site.dataFolder());
            PrivateFiles.write(tokenFile, tokens.issueForApi(lecturer));
        }
    }

    private Account createCourse() {
        Account lecturer = accounts.createDemo(new Person("Demo Lecturer", LECTURER, ""), Role.LECTURER);
        Course course = courses.create(
                new CourseDetails("Design of Machine Elements (demo)", "DEMO 301", "Asia/Kolkata"), lecturer);
        List<Account> students = new ArrayList<>();
        for (int number = 1; number <= CLASS_SIZE; number++) {
            Account student =
                    accounts.createDemo(new Person("Demo Student " + number, "", rollNumber(number)), Role.STUDENT);
            courses.enrol(course, student, CourseRole.STUDENT);
            students.add(student);
        }
        created.fire(new DemoCourse(course, lecturer, List.copyOf(students)));
        return lecturer;
    }
}
