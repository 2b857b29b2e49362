package org.ravine.eclipse.ui;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.ravine.eclipse.core.Ravine;
import org.ravine.editing.Kind;

/** The icon and the colour of each kind of word. */
public final class Looks {
    private Looks() {}

    public static Image image(Kind kind) {
        String name = switch (kind) {
            case SET, PARAMETER, VARIABLE, CONSTRAINT, OBJECTIVE, TABLE, INDEX, FUNCTION, SECTION -> id(kind);
            case MEMBER -> "index";
            default -> "keyword";
        };
        return Ravine.get().image(name);
    }

    /** The colour that the user has chosen under Colors and Fonts, if the kind has one. */
    public static Optional<Color> colour(Kind kind, Color background) {
        ColorRegistry colours =
                PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
        return Optional.ofNullable(colours.getRGB(Ravine.ID + "." + id(kind))).map(rgb -> legible(rgb, background));
    }

    /** A colour made for a light background is mixed with white for a dark one, whatever the theme. */
    public static Color legible(RGB colour, Color background) {
        return isDark(background.getRGB()) && isDark(colour)
                ? mix(new Color(colour), new Color(255, 255, 255), 0.5)
                : new Color(colour);
    }

    /** The colour so far along the way from one to another. */
    public static Color mix(Color from, Color to, double share) {
        IntBinaryOperator between = (a, b) -> (int) Math.round(a + share * (b - a));
        return new Color(
                between.applyAsInt(from.getRed(), to.getRed()),
                between.applyAsInt(from.getGreen(), to.getGreen()),
                between.applyAsInt(from.getBlue(), to.getBlue()));
    }

    /** For what matters less than the text of a control. */
    public static Color muted(Control control) {
        return mix(control.getForeground(), control.getBackground(), 0.35);
    }

    private static boolean isDark(RGB colour) {
        return 0.299 * colour.red + 0.587 * colour.green + 0.114 * colour.blue < 128;
    }

    private static String id(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
