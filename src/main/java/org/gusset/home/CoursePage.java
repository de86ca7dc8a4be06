package org.gusset.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.gusset.accounts.Visitor;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Membership;
import org.gusset.exercise.Points;
import org.gusset.gradebook.Gradebook;
import org.gusset.homework.Progress;
import org.gusset.homework.Standing;
import org.gusset.queries.MarkQueries;
import org.gusset.sets.Assignment;
import org.gusset.sets.Assignments;
import org.gusset.sets.ProblemSet;
import org.gusset.sets.Schedule;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;

/** A course's front page: its sets, with a student's own progress or, for staff, the class's. */
@Path("/")
public class CoursePage {

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance studying(
                Membership membership, List<Standing> toDo, List<Standing> over, List<MarkQueries.Listed> queries);

        static native TemplateInstance teaching(
                Membership membership, List<Taught> sets, List<MarkQueries.Listed> queries);
    }

    private final Visitor visitor;
    private final Replies replies;
    private final Courses courses;
    private final Assignments assignments;
    private final Progress progress;
    private final Gradebook gradebook;
    private final MarkQueries queries;
    private final Clock clock;

    /** A set in the list that staff see. */
    record Taught(Assignment assignment, Gradebook.Size size, String state, String tone) {
        static Taught of(Gradebook.Overview overview, Instant now) {
            ProblemSet set = overview.assignment().set();
            Schedule.Phase phase = set.schedule().phase(now);
            String state = !set.published()
                    ? "Draft"
                    : phase == Schedule.Phase.NOT_OPEN
                            ? "Not open yet"
                            : phase == Schedule.Phase.CLOSED ? "Closed" : "Open";
            return new Taught(
                    overview.assignment(),
                    overview.size(),
                    state,
                    state.equals("Open") ? "success" : set.published() ? "plain" : "warning");
        }

        public String marks() {
            return Points.of(size.marks());
        }
    }

    CoursePage(
            Visitor visitor,
            Replies replies,
            Courses courses,
            Assignments assignments,
            Progress progress,
            Gradebook gradebook,
            MarkQueries queries,
            Clock clock) {
        this.visitor = visitor;
        this.replies = replies;
        this.courses = courses;
        this.assignments = assignments;
        this.progress = progress;
        this.gradebook = gradebook;
        this.queries = queries;
        this.clock = clock;
    }

    @GET
    @Path("courses/{courseId}")
    @Transactional
    public Response show(@RestPath long courseId) {
        Membership member = courses.require(courseId, visitor.require(), CourseRole.STUDENT);
        if (member.isStaff()) {
            return replies.page(Templates.teaching(
                    member,
                    gradebook.overview(member).stream()
                            .map(set -> Taught.of(set, clock.instant()))
                            .toList(),
                    queries.listFor(member)));
        }
        List<Standing> sets = progress.in(assignments.in(List.of(member)));
        return replies.page(Templates.studying(
                member,
                sets.stream().filter(set -> !set.isOver()).toList(),
                sets.stream().filter(Standing::isOver).toList(),
                queries.listFor(member)));
    }
}
