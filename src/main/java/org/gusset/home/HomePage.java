package org.gusset.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.gusset.accounts.Account;
import org.gusset.accounts.Visitor;
import org.gusset.courses.Courses;
import org.gusset.courses.Membership;

/** Introduces Gusset to a stranger, and shows somebody who is signed in their own work. */
@Path("/")
public class HomePage {
    private final Visitor visitor;
    private final Courses courses;

    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance landing();

        static native TemplateInstance home(Account account, List<Membership> memberships);
    }

    HomePage(Visitor visitor, Courses courses) {
        this.visitor = visitor;
        this.courses = courses;
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance show() {
        return visitor.account()
                .map(account -> Templates.home(account, courses.of(account)))
                .orElseGet(Templates::landing);
    }
}
