package org.gusset.rosters;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.gusset.accounts.Visitor;
import org.gusset.courses.CourseRole;
import org.gusset.courses.Courses;
import org.gusset.courses.Membership;
import org.gusset.rosters.lists.ClassList;
import org.gusset.rosters.sheets.UnreadableFile;
import org.gusset.web.FormErrors;
import org.gusset.web.InvalidForm;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Uploading or pasting a class list, checking it, and importing it. */
@Path("/")
public class ImportPages {
    private final Visitor visitor;
    private final Courses courses;
    private final Imports imports;
    private final Replies replies;

    @CheckedTemplate(basePath = "rosters")
    static class Templates {
        static native TemplateInstance upload(Membership membership, String pasted, FormErrors errors);

        static native TemplateInstance preview(Membership membership, long upload, Preview preview, String warning);
    }

    ImportPages(Visitor visitor, Courses courses, Imports imports, Replies replies) {
        this.visitor = visitor;
        this.courses = courses;
        this.imports = imports;
        this.replies = replies;
    }

    @GET
    @Path("courses/{courseId}/class-lists")
    public Response form(@RestPath long courseId) {
        return replies.page(Templates.upload(lecturerOf(courseId), "", new FormErrors()));
    }

    @POST
    @Path("courses/{courseId}/class-lists")
    public Response upload(
            @RestPath long courseId, @RestForm @Nullable FileUpload file, @RestForm @DefaultValue("") String pasted)
            throws IOException {
        Membership lecturer = lecturerOf(courseId);
        boolean chosen =
                file != null && file.fileName() != null && !file.fileName().isEmpty();
        FormErrors errors = new FormErrors()
                .require(chosen || !pasted.isBlank(), "file", "Choose a file, or paste the cells below.")
                .require(
                        !chosen || pasted.isBlank(),
                        "pasted",
                        "You gave both a file and pasted cells. Give one at a time.");
        if (!errors.any()) {
            byte[] list = file != null && chosen
                    ? Files.readAllBytes(file.uploadedFile())
                    : pasted.getBytes(StandardCharsets.UTF_8);
            try {
                ClassList.read(list);
                return replies.redirect(
                        lecturer.course().path() + "/class-lists/" + imports.keep(lecturer.course(), list));
            } catch (UnreadableFile unreadable) {
                errors.add(chosen ? "file" : "pasted", unreadable.reason());
            }
        }
        return replies.invalid(Templates.upload(lecturer, pasted, errors));
    }

    @GET
    @Path("courses/{courseId}/class-lists/{upload}")
    public Response preview(@RestPath long courseId, @RestPath long upload) {
        return show(lecturerOf(courseId), upload, Choices.NONE, "");
    }

    /** Imports if the form carries the fingerprint of the preview, which its Import button does; otherwise previews again. */
    @POST
    @Path("courses/{courseId}/class-lists/{upload}")
    public Response submit(
            @RestPath long courseId,
            @RestPath long upload,
            @RestForm("table") List<Integer> shown,
            @RestForm("use") List<Integer> used,
            @RestForm("column") List<String> columns,
            @RestForm @Nullable String prefix,
            @RestForm("same") List<String> confirmed,
            @RestForm("import") @DefaultValue("") String fingerprint) {
        Membership lecturer = lecturerOf(courseId);
        Choices choices = Choices.of(shown, used, columns, prefix, confirmed);
        if (fingerprint.isEmpty() || !choices.prefixError().isEmpty()) {
            return show(lecturer, upload, choices, "");
        }
        try {
            return imports.importIfAsShown(lecturer, upload, choices, fingerprint)
                    .filter(preview -> preview.fingerprint().equals(fingerprint))
                    .map(done -> replies.redirect(PeoplePage.path(lecturer.course()), summary(done)))
                    .orElseGet(() -> show(
                            lecturer,
                            upload,
                            choices,
                            "Nothing was imported yet, because the preview had changed. Check it, then import."));
        } catch (InvalidForm clash) {
            return show(
                    lecturer,
                    upload,
                    choices,
                    "Nothing was imported. " + clash.reason() + " Check the preview, then import again.");
        }
    }

    private Response show(Membership lecturer, long upload, Choices choices, String warning) {
        return imports.preview(lecturer, upload, choices)
                .map(preview -> replies.page(
                        warning.isEmpty() ? 200 : 422, Templates.preview(lecturer, upload, preview, warning)))
                .orElseGet(() -> replies.redirect(
                        PeoplePage.path(lecturer.course()),
                        "That list has been imported already, or was uploaded over a day ago."));
    }

    private static String summary(Preview done) {
        long added = done.count(Step.Action.CREATE) + done.count(Step.Action.ENROL);
        return "The list is imported: " + added + " added, " + done.count(Step.Action.UPDATE) + " updated, "
                + done.count(Step.Action.KEEP) + " unchanged.";
    }

    private Membership lecturerOf(long courseId) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> courses.require(courseId, visitor.require(), CourseRole.LECTURER));
    }
}
