package org.gusset.homework;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.gusset.accounts.Account;
import org.gusset.accounts.Visitor;
import org.gusset.exercise.Points;
import org.gusset.exercise.Sheets;
import org.gusset.prose.Html;
import org.gusset.sets.Assignments;
import org.gusset.sets.Item;
import org.gusset.web.Exchange;
import org.gusset.web.PostedForm;
import org.gusset.web.Refusal;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestPath;

/** The page on which a question is answered, and all that its form sends. */
@Path("/")
public class AnswerPage {
    /** Tells the page's script that its answers were stored. */
    public static final String REVISION = "Draft-Revision";

    @CheckedTemplate(basePath = "homework")
    static class Templates {
        static native TemplateInstance answer(Paper paper, Html question, Place place, AnswerForm form);

        static native TemplateInstance form(AnswerForm form);
    }

    /** Where a question stands in its set. An address is empty at either end. */
    record Place(int number, int count, String previous, String next, String marks) {}

    private final Visitor visitor;
    private final Exchange exchange;
    private final Replies replies;
    private final Assignments assignments;
    private final Variants variants;
    private final Desk desk;
    private final Handback handback;
    private final Clock clock;

    AnswerPage(
            Visitor visitor,
            Exchange exchange,
            Replies replies,
            Assignments assignments,
            Variants variants,
            Desk desk,
            Handback handback,
            Clock clock) {
        this.visitor = visitor;
        this.exchange = exchange;
        this.replies = replies;
        this.assignments = assignments;
        this.variants = variants;
        this.desk = desk;
        this.handback = handback;
        this.clock = clock;
    }

    @GET
    @Path("sets/{setId}/items/{itemId}")
    public Response show(@RestPath long setId, @RestPath long itemId) {
        Account student = visitor.require();
        Assignments.Placed placed = assignments.place(setId, itemId, student);
        if (placed.item().removed() || !placed.assignment().showsQuestions(clock.instant())) {
            return replies.redirect(placed.assignment().set().path());
        }
        long workId = variants.workOn(placed.item(), placed.assignment().member());
        return replies.page(page(AnswerForm.of(desk.paper(student, workId))));
    }

    @POST
    @Path("work/{workId}")
    public Response send(@RestPath long workId) {
        PostedForm posted = PostedForm.current();
        return handback.guard("/work/" + workId, posted, student -> take(student, workId, posted));
    }

    @POST
    @Path("work/{workId}/draft")
    public Response autosave(@RestPath long workId) {
        Desk.Saved saved = desk.autosave(visitor.require(), workId, Edit.from(PostedForm.current()));
        return Response.status(saved.outcome() == Outcome.CONFLICT ? 409 : 204)
                .header(REVISION, saved.revision())
                .build();
    }

    @POST
    @Path("work/{workId}/new-numbers")
    public Response newNumbers(@RestPath long workId) {
        Paper paper = desk.paper(visitor.require(), workId);
        if (paper.offersNewNumbers()) {
            variants.reissue(paper.item(), workId);
        }
        return replies.redirect(paper.item().path());
    }

    private Response take(Account student, long workId, PostedForm posted) {
        Edit edit = Edit.from(posted);
        Desk.Receipt receipt = act(student, workId, edit, posted);
        if (receipt.outcome() == Outcome.WITHDRAWN) {
            throw new Refusal(410, Wording.outcome(receipt.outcome(), receipt.paper()));
        }
        boolean yields =
                receipt.outcome() == Outcome.CONFLICT && posted.at("action").equals("yield");
        String focus = receipt.outcome() == Outcome.HINTED
                ? "hint-" + posted.at("hint").replace(':', '-')
                : "";
        AnswerForm form = new AnswerForm(receipt.paper(), yields ? Outcome.SAVED : receipt.outcome(), edit, focus);
        if (exchange.isHtmx()) {
            Response fragment =
                    form.isWarning() ? replies.invalid(Templates.form(form)) : replies.page(Templates.form(form));
            return Response.fromResponse(fragment)
                    .header(REVISION, form.revision())
                    .build();
        }
        String address = receipt.paper().item().path() + (focus.matches("[\\w-]+") ? "#" + focus : "");
        return form.isWarning() ? replies.invalid(page(form)) : replies.redirect(address, form.sentence());
    }

    private Desk.Receipt act(Account student, long workId, Edit edit, PostedForm posted) {
        if (posted.has("hint")) {
            return desk.hint(student, workId, edit, posted.at("hint"));
        } else if (posted.has("keep")) {
            return desk.replace(student, workId, edit);
        }
        return posted.at("action").equals("submit")
                ? desk.submit(student, workId, edit)
                : desk.save(student, workId, edit);
    }

    private TemplateInstance page(AnswerForm form) {
        Paper paper = form.paper();
        List<String> paths = assignments.items(paper.assignment().set()).stream()
                .map(Item::path)
                .toList();
        int index = paths.indexOf(paper.item().path());
        Place place = new Place(
                index + 1,
                paths.size(),
                index > 0 ? paths.get(index - 1) : "",
                index + 1 < paths.size() ? paths.get(index + 1) : "",
                Points.named(paper.item().weight()));
        return Templates.answer(paper, Sheets.question(paper.posed()), place, form);
    }
}
