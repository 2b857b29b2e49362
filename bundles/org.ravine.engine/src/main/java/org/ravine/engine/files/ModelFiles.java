package org.ravine.engine.files;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.ravine.api.Document;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.engine.io.AtomicFile;
import org.ravine.engine.io.FileEndings;
import org.ravine.engine.io.FileFaults;
import org.ravine.engine.io.FileSource;
import org.ravine.engine.registry.Installed;
import org.ravine.engine.registry.Whiteboard;
import org.ravine.engine.scenario.Sampling;

/** Reads and writes models, in the format that a file's name says. */
public final class ModelFiles {
    private static final int BUFFER = 1 << 16;

    private final Whiteboard<ModelFormat> formats;

    public ModelFiles(Whiteboard<ModelFormat> formats) {
        this.formats = formats;
    }

    /** See {@link Optimizer#open}. */
    public Document open(Path model, List<Path> data, Options options, Monitor monitor) {
        requireFile(model);
        data.forEach(ModelFiles::requireFile);
        FileSource source = new FileSource(model);
        return open(source, data.stream().map(source::other).toList(), options, monitor);
    }

    /** The same for files that the caller holds. */
    public Document open(ModelFormat.Source model, List<ModelFormat.Source> data, Options options, Monitor monitor) {
        String name = model.name();
        if (find(name).isEmpty()
                && data.stream().anyMatch(file -> find(file.name()).isPresent())) {
            throw FileFaults.of(name, "this is not a model; name the model first, and its data after it");
        }
        try {
            return formatOf(name).open(model, data, options, monitor);
        } catch (ZipException | EOFException e) {
            throw FileFaults.of(name, "the gzip data is damaged or cut short");
        } catch (IOException e) {
            throw FileFaults.of(name, "cannot be read", e);
        } catch (OutOfMemoryError e) {
            throw FileFaults.of(name, "the model does not fit in the Java heap; raise it with -Xmx");
        }
    }

    /** See {@link Optimizer#save}. */
    public void save(Document document, Path file, Options options, Monitor monitor) {
        AtomicFile.write(file, content(document, file.toString(), options, monitor));
    }

    /** The same for a file that the caller holds. */
    public void save(Document document, ModelFormat.Source file, Options options, Monitor monitor) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content(document, file.name(), options, monitor).writeTo(bytes);
        } catch (IOException e) {
            throw FileFaults.of(file.name(), "cannot be written", e);
        }
        file.write(bytes.toByteArray(), false);
    }

    private AtomicFile.Content content(Document given, String file, Options options, Monitor monitor) {
        ModelFormat format = formatOf(file);
        Document document = given.hasScenarios() ? writtenOut(given.problem(), file, options) : given;
        return out -> {
            if (FileEndings.isGzipped(file)) {
                try (OutputStream packed = new GZIPOutputStream(out, BUFFER)) {
                    format.save(document, packed, options, monitor);
                }
            } else {
                format.save(document, out, options, monitor);
            }
        };
    }

    private static Document writtenOut(Problem problem, String file, Options options) {
        try {
            Problem expanded = Sampling.apply(problem, options).expanded();
            return () -> expanded;
        } catch (OutOfMemoryError e) {
            throw FileFaults.of(
                    file, "the scenarios do not fit in the Java heap; raise it with -Xmx, or use --set scenarios=N");
        }
    }

    private static void requireFile(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw FileFaults.of(file, Files.exists(file) ? "this is a folder, not a model" : "there is no such file");
        }
    }

    private Stream<Installed<ModelFormat>> installed() {
        return formats.serving().values().stream();
    }

    private Optional<ModelFormat> find(String file) {
        return installed()
                .filter(format -> FileEndings.match(file, format.declared().extensions()))
                .map(Installed::service)
                .findFirst();
    }

    private ModelFormat formatOf(String file) {
        return find(file)
                .orElseThrow(() -> FileFaults.of(
                        file,
                        installed()
                                .flatMap(format -> format.declared().extensions().stream())
                                .collect(Collectors.joining(
                                        ", .",
                                        "the name does not end in a known format (.",
                                        ", with or without .gz)"))));
    }
}
