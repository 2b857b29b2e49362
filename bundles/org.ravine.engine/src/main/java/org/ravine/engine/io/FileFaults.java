package org.ravine.engine.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;

/** Errors about a whole file, in the user's words. */
public final class FileFaults {
    private FileFaults() {}

    public static InputException of(Path file, String cause) {
        return of(file.toString(), cause);
    }

    public static InputException of(String file, String cause) {
        return new InputException(new SourcePosition(file, 0, 0), cause);
    }

    /** What could not be done to a file, and the system's reason. */
    public static InputException of(Path file, String what, IOException e) {
        return of(file.toString(), what, e);
    }

    public static InputException of(String file, String what, IOException e) {
        return of(file, what + ": " + cause(e));
    }

    private static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }
}
