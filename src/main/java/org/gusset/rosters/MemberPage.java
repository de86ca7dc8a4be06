package org.gusset.rosters;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gusset.accounts.AccountChanges;
import org.gusset.accounts.Accounts;
import org.gusset.accounts.Person;
import org.gusset.accounts.Visitor;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Members;
import org.gusset.courses.Membership;
import org.gusset.web.FormErrors;
import org.gusset.web.InvalidForm;
import org.gusset.web.Refusal;
import org.gusset.web.Replies;
import org.gusset.web.Typed;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One member of a course, as its lecturers can change them. */
@Path("/")
public class MemberPage {
    private static final int LONGEST_SECTION = 120;

    private final Visitor visitor;
    private final Courses courses;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final Members members;
    private final SlipRights rights;
    private final Slips slips;
    private final Staffing staffing;
    private final Replies replies;

    @CheckedTemplate(basePath = "rosters")
    static class Templates {
        static native TemplateInstance member(
                Standing standing, Details details, List<CourseRole> roles, List<String> slipUses, FormErrors errors);
    }

    record Details(Person person, String section, CourseRole role) {}

    MemberPage(
            Visitor visitor,
            Courses courses,
            Accounts accounts,
            AccountChanges changes,
            Members members,
            SlipRights rights,
            Slips slips,
            Staffing staffing,
            Replies replies) {
        this.visitor = visitor;
        this.courses = courses;
        this.accounts = accounts;
        this.changes = changes;
        this.members = members;
        this.rights = rights;
        this.slips = slips;
        this.staffing = staffing;
        this.replies = replies;
    }

    @GET
    @Path("courses/{courseId}/members/{accountId}")
    public Response show(@RestPath long courseId, @RestPath long accountId) {
        return replies.page(page(courseId, accountId, null, new FormErrors()));
    }

    @POST
    @Path("courses/{courseId}/members/{accountId}")
    public Response save(
            @RestPath long courseId,
            @RestPath long accountId,
            @RestForm @Nullable String name,
            @RestForm @Nullable String email,
            @RestForm @Nullable String rollNumber,
            @RestForm @Nullable String section,
            @RestForm @DefaultValue("STUDENT") CourseRole role) {
        Details details = new Details(new Person(name, email, rollNumber), Typed.line(section), role);
        try {
            return QuarkusTransaction.requiringNew().call(() -> save(lecturerOf(courseId), accountId, details));
        } catch (InvalidForm invalid) {
            return replies.invalid(page(courseId, accountId, details, invalid.errors()));
        }
    }

    @POST
    @Path("courses/{courseId}/members/{accountId}/remove")
    public Response remove(@RestPath long courseId, @RestPath long accountId) {
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                Membership lecturer = lecturerOf(courseId);
                Membership member = standing(lecturer, accountId).member();
                members.remove(member);
                return replies.redirect(
                        accountId == lecturer.account().id() ? "/courses" : PeoplePage.path(member.course()),
                        member.account().name() + " is no longer in the course. Their work is kept.");
            });
        } catch (InvalidForm invalid) {
            return replies.invalid(page(courseId, accountId, null, invalid.errors()));
        }
    }

    private Response save(Membership lecturer, long accountId, Details details) {
        new FormErrors().limit(details.section(), LONGEST_SECTION, "section").throwIfAny();
        Standing standing = standing(lecturer, accountId);
        Membership member = standing.member();
        members.describe(member, details.section(), member.canvasId());
        if (details.role() != member.role()) {
            staffing.appoint(lecturer, member.account().signInName(), details.role());
        }
        if (standing.isInOurCare()) {
            changes.setDetails(member.account(), details.person());
        }
        boolean lostThePage = accountId == lecturer.account().id() && details.role() == CourseRole.STUDENT;
        return replies.redirect(
                lostThePage ? member.course().path() : PeoplePage.path(member.course()), "The changes are saved.");
    }

    private TemplateInstance page(long courseId, long accountId, @Nullable Details typed, FormErrors errors) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Standing standing = standing(lecturerOf(courseId), accountId);
            Membership member = standing.member();
            Details details =
                    typed == null ? new Details(Person.of(member.account()), member.section(), member.role()) : typed;
            List<String> uses = slips.uses(member.account()).stream()
                    .map(use -> SlipPages.time(use.at(), member.course()) + ", printed by " + use.issuedBy())
                    .toList();
            return Templates.member(standing, details, List.of(CourseRole.values()), uses, errors);
        });
    }

    private Membership lecturerOf(long courseId) {
        return courses.require(courseId, visitor.require(), CourseRole.LECTURER);
    }

    private Standing standing(Membership lecturer, long accountId) {
        return accounts.find(accountId)
                .flatMap(account -> courses.find(lecturer.course().id(), account))
                .map(member -> rights.of(member, lecturer.account()))
                .orElseThrow(Refusal::notFound);
    }
}
