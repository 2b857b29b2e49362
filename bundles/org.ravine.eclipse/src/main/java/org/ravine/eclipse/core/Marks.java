package org.ravine.eclipse.core;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.ravine.editing.Issue;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;

/** Shows issues as markers, or outside the workspace as annotations, and knows the remedies of each. Thread-safe. */
public final class Marks {
    /** The type of marker for what a check finds. */
    public static final String PROBLEM = Ravine.ID + ".problem";

    /** The type of marker, and of annotation, for what a solve finds. */
    public static final String CONFLICT = Ravine.ID + ".conflict";

    /** A file with more issues than this is wrong in one way many times, and so many markers would slow Eclipse. */
    private static final int MOST = 500;

    /** By marker or annotation. */
    private final Map<Object, Entry> entries = new ConcurrentHashMap<>();

    private record Entry(String type, Path file, Supplier<List<Remedy>> remedies) {}

    /** The remedies for a marker or an annotation. */
    public List<Remedy> remedies(Object mark) {
        Entry entry = entries.get(mark instanceof SimpleMarkerAnnotation shown ? shown.getMarker() : mark);
        return entry == null ? List.of() : entry.remedies().get();
    }

    void clear(String type, Path file) throws CoreException {
        replace(type, file, "", List.of(), issue -> List.of());
    }

    /** Replaces a file's marks of one type by those of the issues that are in it. */
    void replace(String type, Path file, String text, List<Issue> issues, Function<Issue, List<Remedy>> remedies)
            throws CoreException {
        List<Issue> own = issues.stream()
                .filter(issue -> issue.place().file().equals(file))
                .sorted(Comparator.comparing(Issue::severity))
                .limit(MOST)
                .toList();
        Function<Issue, Entry> entry = issue -> new Entry(type, file, () -> remedies.apply(issue));
        ITextFileBuffer buffer = Buffers.open().get(file);
        // Offsets mean nothing in a text that has changed since, but lines are still near.
        boolean isCurrent =
                own.isEmpty() || buffer == null || buffer.getDocument().get().equals(text);
        Optional<IFile> resource = Buffers.resource(file);
        if (resource.isPresent()) {
            LineIndex lines = new LineIndex(own.isEmpty() ? "" : text);
            ICoreRunnable change = progress -> {
                forget(type, file);
                resource.get().deleteMarkers(type, false, IResource.DEPTH_ZERO);
                for (Issue issue : own) {
                    entries.put(
                            resource.get().createMarker(type, attributes(issue, lines, isCurrent)), entry.apply(issue));
                }
            };
            ResourcesPlugin.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
            return;
        }
        Annotation[] old =
                forget(type, file).stream().filter(Annotation.class::isInstance).toArray(Annotation[]::new);
        if (buffer != null && buffer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> added = new HashMap<>();
            for (Issue issue : isCurrent ? own : List.<Issue>of()) {
                Annotation annotation = new Annotation(annotationType(type, issue), false, issue.message());
                Place place = issue.place();
                added.put(annotation, new Position(place.start(), place.end() - place.start()));
                entries.put(annotation, entry.apply(issue));
            }
            model.replaceAnnotations(old, added);
        }
    }

    private List<Object> forget(String type, Path file) {
        List<Object> marks = entries.entrySet().stream()
                .filter(mark -> mark.getValue().type().equals(type)
                        && mark.getValue().file().equals(file))
                .map(Map.Entry::getKey)
                .toList();
        marks.forEach(entries::remove);
        return marks;
    }

    private static Map<String, Object> attributes(Issue issue, LineIndex lines, boolean isCurrent) {
        Map<String, Object> attributes = new HashMap<>();
        // Eclipse refuses an attribute of more than 65,535 bytes.
        attributes.put(
                IMarker.MESSAGE,
                issue.message().substring(0, Math.min(4000, issue.message().length())));
        attributes.put(IMarker.LINE_NUMBER, lines.line(issue.place().start()) + 1);
        attributes.put(
                IMarker.SEVERITY,
                switch (issue.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case NOTE -> IMarker.SEVERITY_INFO;
                });
        if (isCurrent) {
            attributes.put(IMarker.CHAR_START, issue.place().start());
            attributes.put(IMarker.CHAR_END, issue.place().end());
        }
        return attributes;
    }

    private static String annotationType(String type, Issue issue) {
        return type.equals(CONFLICT)
                ? CONFLICT
                : switch (issue.severity()) {
                    case ERROR -> "org.eclipse.ui.workbench.texteditor.error";
                    case WARNING -> "org.eclipse.ui.workbench.texteditor.warning";
                    case NOTE -> "org.eclipse.ui.workbench.texteditor.info";
                };
    }
}
