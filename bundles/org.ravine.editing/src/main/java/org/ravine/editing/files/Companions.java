package org.ravine.editing.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.editing.Editing;
import org.ravine.editing.Instance;
import org.ravine.editing.Language;
import org.ravine.editing.Workspace;
import org.ravine.editing.script.Script;

/** Finds which data files go with which model; see {@link Editing#instance}. Thread-safe. */
public final class Companions {
    private static final int MOST_REMEMBERED = 2000;

    /** A model without this has no data section, and need not be cut into sentences at each keystroke to tell. */
    private static final Pattern DATA_SECTION = Pattern.compile("data[^\\w;#/]*+[;#/]");

    /** So that a keystroke does not read the whole folder again. */
    private final Map<Path, Remembered> remembered = new ConcurrentHashMap<>();

    private record Contents(Set<String> declared, Set<String> given) {}

    /** The stamp is the text of an open file, and the time and size of a closed one. */
    private record Remembered(Object stamp, Contents contents) {}

    public Optional<Instance> instance(Path file, Workspace workspace) {
        // The text of a file that was closed is not kept.
        remembered
                .entrySet()
                .removeIf(entry -> entry.getValue().stamp() instanceof String
                        && !workspace.texts().containsKey(entry.getKey()));
        return Language.of(file).flatMap(language -> switch (language) {
            case MODEL ->
                Optional.of(new Instance(
                        file,
                        Optional.ofNullable(workspace.data().get(file))
                                .orElseGet(() -> gather(file, List.of(), workspace))));
            case DATA ->
                chosenWith(file, workspace)
                        .or(() -> modelOf(file, workspace)
                                .map(model -> new Instance(model, gather(model, List.of(file), workspace))));
            case LP, MPS -> Optional.of(new Instance(file, List.of()));
        });
    }

    /** Those in the model's folder, and those that the user has chosen. */
    public List<Path> dataFiles(Path model, Workspace workspace) {
        List<Path> folder = folder(model, workspace);
        List<Path> models =
                Stream.concat(only(Language.MODEL, folder), Stream.of(model)).toList();
        List<Path> data = only(Language.DATA, folder).toList();
        Stream<Path> found = data.stream()
                .filter(file ->
                        namesake(file, models).map(model::equals).orElseGet(() -> fit(file, model, workspace) > 0));
        return Stream.concat(found, workspace.data().getOrDefault(model, List.of()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The sets and parameters to which a file gives values. */
    public Set<String> given(Path file, Workspace workspace) {
        String open = workspace.texts().get(file);
        boolean hasNoData = open != null && Language.of(file).equals(Optional.of(Language.MODEL)) && !mayHaveData(open);
        return hasNoData ? Set.of() : contents(file, workspace).given();
    }

    /** A plain search is many times quicker than that of the pattern. */
    private static boolean mayHaveData(String model) {
        int first = model.indexOf("data");
        return first >= 0 && DATA_SECTION.matcher(model).find(first);
    }

    private static Optional<Instance> chosenWith(Path data, Workspace workspace) {
        return workspace.data().entrySet().stream()
                .filter(choice -> choice.getValue().contains(data))
                .min(Map.Entry.comparingByKey())
                .map(choice -> new Instance(choice.getKey(), choice.getValue()));
    }

    /** A file that gives nothing yet belongs to the only model there is. */
    private Optional<Path> modelOf(Path data, Workspace workspace) {
        List<Path> models = only(Language.MODEL, folder(data, workspace)).toList();
        Optional<Path> namesake = namesake(data, models);
        if (namesake.isPresent()) {
            return namesake;
        }
        Path best = null;
        long most = models.size() == 1 && given(data, workspace).isEmpty() ? -1 : 0;
        for (Path model : models) {
            long fit = fit(data, model, workspace);
            best = fit > most ? model : best;
            most = Math.max(most, fit);
        }
        return Optional.ofNullable(best);
    }

    /** How many of a file's names are declared, or 0 unless most are; one may be misspelt. */
    private long fit(Path data, Path model, Workspace workspace) {
        Set<String> declared = contents(model, workspace).declared();
        Set<String> given = given(data, workspace);
        long known = given.stream().filter(declared::contains).count();
        return 2 * known > given.size() ? known : 0;
    }

    private List<Path> gather(Path model, List<Path> first, Workspace workspace) {
        List<Path> others = dataFiles(model, workspace).stream()
                .filter(file -> !first.contains(file))
                .sorted(Comparator.<Path, Boolean>comparing(file -> !stem(file).equals(stem(model)))
                        .thenComparing(file -> namesake(file, List.of(model)).isEmpty()))
                .toList();
        if (others.isEmpty()) {
            return first;
        }
        List<Path> taken = new ArrayList<>(first);
        Set<String> given = new HashSet<>(given(model, workspace));
        first.forEach(file -> given.addAll(given(file, workspace)));
        for (Path file : others) {
            Set<String> names = given(file, workspace);
            if (Collections.disjoint(given, names)
                    && (!names.isEmpty() || stem(file).equals(stem(model)))) {
                taken.add(file);
                given.addAll(names);
            }
        }
        return taken;
    }

    /** The model with the longest name that starts the file's own, and is not followed there by a letter. */
    private static Optional<Path> namesake(Path data, List<Path> models) {
        String name = stem(data) + ".";
        return models.stream()
                .filter(model -> name.startsWith(stem(model)) && !name.equals(stem(model)))
                .filter(model -> !Character.isLetter(name.charAt(stem(model).length())))
                .max(Comparator.comparingInt(model -> stem(model).length()));
    }

    private static String stem(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    private static Stream<Path> only(Language language, List<Path> files) {
        return files.stream().filter(file -> Language.of(file).equals(Optional.of(language)));
    }

    /** The files beside one, open or not. Hidden ones are the locks and drafts of editors. */
    private static List<Path> folder(Path file, Workspace workspace) {
        Path folder = file.resolveSibling("");
        Stream<Path> closed = Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .filter(other -> !other.getName().startsWith(".") && other.isFile())
                .map(other -> folder.resolve(other.getName()));
        Stream<Path> open = workspace.texts().keySet().stream().filter(other -> folder.equals(other.getParent()));
        return Stream.concat(closed, open).distinct().sorted().toList();
    }

    private Contents contents(Path file, Workspace workspace) {
        try {
            String open = workspace.texts().get(file);
            Object stamp = open != null ? open : List.of(Files.getLastModifiedTime(file), Files.size(file));
            Remembered known = remembered.get(file);
            if (known == null || !known.stamp().equals(stamp)) {
                known = new Remembered(stamp, contents(file, open != null ? open : head(file, workspace)));
                if (remembered.size() >= MOST_REMEMBERED) {
                    remembered.clear();
                }
                remembered.put(file, known);
            }
            return known.contents();
        } catch (IOException | InputException e) {
            return new Contents(Set.of(), Set.of());
        }
    }

    private static String head(Path file, Workspace workspace) throws IOException {
        Texts texts = new Texts(workspace);
        if (texts.size(file) <= Texts.MOST_WHILE_TYPING) {
            return texts.of(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(Texts.MOST_WHILE_TYPING), UTF_8);
        }
    }

    private static Contents contents(Path file, String text) {
        Script script = new Script(file, text, Language.of(file).orElse(Language.DATA) == Language.DATA);
        return new Contents(Set.copyOf(script.declared().keySet()), script.given());
    }
}
