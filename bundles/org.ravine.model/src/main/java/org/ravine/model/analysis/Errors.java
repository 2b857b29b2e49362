package org.ravine.model.analysis;

import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Diagnostic;
import org.ravine.api.SourcePosition;
import org.ravine.model.Node;

/** Collects errors, up to a number that a person could still read. */
public final class Errors {
    private static final int MOST = 100;

    private final List<Finding> found = new ArrayList<>();

    public void add(Node node, String message) {
        if (!isFull()) {
            add(Finding.error(node, message));
        }
    }

    public void add(Finding finding) {
        if (isFull() || found.stream().map(Finding::diagnostic).anyMatch(finding.diagnostic()::equals)) {
            return;
        }
        found.add(finding);
        if (found.size() == MOST) {
            SourcePosition last = finding.diagnostic().position();
            String message = "after " + MOST + " errors, no more of this kind are listed";
            found.add(new Finding(finding.node(), new Diagnostic(Diagnostic.Severity.ERROR, last, message)));
        }
    }

    public boolean isFull() {
        return found.size() >= MOST;
    }

    public List<Finding> list() {
        return List.copyOf(found);
    }
}
