package org.ravine.eclipse.editor;

import java.util.List;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Branches;
import org.ravine.eclipse.ui.Looks;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Snapshot;
import org.ravine.editing.Symbol;

/** Feeds the Outline view. */
final class Outline {
    private static final long PAUSE_MILLIS = 300;

    /** A longer list is shown in parts, and folded at first. */
    private static final int MANY = 200;

    private final ModelEditor editor;
    private final Task task = Task.quiet("Outlining", this::read);
    private volatile @Nullable TreeViewer tree;

    Outline(ModelEditor editor) {
        this.editor = editor;
    }

    IContentOutlinePage newPage() {
        return new ContentOutlinePage() {
            @Override
            public void createControl(Composite parent) {
                super.createControl(parent);
                fill(getTreeViewer());
            }
        };
    }

    void update() {
        if (tree != null) {
            task.cancel();
            task.schedule(PAUSE_MILLIS);
        }
    }

    private void fill(TreeViewer viewer) {
        viewer.setUseHashlookup(true);
        viewer.setDisplayIncrementally(MANY);
        viewer.setComparer(new ByName());
        viewer.setContentProvider(new Branches<>(Symbol.class, Symbol::children));
        viewer.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                if (cell.getElement() instanceof Symbol symbol) {
                    StyledString text = new StyledString(symbol.name())
                            .append(" " + symbol.detail(), StyledString.QUALIFIER_STYLER);
                    cell.setText(text.getString());
                    cell.setStyleRanges(text.getStyleRanges());
                    cell.setImage(Looks.image(symbol.kind()));
                }
            }
        });
        viewer.addPostSelectionChangedListener(event -> {
            if (viewer.getControl().isFocusControl()) {
                reveal(event.getStructuredSelection());
            }
        });
        viewer.addOpenListener(event -> {
            reveal(viewer.getStructuredSelection());
            editor.getSite().getPage().activate(editor);
        });
        viewer.getControl().addDisposeListener(event -> tree = null);
        tree = viewer;
        task.schedule();
    }

    private void reveal(IStructuredSelection selection) {
        if (selection.getFirstElement() instanceof Symbol symbol) {
            editor.selectAndReveal(
                    symbol.head().start(), symbol.head().end() - symbol.head().start());
        }
    }

    private void read(Monitor monitor) {
        List<Symbol> symbols = editor.ask(monitor, Snapshot::outline).orElse(List.of());
        Ui.later(() -> {
            TreeViewer viewer = tree;
            if (viewer == null) {
                return;
            } else if (viewer.getInput() instanceof Branches.Roots roots) {
                roots.set(symbols);
                viewer.refresh();
                return;
            }
            viewer.setInput(new Branches.Roots(symbols));
            if (symbols.stream().mapToInt(symbol -> symbol.children().size()).sum() <= MANY) {
                viewer.expandToLevel(2);
            }
        });
    }

    /** An entry stays folded or selected while its text moves. */
    private static final class ByName implements IElementComparer {
        @Override
        public boolean equals(Object one, Object other) {
            return key(one).equals(key(other));
        }

        @Override
        public int hashCode(Object element) {
            return key(element).hashCode();
        }

        private static Object key(Object element) {
            return element instanceof Symbol symbol ? List.of(symbol.name(), symbol.kind(), symbol.detail()) : element;
        }
    }
}
