package org.ravine.path;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.newton.Means;
import org.ravine.linalg.newton.Technique;

/** The frame of every solve that stands on Newton systems. */
public final class Runs {
    public static final Option<String> LINEAR = Option.choice(
            "linear",
            Stream.of(Technique.values())
                    .map(technique -> technique.name().toLowerCase(Locale.ROOT))
                    .toList(),
            "how Newton's equations are solved");

    private Runs() {}

    /** The technique that the user chose. */
    public static Technique technique(Options options) {
        return Technique.valueOf(options.get(LINEAR).toUpperCase(Locale.ROOT));
    }

    /** Runs a method with its threads, on the given kernel or else the portable one. */
    public static Solution run(
            Technique technique,
            @Nullable DenseKernel kernel,
            Options options,
            Monitor monitor,
            Function<Means, Solution> method) {
        try (Team team = new Team(options.threads())) {
            return method.apply(new Means(technique, kernel == null ? new PortableKernel() : kernel, team, monitor));
        } catch (CancellationException beforeTheFirstPoint) {
            return Solution.of(Status.CANCELLED);
        }
    }
}
