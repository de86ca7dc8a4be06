package org.gusset.homework;

import org.gusset.exercise.Answers;
import org.gusset.exercise.Posed;
import org.gusset.web.PostedForm;

/**
 * The contents of an answer form, as one request sent them.
 *
 * @param revision of the draft that the page last knew
 * @param page a random name that the page's script gave itself; empty without JavaScript
 * @param sequence counts that page's requests, which the network may reorder
 */
public record Edit(Answers answers, int revision, String page, int sequence) {

    /** From a page with no script. */
    public static Edit of(Answers answers, int revision) {
        return new Edit(answers, revision, "", 0);
    }

    /** A button that settles a conflict carries the revision that the student was shown. */
    public static Edit from(PostedForm posted) {
        String page = posted.at("page").matches("[\\w-]{1,40}") ? posted.at("page") : "";
        return new Edit(
                Answers.fromForm(posted.fields()),
                number(posted.at(posted.has("keep") ? "keep" : "revision")),
                page,
                number(posted.at("sequence")));
    }

    /** A request with no revision is as stale as can be. */
    private static int number(String text) {
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    }

    public Edit to(Posed posed) {
        return new Edit(answers.to(posed), revision, page, sequence);
    }
}
