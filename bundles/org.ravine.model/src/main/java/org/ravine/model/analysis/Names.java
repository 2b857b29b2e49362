package org.ravine.model.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Declaration;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.IndexEntry;
import org.ravine.model.Indexed;
import org.ravine.model.Indexing;
import org.ravine.model.Model;
import org.ravine.model.Node;
import org.ravine.model.Reference;
import org.ravine.model.SetDeclaration;
import org.ravine.model.SetLiteral;
import org.ravine.model.Statement;
import org.ravine.model.Table;
import org.ravine.model.impl.DeclarationImpl;
import org.ravine.model.impl.DummyImpl;
import org.ravine.model.impl.IndexingImpl;
import org.ravine.model.impl.IteratedImpl;
import org.ravine.model.impl.NodeImpl;
import org.ravine.model.impl.ReferenceImpl;
import org.ravine.model.impl.StatementImpl;

/** What each reference of a model refers to. A name must be declared before its use, and only once in its scope. */
public final class Names {
    private final Map<Reference, NodeImpl> targets = new HashMap<>();
    private final Map<String, DeclarationImpl> declared = new LinkedHashMap<>();
    private final List<DummyImpl> dummies = new ArrayList<>();

    /** The parts of all nodes that are being visited, the innermost last. */
    private final List<NodeImpl> parts = new ArrayList<>();

    /** The indices of the current statement whose scope has ended. */
    private final Set<String> ended = new HashSet<>();

    private final Errors errors = new Errors();
    private final Model model;

    Names(Model model) {
        this.model = model;
        model.getStatements().forEach(this::visit);
        model.getData().forEach(this::visit);
    }

    /** A declaration or a dummy index; null if there is none. */
    public @Nullable Node target(Reference reference) {
        return targets.get(reference);
    }

    public Collection<Declaration> declarations() {
        return Collections.unmodifiableCollection(declared.values());
    }

    public @Nullable Declaration declaration(String name) {
        return declared.get(name);
    }

    /** Every reference that has a target, in no order. */
    public Set<Reference> references() {
        return Collections.unmodifiableSet(targets.keySet());
    }

    public List<Finding> errors() {
        return errors.list();
    }

    private void visit(Node node) {
        if (node instanceof ReferenceImpl reference) {
            resolve(reference);
        } else if (node instanceof IndexingImpl || node instanceof IteratedImpl || node instanceof StatementImpl) {
            visitScope(node);
            return;
        }
        visitParts(node, null);
    }

    /** Only these nodes can introduce names. */
    private void visitScope(Node node) {
        int scope = dummies.size();
        if (node instanceof StatementImpl) {
            ended.clear();
        }
        if (node instanceof IndexingImpl indexing) {
            enter(indexing);
        } else {
            Indexing domain = node instanceof Indexed indexed ? indexed.getDomain() : null;
            if (domain != null) {
                enter(domain);
            }
            // Nothing refers to a table, and GLPK lets tables share a name.
            if (node instanceof DeclarationImpl declaration
                    && !(node instanceof Table)
                    && isFree(declaration.getName(), declaration)) {
                declared.put(declaration.getName(), declaration);
            }
            visitParts(node, domain);
        }
        while (dummies.size() > scope) {
            ended.add(dummies.remove(dummies.size() - 1).getName());
        }
    }

    private void visitParts(Node node, @Nullable Indexing entered) {
        int first = parts.size();
        Parts.collect((NodeImpl) node, parts);
        for (int k = first; k < parts.size(); k++) {
            if (!parts.get(k).equals(entered)) {
                visit(parts.get(k));
            }
        }
        while (parts.size() > first) {
            parts.remove(parts.size() - 1);
        }
    }

    /** Leaves the dummy indices in scope. */
    private void enter(Indexing indexing) {
        List<IndexEntry> entries = indexing.getEntries();
        for (int k = 0; k < entries.size(); k++) {
            IndexEntry entry = entries.get(k);
            visitParts(entry, null);
            List<Expression> indices = entry.getIndices();
            for (int i = 0; i < indices.size(); i++) {
                if (indices.get(i) instanceof DummyImpl dummy) {
                    isFree(dummy.getName(), dummy);
                    dummies.add(dummy);
                }
            }
        }
        if (indexing.getCondition() != null) {
            visit(indexing.getCondition());
        }
    }

    private boolean isFree(String name, Node claimant) {
        Node owner = lookUp(name);
        if (owner != null) {
            errors.add(
                    claimant,
                    "'" + name + "' is already " + (owner instanceof Dummy ? "an index here" : "declared") + at(owner));
        }
        return owner == null;
    }

    private static String at(Node node) {
        return node.getSpan() == null
                ? ""
                : ", in line " + node.getSpan().position().line();
    }

    private @Nullable NodeImpl lookUp(String name) {
        for (int k = dummies.size() - 1; k >= 0; k--) {
            if (dummies.get(k).getName().equals(name)) {
                return dummies.get(k);
            }
        }
        return declared.get(name);
    }

    private void resolve(Reference reference) {
        String name = reference.getName();
        NodeImpl target = lookUp(name);
        if (target != null) {
            targets.put(reference, target);
        } else if (!errors.isFull()) {
            errors.add(reference, missing(reference));
        }
    }

    private String missing(Reference reference) {
        String name = reference.getName();
        if (ended.contains(name)) {
            return "the index '" + name + "' does not reach this far; put parentheses round all that it ranges over";
        }
        for (Statement statement : model.getStatements()) {
            if (statement instanceof Declaration later
                    && !(later instanceof Table)
                    && later.getName().equals(name)) {
                return "'" + name + "' is used before it is declared" + at(later);
            }
        }
        Stream<String> known = Stream.concat(dummies.stream().map(Dummy::getName), declared.keySet().stream());
        return "'" + name + "' is not declared" + hint(reference, known);
    }

    private String hint(Reference reference, Stream<String> known) {
        String name = reference.getName();
        boolean isSubscript = reference.eContainer() instanceof Reference;
        String near = Spelling.nearest(name, known).orElse(null);
        if (near == null) {
            boolean isMember = reference.eContainer() instanceof SetLiteral || isInAssignedList(reference);
            return isMember || (isSubscript && name.length() > 2) ? "; a symbol in a model goes in quotes" : "";
        }
        return isSubscript && declared.get(near) instanceof SetDeclaration
                ? "; an indexing such as {" + name + " in " + near + "} must introduce it"
                : "; did you mean '" + near + "'?";
    }

    /** In {@code set S := {a, b}}, the parser takes unknown names for sets. */
    private static boolean isInAssignedList(Reference reference) {
        return reference.eContainer() instanceof IndexEntry entry
                && entry.getIndices().isEmpty()
                && entry.eContainer().eContainer() instanceof SetDeclaration set
                && entry.eContainer().equals(set.getValue());
    }
}
