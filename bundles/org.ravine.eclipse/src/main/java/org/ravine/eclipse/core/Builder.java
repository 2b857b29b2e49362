package org.ravine.eclipse.core;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceVisitor;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.ravine.editing.Language;

/** Has the models of a Ravine project checked whether they are open or not. */
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = Ravine.ID + ".builder";

    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, IProgressMonitor progress)
            throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<Path> files = new TreeSet<>();
        if (delta == null) {
            collect(getProject(), IResource.DEPTH_INFINITE, files);
        } else {
            Set<IContainer> folders = new HashSet<>();
            delta.accept(change -> {
                IResource changed = change.getResource();
                if (changed instanceof IFile && changed.getName().matches("(?i).*\\.(csv|xlsx)")) {
                    folders.addAll(List.of(changed.getParent(), changed.getProject()));
                } else if (changed instanceof IFile && language(changed).isPresent()) {
                    // A model and its data bear on each other, also by coming and going.
                    if (language(changed).get().isMathProg()) {
                        folders.add(changed.getParent());
                    } else {
                        collect(changed, IResource.DEPTH_ZERO, files);
                    }
                }
                return true;
            });
            for (IContainer folder : folders) {
                collect(folder, IResource.DEPTH_ONE, files);
            }
        }
        // The last request is served first. So data come first, and a model ends up marked for its usual data.
        Ravine.get()
                .checks()
                .request(files.stream()
                        .sorted(Comparator.comparing(file -> Language.of(file).orElseThrow()))
                        .toList());
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor progress) throws CoreException {
        getProject().deleteMarkers(Marks.PROBLEM, false, IResource.DEPTH_INFINITE);
    }

    private static void collect(IResource root, int depth, Set<Path> files) throws CoreException {
        if (root.exists()) {
            IResourceVisitor visitor = resource -> {
                if (resource instanceof IFile && language(resource).isPresent()) {
                    Buffers.path(resource).ifPresent(files::add);
                }
                return !resource.isDerived();
            };
            root.accept(visitor, depth, IResource.NONE);
        }
    }

    private static Optional<Language> language(IResource file) {
        return Buffers.path(file).flatMap(Language::of);
    }
}
