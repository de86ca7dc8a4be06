package org.gusset.authoring;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gusset.accounts.Account;
import org.gusset.authoring.survey.Outcome;
import org.gusset.calc.method.Method;
import org.gusset.prose.Html;
import org.gusset.sets.Assignment;
import org.gusset.sets.Assignments;
import org.jspecify.annotations.Nullable;

/** Puts together the page on which an entry is edited. */
@ApplicationScoped
class EditorView {
    @CheckedTemplate(basePath = "authoring")
    static class Templates {
        static native TemplateInstance editor(Session session, Html fields, Preview preview, Uses uses, String notice);
    }

    /**
     * An entry as one page has it.
     *
     * @param revision the one that the page's text started from
     * @param item the question of a set that the lecturer came to change
     * @param status a few words on what was just saved
     */
    record Session(
            Account owner,
            LibraryEntry entry,
            int revision,
            Editor editor,
            Assignments.@Nullable Placed item,
            String status) {
        public boolean isSource() {
            return editor instanceof SourceEditor;
        }

        public boolean is(String kind) {
            return entry.kind().name().equals(kind);
        }

        public String address() {
            return address(entry, isSource());
        }

        String address(LibraryEntry other, boolean asSource) {
            return other.path() + "?as=" + (asSource ? "source" : "form")
                    + (item == null ? "" : "&item=" + item.item().id());
        }

        Session after(LibraryEntry saved, String news) {
            return new Session(owner, saved, saved.revision(), editor, item, news);
        }
    }

    /** @param method the entry of a problem's method, unless that is built in */
    record Uses(List<Assignment> sets, @Nullable LibraryEntry method) {}

    private final Libraries libraries;
    private final Placements placements;

    EditorView(Libraries libraries, Placements placements) {
        this.libraries = libraries;
        this.placements = placements;
    }

    /** The form, unless the source is wanted or the form could not hold it all. */
    Editor saved(LibraryEntry entry, boolean asSource) {
        String text = entry.manuscript().mainText();
        Optional<? extends Editor> form = asSource || entry.kind() == Kind.METHOD
                ? Optional.empty()
                : entry.kind() == Kind.CONCEPT
                        ? ConceptEditor.read(text)
                        : ProblemForm.read(text).map(read -> problem(entry, read));
        return form.isPresent() ? form.get() : new SourceEditor(entry.manuscript());
    }

    Editor posted(LibraryEntry entry, FormFields fields) {
        if (entry.kind() == Kind.METHOD || fields.line("editor").equals("source")) {
            return SourceEditor.posted(fields, entry.manuscript());
        }
        return entry.kind() == Kind.CONCEPT ? ConceptEditor.posted(fields) : problem(entry, ProblemForm.posted(fields));
    }

    private ProblemEditor problem(LibraryEntry entry, ProblemForm form) {
        Loader loader = libraries.loader(entry, entry.manuscript());
        return new ProblemEditor(
                form,
                Objects.requireNonNullElse(
                                Outcome.of(() -> loader.method(form.head().method()))
                                        .value(),
                                Optional.<Method>empty())
                        .orElse(null));
    }

    TemplateInstance page(Session session, Preview.Request request, String notice) {
        Editor editor = session.editor();
        Preview preview = Preview.of(editor, libraries.loader(session.entry(), editor.manuscript()), request);
        Uses uses = new Uses(
                placements.setsOf(session.owner()),
                libraries.methodOf(session.entry()).orElse(null));
        return Templates.editor(session, editor.html(preview.method()), preview, uses, notice);
    }
}
