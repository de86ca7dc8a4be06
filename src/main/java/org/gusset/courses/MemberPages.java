package org.gusset.courses;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gusset.accounts.Visitor;
import org.gusset.web.Exchange;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;

/** Who is in a course, and the code that lets others in. */
@Path("/")
public class MemberPages {
    private final Visitor visitor;
    private final Courses courses;
    private final Exchange exchange;
    private final Replies replies;

    @CheckedTemplate(basePath = "courses")
    static class Templates {
        static native TemplateInstance members(
                Membership membership, List<Membership> members, long students, String joinLink);
    }

    MemberPages(Visitor visitor, Courses courses, Exchange exchange, Replies replies) {
        this.visitor = visitor;
        this.courses = courses;
        this.exchange = exchange;
        this.replies = replies;
    }

    @GET
    @Path("courses/{courseId}/members")
    public Response list(@RestPath long courseId) {
        Membership membership = courses.require(courseId, visitor.require(), CourseRole.ASSISTANT);
        List<Membership> members = courses.members(membership.course());
        long students = members.stream().filter(member -> !member.isStaff()).count();
        String joinLink = exchange.absolute("/join?code=" + membership.course().joinCode());
        return replies.page(Templates.members(membership, members, students, joinLink));
    }

    @POST
    @Path("courses/{courseId}/join-code")
    public Response replaceJoinCode(@RestPath long courseId) {
        Course course = courses.require(courseId, visitor.require(), CourseRole.LECTURER)
                .course();
        courses.replaceJoinCode(course);
        return replies.redirect(
                course.path() + "/members", "The course has a new join code. The old one no longer works.");
    }
}
