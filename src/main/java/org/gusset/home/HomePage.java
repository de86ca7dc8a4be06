package org.gusset.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.gusset.accounts.Account;
import org.gusset.accounts.Visitor;
import org.gusset.courses.Courses;
import org.gusset.courses.Membership;
import org.gusset.homework.Progress;
import org.gusset.homework.Standing;
import org.gusset.sets.Assignments;

/** Introduces Gusset to a stranger, and shows somebody who is signed in their own work. */
@Path("/")
public class HomePage {
    private final Visitor visitor;
    private final Courses courses;
    private final Assignments assignments;
    private final Progress progress;

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance landing();

        static native TemplateInstance home(Account account, List<Membership> memberships, List<Standing> due);
    }

    HomePage(Visitor visitor, Courses courses, Assignments assignments, Progress progress) {
        this.visitor = visitor;
        this.courses = courses;
        this.assignments = assignments;
        this.progress = progress;
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    @Transactional
    public TemplateInstance show() {
        return visitor.account().map(this::home).orElseGet(Templates::landing);
    }

    private TemplateInstance home(Account account) {
        List<Membership> memberships = courses.of(account);
        List<Membership> studied =
                memberships.stream().filter(member -> !member.isStaff()).toList();
        List<Standing> due = progress.in(assignments.in(studied)).stream()
                .filter(set -> !set.isOver())
                .toList();
        return Templates.home(account, memberships, due);
    }
}
