package org.gusset.practice;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.gusset.accounts.Account;
import org.gusset.accounts.Visitor;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.catalogue.Topic;
import org.gusset.exercise.Answers;
import org.gusset.exercise.Marking;
import org.gusset.exercise.Posed;
import org.gusset.exercise.PosedProblem;
import org.gusset.exercise.Sheets;
import org.gusset.homework.AnswerPage;
import org.gusset.homework.Edit;
import org.gusset.homework.Handback;
import org.gusset.prose.Html;
import org.gusset.textbook.Addresses;
import org.gusset.web.Exchange;
import org.gusset.web.PostedForm;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;

/** The page on which a draw is practised, and which shows its solution afterwards. */
@Path("/")
public class AttemptPage {
    @CheckedTemplate(basePath = "practice")
    static class Templates {
        static native TemplateInstance attempt(Setting setting, Html question, AttemptForm form);

        static native TemplateInstance form(AttemptForm form);

        static native TemplateInstance solution(
                Setting setting,
                Attempt attempt,
                String summary,
                Html question,
                Html answers,
                Html later,
                Html working);
    }

    /**
     * Where an attempt belongs.
     *
     * @param example the address of the worked example or of the notes
     * @param again the address that deals another like it
     */
    record Setting(String topicId, String topicTitle, String example, String again) {}

    private final Visitor visitor;
    private final Exchange exchange;
    private final Replies replies;
    private final Handback handback;
    private final Tutor tutor;

    AttemptPage(Visitor visitor, Exchange exchange, Replies replies, Handback handback, Tutor tutor) {
        this.visitor = visitor;
        this.exchange = exchange;
        this.replies = replies;
        this.handback = handback;
        this.tutor = tutor;
    }

    @GET
    @Path("practice/attempts/{id}")
    public Response show(@RestPath long id) {
        Attempt attempt = tutor.look(visitor.require(), id);
        return replies.page(attempt.finished() ? solution(attempt) : page(new AttemptForm(attempt, null, null)));
    }

    @POST
    @Path("practice/attempts/{id}")
    public Response send(@RestPath long id) {
        PostedForm posted = PostedForm.current();
        return handback.guard(Attempt.pathOf(id), posted, student -> take(student, id, posted));
    }

    @POST
    @Path("practice/attempts/{id}/draft")
    public Response autosave(@RestPath long id) {
        Tutor.Saved saved = tutor.autosave(visitor.require(), id, Edit.from(PostedForm.current()));
        return Response.status(saved.conflict() ? 409 : 204)
                .header(AnswerPage.REVISION, saved.revision())
                .build();
    }

    private Response take(Account student, long id, PostedForm posted) {
        Edit edit = Edit.from(posted);
        Move move = Move.from(posted);
        Tutor.Receipt receipt = tutor.take(student, id, edit, move);
        boolean conflict = receipt.result() == Tutor.Result.CONFLICT
                && !posted.at("action").equals("yield");
        AttemptForm form = new AttemptForm(receipt.attempt(), move, conflict ? edit : null);
        Response reply = receipt.result() == Tutor.Result.OVER ? replies.redirect(Attempt.pathOf(id)) : redrawn(form);
        return Response.fromResponse(reply)
                .header(AnswerPage.REVISION, form.revision())
                .build();
    }

    private Response redrawn(AttemptForm form) {
        if (form.isConflict()) {
            return replies.invalid(exchange.isHtmx() ? Templates.form(form) : page(form));
        }
        return exchange.isHtmx()
                ? replies.page(Templates.form(form))
                : replies.redirect(form.attempt().path() + "#" + (form.focus().isEmpty() ? "answers" : form.focus()));
    }

    private static TemplateInstance page(AttemptForm form) {
        return Templates.attempt(
                setting(form.attempt()), Sheets.question(form.attempt().posed()), form);
    }

    private static TemplateInstance solution(Attempt attempt) {
        Posed posed = attempt.posed();
        Marking marking = Objects.requireNonNull(attempt.latest());
        // A page that was left open may have gone on saving.
        Answers typed = attempt.draft().answers();
        return Templates.solution(
                setting(attempt),
                attempt,
                marking.isBlank() ? "not answered" : marking.summary(),
                Sheets.question(posed),
                Sheets.rightAnswers(posed, marking, attempt.worth()),
                typed.equals(marking.answers())
                        ? Html.EMPTY
                        : Sheets.comparison(posed, "Marked", marking.answers(), "Typed afterwards", typed),
                Sheets.working(posed, marking));
    }

    private static Setting setting(Attempt attempt) {
        String topicId = attempt.topicId();
        String title = Catalogue.builtIn().topic(topicId).map(Topic::title).orElse(topicId);
        return attempt.posed() instanceof PosedProblem posed
                ? new Setting(topicId, title, Addresses.of(posed.problem().method()), Syllabus.pathOf(posed.problem()))
                : new Setting(topicId, title, "/topics/" + topicId, Syllabus.conceptsPath(topicId));
    }
}
