package org.gusset.homework;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.gusset.accounts.Visitor;
import org.gusset.exercise.Marking;
import org.gusset.exercise.Sheets;
import org.gusset.prose.Html;
import org.gusset.web.Refusal;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;

/** One student's submissions to one question, and its worked solution. */
@Path("/")
public class RecordPages {

    @CheckedTemplate(basePath = "homework")
    static class Templates {
        static native TemplateInstance record(WorkRecord record);

        static native TemplateInstance solution(WorkRecord record, Html answers, Html working);
    }

    private final Visitor visitor;
    private final Replies replies;
    private final Records records;

    RecordPages(Visitor visitor, Replies replies, Records records) {
        this.visitor = visitor;
        this.replies = replies;
        this.records = records;
    }

    @GET
    @Path("work/{workId}")
    public Response show(@RestPath long workId) {
        return replies.page(Templates.record(records.open(workId, visitor.require())));
    }

    @GET
    @Path("work/{workId}/solution")
    public Response solution(@RestPath long workId) {
        WorkRecord record = records.openWithSolution(workId, visitor.require());
        if (!record.showsSolution()) {
            throw Refusal.forbidden("The solution to this question has not been released to you.");
        }
        Marking counted = record.counted();
        return replies.page(Templates.solution(
                record,
                Sheets.rightAnswers(record.posed(), counted, record.worth()),
                Sheets.working(record.posed(), counted)));
    }
}
