package org.ravine.editing.mathprog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;
import org.ravine.editing.Edit;
import org.ravine.editing.Place;
import org.ravine.editing.Snapshot;
import org.ravine.editing.script.Glossary;
import org.ravine.model.Declaration;
import org.ravine.model.Dummy;
import org.ravine.model.Model;
import org.ravine.model.Node;
import org.ravine.model.Table;
import org.ravine.model.TableField;
import org.ravine.model.analysis.Words;

/** Gives a declaration or an index a new name. */
final class Renaming {
    private Renaming() {}

    /** See {@link Snapshot#rename}. */
    static List<Edit> of(Parsed parsed, Place word, String name) {
        parsed.broken().findFirst().ifPresent(file -> {
            throw new InputException(
                    file.getFileName() + " has syntax errors, which may hide uses of the name; mend them first");
        });
        Mentions mentions = new Mentions(parsed);
        Node target = mentions.target(word).orElseThrow(() -> new InputException("there is no declared name here"));
        String old = Mentions.name(target);
        if (name.equals(old)) {
            return List.of();
        } else if (Glossary.isKeyword(name)) {
            throw new InputException("'" + name + "' is a keyword");
        } else if (!Words.isName(name)) {
            throw new InputException(
                    "'" + name + "' is not a name; it must be letters, digits and _, and not start with a digit");
        }
        mentions.named(name)
                .filter(other -> clashes(target, other))
                .map(other -> other.getSpan().position())
                .min(Comparator.comparing(SourcePosition::file).thenComparingInt(SourcePosition::line))
                .ifPresent(position -> {
                    throw new InputException("'" + name + "' is already in use, at " + position);
                });
        List<Edit> edits = new ArrayList<>();
        for (Node node : mentions.of(target)) {
            edits.add(new Edit(mentions.place(node), name));
            if (node.eContainer() instanceof TableField field && field.getHeader() == null) {
                // The name was also the header of a column, which the table's file still has.
                Place whole = parsed.place(field.getSpan());
                edits.add(new Edit(new Place(whole.file(), whole.end(), whole.end()), " ~ " + old));
            }
        }
        return List.copyOf(edits);
    }

    /** An index shares its names with declarations and with its own statement alone. Tables have their own. */
    private static boolean clashes(Node target, Node other) {
        if (target instanceof Table || other instanceof Table) {
            return false;
        }
        return !(target instanceof Dummy)
                || other instanceof Declaration
                || statement(target).equals(statement(other));
    }

    private static EObject statement(Node node) {
        EObject part = node;
        while (!(part.eContainer() instanceof Model)) {
            part = part.eContainer();
        }
        return part;
    }
}
