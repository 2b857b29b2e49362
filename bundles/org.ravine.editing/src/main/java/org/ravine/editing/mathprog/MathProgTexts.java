package org.ravine.editing.mathprog;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Diagnostic;
import org.ravine.api.Document;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.editing.Edit;
import org.ravine.editing.Instance;
import org.ravine.editing.Issue;
import org.ravine.editing.files.EditorSource;
import org.ravine.editing.files.Texts;
import org.ravine.editing.solve.Solvable;
import org.ravine.model.analysis.Finding;
import org.ravine.model.document.ModelDocument;
import org.ravine.model.expand.LimitTrace;

/** A MathProg instance to solve. Each document has a model of its own, so a solve shares nothing with the editor. */
final class MathProgTexts implements Solvable {
    private final Texts texts;
    private final Instance instance;
    private @Nullable Parsed unedited;

    MathProgTexts(Texts texts, Instance instance) {
        this.texts = texts;
        this.instance = instance;
    }

    @Override
    public Document open(List<Edit> edits, Monitor monitor) {
        Texts edited = edits.isEmpty() ? texts : texts.edited(edits);
        Parsed parsed = new Parsed(edited, Optional.of(instance.model()), instance.data(), monitor);
        if (unedited == null) {
            unedited = parsed;
        }
        return new ModelDocument(
                parsed.model,
                parsed.syntax,
                EditorSource.of(edited, instance, true),
                texts.workspace().options(),
                monitor);
    }

    @Override
    public Sites sites(Document document, Set<Limit> limits) {
        Map<Limit, LimitTrace> traces = limits.isEmpty() ? Map.of() : ((ModelDocument) document).trace(limits);
        return new MathProgSites(requireNonNull(unedited), document.problem(), traces);
    }

    @Override
    public Issue issue(Diagnostic diagnostic) {
        return new Markers(requireNonNull(unedited), name -> true).issue(new Finding(null, diagnostic));
    }
}
