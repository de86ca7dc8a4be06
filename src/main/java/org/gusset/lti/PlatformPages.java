package org.gusset.lti;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gusset.accounts.Role;
import org.gusset.accounts.Visitor;
import org.gusset.web.Exchange;
import org.gusset.web.FormErrors;
import org.gusset.web.InvalidForm;
import org.gusset.web.PostedForm;
import org.gusset.web.Replies;
import org.gusset.web.Typed;
import org.jboss.resteasy.reactive.RestPath;

/** Where an administrator registers an LMS. */
@Path("/")
public class PlatformPages {
    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance platforms(List<Platform> platforms, String site);

        static native TemplateInstance platform(Platform platform, FormErrors errors);
    }

    private final Platforms platforms;
    private final Visitor visitor;
    private final Exchange exchange;
    private final Replies replies;

    PlatformPages(Platforms platforms, Visitor visitor, Exchange exchange, Replies replies) {
        this.platforms = platforms;
        this.visitor = visitor;
        this.exchange = exchange;
        this.replies = replies;
    }

    @GET
    @Path("admin/lms")
    public Response list() {
        visitor.require(Role.ADMINISTRATOR);
        return replies.page(Templates.platforms(platforms.all(), exchange.absolute("")));
    }

    @GET
    @Path("admin/lms/new")
    public Response blankForm() {
        visitor.require(Role.ADMINISTRATOR);
        return replies.page(Templates.platform(Platform.BLANK, new FormErrors()));
    }

    @GET
    @Path("admin/lms/{id}")
    public Response form(@RestPath long id) {
        visitor.require(Role.ADMINISTRATOR);
        return replies.page(Templates.platform(platforms.get(id), new FormErrors()));
    }

    @POST
    @Path("admin/lms/new")
    public Response add() {
        visitor.require(Role.ADMINISTRATOR);
        return save(0);
    }

    @POST
    @Path("admin/lms/{id}")
    public Response change(@RestPath long id) {
        visitor.require(Role.ADMINISTRATOR);
        return save(platforms.get(id).id());
    }

    private Response save(long id) {
        PostedForm form = PostedForm.current();
        UnaryOperator<String> typed = field -> Typed.line(form.at(field));
        String deployments = form.at("deployments")
                .lines()
                .map(Typed::line)
                .filter(line -> !line.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
        Platform platform = new Platform(
                id,
                typed.apply("name"),
                typed.apply("issuer"),
                typed.apply("clientId"),
                deployments,
                typed.apply("loginUrl"),
                typed.apply("tokenUrl"),
                typed.apply("keysUrl"),
                form.has("enabled"));
        try {
            platforms.save(platform);
            return replies.redirect("/admin/lms", platform.name() + " is saved.");
        } catch (InvalidForm invalid) {
            return replies.invalid(Templates.platform(platform, invalid.errors()));
        }
    }
}
