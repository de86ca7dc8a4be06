package org.gusset.audit;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gusset.accounts.Account;
import org.gusset.accounts.Visitor;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Membership;
import org.gusset.sets.Assignment;
import org.gusset.sets.Assignments;
import org.gusset.sets.ProblemSet;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A course's audit trail, for its staff. */
@Path("/")
public class AuditPage {
    private static final int PAGE = 100;

    @CheckedTemplate(basePath = "audit")
    static class Templates {
        static native TemplateInstance trail(
                Membership membership, Choices choices, Audit.Filter filter, List<Audit.Entry> entries, String older);
    }

    /** What the trail can be narrowed to. */
    record Choices(List<ProblemSet> sets, List<Account> students, List<Change.Kind> kinds) {}

    private final Visitor visitor;
    private final Replies replies;
    private final Courses courses;
    private final Assignments assignments;
    private final Audit audit;

    AuditPage(Visitor visitor, Replies replies, Courses courses, Assignments assignments, Audit audit) {
        this.visitor = visitor;
        this.replies = replies;
        this.courses = courses;
        this.assignments = assignments;
        this.audit = audit;
    }

    @GET
    @Path("courses/{courseId}/audit")
    @Transactional
    public Response show(
            @RestPath long courseId,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String student,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String before) {
        Membership staff = courses.require(courseId, visitor.require(), CourseRole.ASSISTANT);
        List<Change.Kind> kinds = List.of(Change.Kind.values());
        Change.Kind chosen = kinds.stream()
                .filter(each -> each.name().equals(kind))
                .findAny()
                .orElse(null);
        Audit.Filter filter = new Audit.Filter(id(set), id(student), chosen, id(before));
        List<Audit.Entry> entries = audit.read(staff, filter, PAGE + 1);
        String older = entries.size() <= PAGE
                ? ""
                : "?set=" + filter.setId() + "&student=" + filter.studentId() + "&kind="
                        + (chosen == null ? "" : chosen.name()) + "&before="
                        + entries.get(PAGE - 1).id();
        Choices choices = new Choices(
                assignments.in(List.of(staff)).stream().map(Assignment::set).toList(),
                assignments.students(staff),
                kinds);
        return replies.page(Templates.trail(
                staff, choices, filter, entries.stream().limit(PAGE).toList(), older));
    }

    private static long id(@Nullable String text) {
        return text != null && text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }
}
