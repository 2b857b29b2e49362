package org.ravine.model.expand;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.ravine.model.Declaration;
import org.ravine.model.Node;
import org.ravine.model.analysis.Finding;

/** Ends one statement. The others still run, so that all their errors are reported together. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Node node;
    private final transient @Nullable Finding placed;
    private String member = "";

    Fault(Node node, String message) {
        super(message, null, false, false);
        this.node = node;
        placed = null;
    }

    /** A fault whose place is finer than a node. */
    Fault(Finding finding) {
        super(finding.diagnostic().message(), null, false, false);
        node = requireNonNull(finding.node());
        placed = finding;
    }

    /** Names the member that was being worked out, unless an inner one is named or the fault is of a declaration. */
    Fault within(String name) {
        if (member.isEmpty() && name.endsWith("]") && !(node instanceof Declaration)) {
            member = " (in " + name + ")";
        }
        return this;
    }

    Finding finding() {
        return placed != null ? placed : Finding.error(node, getMessage() + member);
    }
}
