package org.ravine.conformance.checks;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ravine.conformance.guard.Skip;

/**
 * One check. A released one never asks for more; a new demand is a new check, at a new level.
 *
 * @param since the level of the suite that added it
 * @param body takes a flag that rises when its time is up, and throws a breach or a skip unless it passes
 */
public record Trial(String id, int since, Consumer<BooleanSupplier> body) {
    /** Stands for a whole group of checks that do not apply. */
    public static Trial skipped(String group, int since, String reason) {
        return new Trial(group + "/*", since, over -> {
            throw new Skip(reason);
        });
    }
}
