package org.ravine.eclipse.core;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.editing.Language;

/** Between the paths of the editing core, and Eclipse's files and open texts. */
public final class Buffers {
    private Buffers() {}

    /** The text of every open model and data file, saved or not. */
    public static Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>();
        open().forEach((file, buffer) -> texts.put(file, buffer.getDocument().get()));
        return texts;
    }

    public static Map<Path, ITextFileBuffer> open() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        Map<Path, ITextFileBuffer> open = new HashMap<>();
        Stream.of(manager.getFileStoreFileBuffers(), manager.getFileBuffers())
                .flatMap(Stream::of)
                .forEach(buffer -> {
                    if (buffer instanceof ITextFileBuffer text && buffer.getFileStore() != null) {
                        path(buffer.getFileStore().toURI())
                                .filter(file -> Language.of(file).isPresent())
                                .ifPresent(file -> open.put(file, text));
                    }
                });
        return open;
    }

    /** Empty for what is not on the local disk. */
    public static Optional<Path> path(@Nullable URI address) {
        return address != null && "file".equals(address.getScheme())
                ? Optional.of(new File(address).toPath().toAbsolutePath().normalize())
                : Optional.empty();
    }

    public static Optional<Path> path(IResource resource) {
        return path(resource.getLocationURI());
    }

    /** Empty for a file outside the workspace. Where projects nest, it is the file of the innermost. */
    public static Optional<IFile> resource(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findFilesForLocationURI(file.toFile().toURI()))
                .filter(IFile::isAccessible)
                .min(Comparator.comparingInt(found -> found.getFullPath().segmentCount()));
    }

    /** The name under which settings keep a file: its path in the workspace, or else its URI. */
    public static String name(Path file) {
        return resource(file)
                .map(found -> found.getFullPath().toString())
                .orElseGet(() -> file.toFile().toURI().toString());
    }

    /**
     * The file of such a name.
     *
     * @throws InputException if there is none
     */
    public static Path find(String name) {
        Optional<Path> file;
        try {
            file = name.startsWith("file:")
                    ? path(URI.create(name)).filter(Files::isRegularFile)
                    : Optional.ofNullable(
                                    ResourcesPlugin.getWorkspace().getRoot().findMember(name))
                            .filter(IFile.class::isInstance)
                            .flatMap(Buffers::path);
        } catch (IllegalArgumentException notAnAddress) {
            file = Optional.empty();
        }
        return file.orElseThrow(() -> new InputException("there is no file '" + name + "'"));
    }
}
