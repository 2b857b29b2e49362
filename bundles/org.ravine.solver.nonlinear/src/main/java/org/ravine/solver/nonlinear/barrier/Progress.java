package org.ravine.solver.nonlinear.barrier;

/** Tells when a run has stopped getting anywhere. */
final class Progress {
    /** Below this error, so many iterations that do not lower it by a tenth mean that rounding has the last word. */
    static final double CLOSE = 1e-6;

    private static final int PATIENCE = 20;

    /** Further out, it takes this many, and the objective and the violation must stand still too. */
    private static final int WINDOW = 60;

    private static final int CREEP = 30;

    private double error = Double.POSITIVE_INFINITY;
    private double objective = Double.POSITIVE_INFINITY;
    private double violation = Double.POSITIVE_INFINITY;
    private int sinceError;
    private int sinceAny;
    private double level;
    private int onLevel;

    /** Notes an iterate with its error, and says whether to give up. */
    boolean isOver(Iterate at, double newError) {
        sinceError++;
        sinceAny++;
        if (newError < 0.9 * error) {
            error = newError;
            sinceError = 0;
            sinceAny = 0;
        }
        if (!(Math.abs(at.objective - objective) <= 1e-6 * Math.max(1, Math.abs(at.objective)))) {
            objective = at.objective;
            sinceAny = 0;
        }
        if (at.violation() < 0.9 * violation) {
            violation = at.violation();
            sinceAny = 0;
        }
        return sinceAny > WINDOW || (newError <= CLOSE && Math.min(sinceError, sinceAny) > PATIENCE);
    }

    /** Notes an iterate, and says whether it ends a long row of infeasible ones whose violation has hardly moved. */
    boolean creeps(Iterate at) {
        if (Math.abs(at.violation() - level) > 0.05 * level || at.infeasibility() <= CLOSE || ++onLevel > CREEP) {
            level = at.violation();
            onLevel = 0;
        }
        return onLevel == CREEP;
    }

    /** Whether the last iterations have all left the error as it was. */
    boolean isIdle() {
        return sinceError > 1;
    }
}
