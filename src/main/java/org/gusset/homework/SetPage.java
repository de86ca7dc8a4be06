package org.gusset.homework;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gusset.accounts.Visitor;
import org.gusset.prose.Html;
import org.gusset.prose.Prose;
import org.gusset.sets.Assignment;
import org.gusset.sets.Assignments;
import org.gusset.sets.Schedule;
import org.gusset.sets.StudentTimes;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;

/** A set as a student sees it: its rules, and its questions with their progress. */
@Path("/")
public class SetPage {

    @CheckedTemplate(basePath = "homework")
    static class Templates {
        static native TemplateInstance set(Standing standing, Html instructions, List<String> rules);
    }

    private final Visitor visitor;
    private final Replies replies;
    private final Assignments assignments;
    private final StudentTimes times;
    private final Progress progress;
    private final Variants variants;

    SetPage(
            Visitor visitor,
            Replies replies,
            Assignments assignments,
            StudentTimes times,
            Progress progress,
            Variants variants) {
        this.visitor = visitor;
        this.replies = replies;
        this.assignments = assignments;
        this.times = times;
        this.progress = progress;
        this.variants = variants;
    }

    @GET
    @Path("sets/{setId}")
    @Transactional
    public Response show(@RestPath long setId) {
        Assignment assignment = assignments.get(setId, visitor.require());
        Standing standing = progress.in(List.of(assignment)).get(0);
        Html instructions = standing.phase() == Schedule.Phase.NOT_OPEN
                ? Html.EMPTY
                : Prose.block(assignment.set().instructions());
        return replies.page(Templates.set(standing, instructions, Wording.rules(assignment)));
    }

    @POST
    @Path("sets/{setId}/start")
    public Response start(@RestPath long setId) {
        Assignment test = assignments.get(setId, visitor.require());
        times.start(test);
        return replies.redirect(test.set().path());
    }

    @POST
    @Path("sets/{setId}/restart")
    public Response restartTrial(@RestPath long setId) {
        Assignment trial = assignments.get(setId, visitor.require()).asStaff();
        variants.restartTrial(trial);
        return replies.redirect(trial.set().path(), "Your trial starts again, with new numbers.");
    }
}
