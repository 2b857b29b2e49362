package org.ravine.server.jobs;

import java.util.ArrayDeque;
import java.util.Deque;
import org.ravine.api.InputException;

/** The names of a job's files. They are keys in the store, and never reach a file system. */
public final class FileNames {
    private static final int MAX_LENGTH = 255;

    private FileNames() {}

    /**
     * A relative name in its plain form, with slashes and no dots as folders.
     *
     * @throws InputException if it would lead out of the job's folder, or is no name
     */
    public static String plain(String name) {
        return resolve("", name);
    }

    /** The plain name of the file that another names. */
    static String resolve(String from, String name) {
        if (name.length() > MAX_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    "the name of a file has at most " + MAX_LENGTH + " characters, and no control codes");
        }
        String slashed = name.replace('\\', '/');
        boolean escapes = slashed.startsWith("/") || slashed.matches("[A-Za-z]:/.*");
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (from.substring(0, from.lastIndexOf('/') + 1) + slashed).split("/", -1)) {
            if (step.equals("..")) {
                escapes |= steps.pollLast() == null;
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        if (escapes) {
            throw new InputException("'" + name + "' is outside this job, which reaches only its own files");
        } else if (steps.isEmpty()) {
            throw new InputException("'" + name + "' is not the name of a file");
        }
        return String.join("/", steps);
    }

    /** A name without its folders. */
    public static String last(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }
}
