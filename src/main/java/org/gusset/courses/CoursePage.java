package org.gusset.courses;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.gusset.accounts.Visitor;
import org.jboss.resteasy.reactive.RestPath;

/** A course's front page. */
@Path("/")
public class CoursePage {
    private final Visitor visitor;
    private final Courses courses;

    @CheckedTemplate(basePath = "courses")
    static class Templates {
        static native TemplateInstance course(Membership membership);
    }

    CoursePage(Visitor visitor, Courses courses) {
        this.visitor = visitor;
        this.courses = courses;
    }

    @GET
    @Path("courses/{courseId}")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance show(@RestPath long courseId) {
        return Templates.course(courses.require(courseId, visitor.require(), CourseRole.STUDENT));
    }
}
