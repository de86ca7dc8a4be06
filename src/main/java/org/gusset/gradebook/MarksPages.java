package org.gusset.gradebook;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.gusset.accounts.Visitor;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Membership;
import org.gusset.sets.Assignment;
import org.gusset.sets.Assignments;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;

/** The marks of a course, and of one set. */
@Path("/")
@Transactional
public class MarksPages {

    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance course(Membership membership, MarkTable table);

        static native TemplateInstance set(Assignment assignment, MarkTable table);
    }

    private final Visitor visitor;
    private final Replies replies;
    private final Courses courses;
    private final Assignments assignments;
    private final Gradebook gradebook;

    MarksPages(Visitor visitor, Replies replies, Courses courses, Assignments assignments, Gradebook gradebook) {
        this.visitor = visitor;
        this.replies = replies;
        this.courses = courses;
        this.assignments = assignments;
        this.gradebook = gradebook;
    }

    @GET
    @Path("courses/{courseId}/marks")
    public Response course(@RestPath long courseId) {
        Membership staff = courses.require(courseId, visitor.require(), CourseRole.ASSISTANT);
        return replies.page(Templates.course(staff, gradebook.of(staff)));
    }

    @GET
    @Path("sets/{setId}/marks")
    public Response set(@RestPath long setId) {
        Assignment set = assignments.get(setId, visitor.require()).asStaff();
        return replies.page(Templates.set(set, gradebook.of(set)));
    }
}
