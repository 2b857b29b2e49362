package org.ravine.formats.mps;

import java.io.IOException;
import java.util.Set;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;

/** What an MPS file says: its problem, and the terms in which an SMPS file changes that problem. */
public record MpsModel(Problem problem, WrittenRows rows, SetNames rightHandSides, SetNames ranges) {
    /** The named sets of a RHS or RANGES section. */
    public record SetNames(Set<String> used, Set<String> ignored) {}

    /** Reads a file, as the options {@code mps.*} say. */
    public static MpsModel read(ModelFormat.Source file, Options options, Monitor monitor) throws IOException {
        return Layouts.read(file, options, monitor, fields -> new MpsReader(fields, options).read());
    }
}
