package org.gusset.bench.campus;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gusset.bench.kit.Browser;
import org.gusset.bench.kit.Line;
import org.gusset.bench.kit.Reply;

/**
 * Works through a course, a few tries at each item, and remembers what the server acknowledged. What was not
 * acknowledged is sent again. For one thread at a time.
 */
public final class Student {
    /** Words of the reply to a submission that had been taken already. */
    public static final String UNCHANGED = "No further try was used";

    private final Course course;
    private final Bank bank;
    private final int index;
    private final int[] acknowledged;
    private Browser browser;
    private int submitted;
    private int sequence;

    Student(Course course, Bank bank, int index, Browser browser) {
        this.course = course;
        this.bank = bank;
        this.index = index;
        this.browser = browser;
        this.acknowledged = new int[course.items()];
    }

    /** Signs in again with the password, in a new browser. */
    public void signIn(Line line) throws IOException {
        browser = new Browser();
        browser.get(line, "/login").expect(200, "Sign in");
        browser.post(line, "/login", credentials(index)).expect(303, "");
    }

    public static String credentials(int student) {
        return Browser.encode(Map.of("username", Campus.signInName(student), "password", Campus.PASSWORD));
    }

    public Browser browser() {
        return browser;
    }

    /** Saves some of the next answers, as the page's script does while they are typed. Each save changes the draft. */
    public Reply saveDraft(Line line) throws IOException {
        return browser.postByScript(line, path() + "/draft", next().drafts().get(sequence % 2) + state());
    }

    /** Saves the whole of the next answers. */
    public Reply saveFinishedDraft(Line line) throws IOException {
        return browser.postByScript(line, path() + "/draft", next().form() + state());
    }

    /** @throws org.gusset.bench.kit.Unexpected unless it is acknowledged */
    public void submit(Line line) throws IOException {
        accept(send(line));
    }

    public Reply send(Line line) throws IOException {
        return browser.postByScript(line, path(), next().form() + state() + "&action=submit");
    }

    /** The reply is a redirect to the question's page if the answers were taken. */
    public Reply sendWithoutScript(Line line) throws IOException {
        return browser.post(line, path(), next().form() + state() + "&action=submit");
    }

    /** The reply must count exactly the submissions that this student has made. */
    public void accept(Reply reply) {
        reply.expect(200, "Your submissions (" + (acknowledged[item()] + 1) + ")");
        countAsTaken();
    }

    public void countAsTaken() {
        acknowledged[item()]++;
        submitted++;
    }

    /** What is in the boxes. */
    public Map<String, String> typed() {
        return next().marking().answers().byPart();
    }

    /** The address of the row of work in hand. */
    public String path() {
        return "/work/" + course.work(item(), index);
    }

    public int submitted() {
        return submitted;
    }

    int acknowledged(int item) {
        return acknowledged[item];
    }

    /** @param number of a submission, from 1 */
    Bank.Try attempt(int item, int number) {
        List<Bank.Drawn> variants = bank.questions.get(item % bank.size()).variants();
        return variants.get(index % Bank.VARIANTS).tries().get((number - 1) % Bank.TRIES);
    }

    /** Classmates begin at different items. */
    private int item() {
        return (index + submitted / Bank.TRIES) % course.items();
    }

    private Bank.Try next() {
        return attempt(item(), acknowledged[item()] + 1);
    }

    /** One page stays open throughout, so only its first request to each row needs the right revision. */
    private String state() {
        return "&revision=0&page=bench&sequence=" + ++sequence;
    }
}
