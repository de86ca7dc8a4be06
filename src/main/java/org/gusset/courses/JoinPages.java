package org.gusset.courses;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.gusset.accounts.Account;
import org.gusset.accounts.Accounts;
import org.gusset.accounts.Person;
import org.gusset.accounts.Role;
import org.gusset.accounts.Throttle;
import org.gusset.accounts.Visitor;
import org.gusset.web.Csrf;
import org.gusset.web.Exchange;
import org.gusset.web.FormErrors;
import org.gusset.web.InvalidForm;
import org.gusset.web.Replies;
import org.gusset.web.Typed;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Joining a course by its code, which is also how a student gets an account. */
@Path("/")
public class JoinPages {
    private static final int GUESSES_BY_ONE_PERSON = 10;
    /** Enough for every student in a laboratory to mistype the code several times. */
    private static final int GUESSES_FROM_ONE_ADDRESS = 1000;

    private final Visitor visitor;
    private final Accounts accounts;
    private final Courses courses;
    private final Throttle throttle;
    private final Exchange exchange;
    private final Csrf csrf;
    private final Replies replies;
    private final Event<JoinedByCode> joins;

    @CheckedTemplate(basePath = "courses")
    static class Templates {
        static native TemplateInstance join(String code, boolean signedIn, Person person, FormErrors errors);
    }

    JoinPages(
            Visitor visitor,
            Accounts accounts,
            Courses courses,
            Throttle throttle,
            Exchange exchange,
            Csrf csrf,
            Replies replies,
            Event<JoinedByCode> joins) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.courses = courses;
        this.throttle = throttle;
        this.exchange = exchange;
        this.csrf = csrf;
        this.replies = replies;
        this.joins = joins;
    }

    @GET
    @Path("join")
    public Response form(@RestQuery @Nullable String code) {
        return replies.page(
                Templates.join(Typed.line(code), visitor.account().isPresent(), Person.BLANK, new FormErrors()));
    }

    @POST
    @Path("join")
    public Response join(
            @RestForm @Nullable String code,
            @RestForm @Nullable String name,
            @RestForm @Nullable String email,
            @RestForm @Nullable String rollNumber,
            @RestForm @DefaultValue("") String password) {
        Optional<Account> signedIn = visitor.account();
        Person person = new Person(name, email, rollNumber);
        try {
            Course course = courseFor(Typed.line(code), signedIn);
            Membership membership = QuarkusTransaction.requiringNew()
                    .call(() ->
                            enrol(course, signedIn.orElseGet(() -> accounts.create(person, Role.STUDENT, password))));
            if (signedIn.isEmpty()) {
                visitor.signIn(membership.account());
            }
            return replies.redirect(course.path(), "You are in " + course.title() + ".");
        } catch (InvalidForm invalid) {
            return replies.invalid(Templates.join(Typed.line(code), signedIn.isPresent(), person, invalid.errors()));
        }
    }

    private Membership enrol(Course course, Account account) {
        Membership membership = courses.enrol(course, account, CourseRole.STUDENT);
        joins.fire(new JoinedByCode(membership));
        return membership;
    }

    private Course courseFor(String code, Optional<Account> signedIn) {
        if (code.isEmpty()) {
            throw new InvalidForm("code", "Enter the code that your lecturer gave you.");
        }
        List<Throttle.Limit> limits = signedIn.map(
                        account -> List.of(new Throttle.Limit("join as " + account.id(), GUESSES_BY_ONE_PERSON)))
                .orElseGet(() -> List.of(
                        new Throttle.Limit("join in browser " + csrf.token(), GUESSES_BY_ONE_PERSON),
                        new Throttle.Limit("join from " + exchange.clientAddress(), GUESSES_FROM_ONE_ADDRESS)));
        return throttle.guess("code", limits, () -> courses.withJoinCode(code))
                .orElseThrow(() -> new InvalidForm("code", "No course has this code. Check it with your lecturer."));
    }
}
