package org.ravine.eclipse.setup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.osgi.framework.Bundle;
import org.ravine.eclipse.core.Ravine;
import org.ravine.editing.Language;

/**
 * A model to start a project with.
 *
 * @param files the model first, as entries of the bundle below /examples
 */
record Example(String name, String text, List<String> files) {
    /** The text of a new, otherwise empty model. */
    static final String TEMPLATE = "template.mod";

    /** Every model that the build has copied in, with the data named after it and the tables that it mentions. */
    static List<Example> all() {
        Bundle bundle = Ravine.get().getBundle();
        List<String> entries = Collections.list(bundle.findEntries("examples", "*.*", true)).stream()
                .map(entry -> entry.getPath().substring("/examples/".length()))
                .sorted()
                .toList();
        List<Example> examples = new ArrayList<>();
        for (String model : entries) {
            if (Language.of(Path.of(model))
                    .filter(kind -> kind != Language.DATA)
                    .isPresent()) {
                String name = model.substring(0, model.lastIndexOf('.'));
                String text = new String(read("examples/" + model), StandardCharsets.UTF_8);
                Stream<String> others = entries.stream()
                        .filter(file -> file.matches(Pattern.quote(name) + "(-.*)?\\.dat")
                                || (file.contains("/") && text.contains(file)));
                examples.add(new Example(
                        name, text, Stream.concat(Stream.of(model), others).toList()));
            }
        }
        return examples;
    }

    static byte[] read(String entry) {
        try (InputStream in = Ravine.get().getBundle().getEntry(entry).openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies the files into a project, and leaves any that are there already. Returns the model. */
    IFile copyTo(IProject project) throws CoreException {
        for (String entry : files) {
            IFile file = project.getFile(entry);
            if (file.getParent() instanceof IFolder folder && !folder.exists()) {
                folder.create(true, true, null);
            }
            if (!file.exists()) {
                file.create(new ByteArrayInputStream(read("examples/" + entry)), false, null);
            }
        }
        return project.getFile(files.get(0));
    }
}
