package org.ravine.model.expand;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.ravine.api.Labels;
import org.ravine.api.SourcePosition;
import org.ravine.model.source.Span;
import org.ravine.model.values.Atoms;

/** The names of rows or columns, which are spelt out only when they are asked for. */
final class MemberLabels implements Labels {
    private final Atoms atoms;
    private final Group[] groups;
    private final int[] entries;

    /** A copy of what names the members of one declaration. */
    private static final class Group {
        final String name;
        final int arity;
        final long[] keys;
        final Optional<SourcePosition> position;

        Group(Lines lines) {
            name = lines.declaration.getName();
            arity = lines.keys.dimension();
            keys = lines.keys.toArray();
            position = Optional.ofNullable(lines.declaration.getSpan()).map(Span::position);
        }
    }

    /** Takes the index in the problem for each number that the lines hold. */
    MemberLabels(Atoms atoms, List<Lines> all, int count, IntUnaryOperator indexOf) {
        this.atoms = atoms;
        groups = new Group[count];
        entries = new int[count];
        all.forEach(lines -> {
            Group group = new Group(lines);
            for (int entry = 0; entry < lines.keys.count(); entry++) {
                int index = indexOf.applyAsInt(lines.number(entry));
                groups[index] = group;
                entries[index] = entry;
            }
        });
    }

    @Override
    public String name(int index) {
        Group group = groups[index];
        int from = entries[index] * group.arity;
        return atoms.member(group.name, Arrays.copyOfRange(group.keys, from, from + group.arity));
    }

    @Override
    public Optional<SourcePosition> position(int index) {
        return groups[index].position;
    }
}
