package org.ravine.eclipse.editor;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ravine.eclipse.ui.Looks;

/** A popup that shows its text as it is. Eclipse's usual one would read {@code x <= y} as HTML. */
class Tip extends DefaultInformationControl {
    private static final int COLUMNS = 90;
    private static final Pattern LONG_LINE = Pattern.compile("(?=.{" + (COLUMNS + 1) + "})(.{1," + COLUMNS + "}) ");

    Tip(Shell parent, Consumer<StyledText> style) {
        super(parent, (IInformationPresenter) null);
        prepare(getShell(), style);
    }

    /** Breaks long lines between words. */
    static String wrapped(String text) {
        return LONG_LINE.matcher(text).replaceAll("$1\n");
    }

    @Override
    public Point computeSizeConstraints(int columns, int lines) {
        return super.computeSizeConstraints(2 * COLUMNS, 30);
    }

    private static void prepare(Control control, Consumer<StyledText> style) {
        if (control instanceof StyledText text) {
            text.setMargins(8, 6, 8, 6);
            // Some themes give a tip the editor's own background, and hardly a border.
            text.setBackground(Looks.mix(text.getBackground(), text.getForeground(), 0.06));
            style.accept(text);
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> prepare(child, style));
        }
    }
}
