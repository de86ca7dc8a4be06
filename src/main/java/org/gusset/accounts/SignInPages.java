package org.gusset.accounts;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.gusset.web.FormErrors;
import org.gusset.web.InvalidForm;
import org.gusset.web.LocalPaths;
import org.gusset.web.Replies;
import org.gusset.web.Typed;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signing in and out. */
@Path("/")
public class SignInPages {
    private final Visitor visitor;
    private final PasswordCheck passwordCheck;
    private final Replies replies;

    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance login(String username, String next, FormErrors errors);
    }

    SignInPages(Visitor visitor, PasswordCheck passwordCheck, Replies replies) {
        this.visitor = visitor;
        this.passwordCheck = passwordCheck;
        this.replies = replies;
    }

    @GET
    @Path("login")
    public Response form(@RestQuery @Nullable String next) {
        return replies.page(Templates.login("", LocalPaths.orHome(next), new FormErrors()));
    }

    @POST
    @Path("login")
    public Response signIn(
            @RestForm @Nullable String username,
            @RestForm @DefaultValue("") String password,
            @RestForm @Nullable String next) {
        String name = Typed.line(username);
        try {
            visitor.signIn(identify(name, password));
            return replies.redirect(LocalPaths.orHome(next));
        } catch (InvalidForm invalid) {
            return replies.invalid(Templates.login(name, LocalPaths.orHome(next), invalid.errors()));
        }
    }

    @POST
    @Path("logout")
    public Response signOut() {
        visitor.signOut();
        return replies.redirect("/", "You are signed out.");
    }

    private Account identify(String name, String password) {
        new FormErrors()
                .require(!name.isEmpty(), "username", "Enter your email address or roll number.")
                .require(!password.isEmpty(), "password", "Enter your password.")
                .throwIfAny();
        Account account = passwordCheck
                .verify(name, password, "password")
                .orElseThrow(() -> new InvalidForm("password", "That password and sign-in name do not match."));
        if (account.disabled()) {
            throw new InvalidForm("username", "This account is disabled. Ask your administrator about it.");
        }
        return account;
    }
}
