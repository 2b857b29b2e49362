package org.ravine.editing.mathprog;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.editing.Place;
import org.ravine.model.Declaration;
import org.ravine.model.Dummy;
import org.ravine.model.Node;
import org.ravine.model.Reference;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Names;

/** Where each declaration and each dummy index of a model is named. Immutable. */
final class Mentions {
    private final Parsed parsed;
    private final Names names;

    /** The declarations, the indices and the references, by the places of their names. */
    private final Map<Place, Node> nodes = new HashMap<>();

    Mentions(Parsed parsed) {
        this.parsed = parsed;
        names = DeepStack.call(() -> new Analysis(parsed.model, parsed.isWellFormed))
                .names();
        parsed.model.eAllContents().forEachRemaining(object -> {
            if (object instanceof Declaration || object instanceof Dummy || object instanceof Reference) {
                nodes.put(place((Node) object), (Node) object);
            }
        });
    }

    static String name(Node node) {
        if (node instanceof Reference reference) {
            return reference.getName();
        }
        return node instanceof Dummy dummy ? dummy.getName() : ((Declaration) node).getName();
    }

    /** The name of a declaration, an index or a reference. */
    Place place(Node node) {
        Place whole = parsed.place(node.getSpan());
        return new Place(whole.file(), whole.start(), whole.start() + name(node).length());
    }

    /** The declaration or the index that the name at a place stands for. */
    Optional<Node> target(Place word) {
        return Optional.ofNullable(nodes.get(word)).map(this::resolved);
    }

    private @Nullable Node resolved(Node node) {
        return node instanceof Reference reference ? names.target(reference) : node;
    }

    /** All nodes that name a target, itself included; the model's first, and then file by file. */
    List<Node> of(Node target) {
        Comparator<Place> order = Comparator.<Place, Boolean>comparing(
                        place -> !place.file().equals(parsed.first))
                .thenComparing(Place::file)
                .thenComparingInt(Place::start);
        return nodes.values().stream()
                .filter(node -> target.equals(resolved(node)))
                .sorted(Comparator.comparing(this::place, order))
                .toList();
    }

    /** Every declaration, index and reference with a name. */
    Stream<Node> named(String name) {
        return nodes.values().stream().filter(node -> name(node).equals(name));
    }
}
