package org.ravine.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;

/** Names that are distinct and that every reader of a format takes whole. A name that already is so stays as it is. */
public final class WrittenNames {
    /** The most that CPLEX, Gurobi and GLPK take. */
    public static final int PORTABLE_LENGTH = 255;

    private final Spelling spelling;
    private final Monitor monitor;
    private final Set<String> taken = new HashSet<>();
    private final String[] names;

    /** The names that a format allows. */
    public interface Spelling {
        /** The format, for messages. */
        String format();

        /** An allowed name that is like the given one, of any length. */
        String cleaned(String name);

        /** Whether a name is short enough. */
        default boolean fits(String name) {
            return 3 * name.length() <= PORTABLE_LENGTH || name.getBytes(UTF_8).length <= PORTABLE_LENGTH;
        }
    }

    /** Settles the names of all rows or all columns, and warns once if any must change. */
    public WrittenNames(Labels labels, int count, Spelling spelling, Monitor monitor) {
        this.spelling = spelling;
        this.monitor = monitor;
        names = new String[count];
        List<Integer> unfit = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            names[k] = labels.name(k);
            if (!names[k].equals(spelling.cleaned(names[k])) || !spelling.fits(names[k]) || !taken.add(names[k])) {
                unfit.add(k);
            }
        }
        for (int k : unfit) {
            names[k] = another(names[k]);
        }
        if (!unfit.isEmpty()) {
            warn(labels.name(unfit.get(0)), names[unfit.get(0)], unfit.size() - 1);
        }
    }

    public String get(int index) {
        return names[index];
    }

    /** A name for the objective, which shares its names with the rows. */
    public String objective(String wish) {
        String name = another(wish);
        if (!name.equals(wish)) {
            warn(wish, name, 0);
        }
        return name;
    }

    /** A new name, like the given one. */
    public String another(String wish) {
        String stem = wish.substring(0, Math.min(wish.length(), PORTABLE_LENGTH));
        String suffix = "";
        for (int n = taken.size(); ; suffix = "_" + Integer.toString(n++, Character.MAX_RADIX)) {
            // Cutting can spoil a name, by halving a surrogate pair or by leaving a space at its end.
            String name = spelling.cleaned(stem + suffix);
            while (!spelling.fits(name)) {
                stem = stem.substring(0, stem.length() - 1);
                name = spelling.cleaned(stem + suffix);
            }
            if (taken.add(name)) {
                return name;
            }
        }
    }

    private void warn(String name, String written, int more) {
        monitor.warn(spelling.format() + " cannot hold the name " + Names.quoted(name) + ", so it is written as "
                + Names.quoted(written)
                + (more == 0 ? "" : "; " + more + (more == 1 ? " more name is" : " more names are") + " changed too"));
    }
}
