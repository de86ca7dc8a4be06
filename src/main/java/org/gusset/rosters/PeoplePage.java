package org.gusset.rosters;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.gusset.accounts.Account;
import org.gusset.accounts.Visitor;
import org.gusset.courses.Course;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Membership;
import org.gusset.web.Exchange;
import org.gusset.web.FormErrors;
import org.gusset.web.InvalidForm;
import org.gusset.web.Replies;
import org.gusset.web.Typed;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Who is in a course, and the ways of adding to them. */
@Path("/")
public class PeoplePage {
    private final Visitor visitor;
    private final Courses courses;
    private final SlipRights rights;
    private final Staffing staffing;
    private final Exchange exchange;
    private final Replies replies;

    @CheckedTemplate(basePath = "rosters")
    static class Templates {
        static native TemplateInstance people(
                Membership membership, People people, String joinLink, Appointment appointment, FormErrors errors);
    }

    record Appointment(String signInName, boolean asLecturer) {}

    PeoplePage(
            Visitor visitor,
            Courses courses,
            SlipRights rights,
            Staffing staffing,
            Exchange exchange,
            Replies replies) {
        this.visitor = visitor;
        this.courses = courses;
        this.rights = rights;
        this.staffing = staffing;
        this.exchange = exchange;
        this.replies = replies;
    }

    static String path(Course course) {
        return course.path() + "/members";
    }

    @GET
    @Path("courses/{courseId}/members")
    public Response list(
            @RestPath long courseId, @RestQuery @Nullable String find, @RestQuery @Nullable String section) {
        return replies.page(
                page(courseId, Typed.line(find), Typed.line(section), new Appointment("", false), new FormErrors()));
    }

    @POST
    @Path("courses/{courseId}/staff")
    public Response addStaff(
            @RestPath long courseId, @RestForm @Nullable String signInName, @RestForm @Nullable CourseRole role) {
        Appointment appointment = new Appointment(Typed.line(signInName), role == CourseRole.LECTURER);
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                Membership lecturer = courses.require(courseId, visitor.require(), CourseRole.LECTURER);
                Account added = staffing.appoint(
                        lecturer,
                        appointment.signInName(),
                        appointment.asLecturer() ? CourseRole.LECTURER : CourseRole.ASSISTANT);
                return replies.redirect(
                        path(lecturer.course()),
                        added.name() + " is now " + (appointment.asLecturer() ? "a lecturer" : "an assistant")
                                + " here.");
            });
        } catch (InvalidForm invalid) {
            return replies.invalid(page(courseId, "", "", appointment, invalid.errors()));
        }
    }

    private TemplateInstance page(
            long courseId, String find, String section, Appointment appointment, FormErrors errors) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Membership viewer = courses.require(courseId, visitor.require(), CourseRole.ASSISTANT);
            People people = new People(rights.of(courses.members(viewer.course()), viewer.account()), find, section);
            return Templates.people(
                    viewer,
                    people,
                    exchange.absolute("/join?code=" + viewer.course().joinCode()),
                    appointment,
                    errors);
        });
    }
}
