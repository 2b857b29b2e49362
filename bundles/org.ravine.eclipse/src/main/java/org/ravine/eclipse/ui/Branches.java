package org.ravine.eclipse.ui;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;

/** The content of a tree of one type of node, whose input is a {@link Roots}. */
public final class Branches<T> implements ITreeContentProvider {
    private final Class<T> type;
    private final Function<T, List<T>> children;

    /** The top nodes. They can be replaced, so that a refresh keeps what is unfolded. */
    public static final class Roots {
        private List<?> nodes;

        public Roots(List<?> nodes) {
            this.nodes = nodes;
        }

        public void set(List<?> others) {
            nodes = others;
        }
    }

    public Branches(Class<T> type, Function<T, List<T>> children) {
        this.type = type;
        this.children = children;
    }

    @Override
    public Object[] getElements(Object input) {
        return ((Roots) input).nodes.toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        return type.isInstance(node) ? children.apply(type.cast(node)).toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object node) {
        return null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return type.isInstance(node) && !children.apply(type.cast(node)).isEmpty();
    }
}
