package org.ravine.solver.nonlinear.textbook.core;

import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Ends a run before its stopping rule does. The message tells the user why. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Solution claim;

    /** With a claim of a verdict, the message serves in case the check refuses that. */
    public Halt(Solution claim, String message) {
        super(message, null, false, false);
        this.claim = claim;
    }

    /** The method cannot go on from where it is. */
    public static Halt stuck(String reason) {
        return new Halt(Solution.of(Status.IMPRECISE), reason);
    }

    /** The objective kept improving along a direction, as far as numbers can follow it. */
    public static Halt endless(double[] direction) {
        return new Halt(
                Solution.of(Status.UNBOUNDED).withRay(Values.of(direction)),
                "the iterates run off without end; the model may be unbounded, but nothing proves it");
    }

    public Solution claim() {
        return claim;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** A number for a message. */
    public static String text(double number) {
        return String.valueOf((float) number).replaceFirst("\\.0(?=$|E)", "").replace('E', 'e');
    }
}
