package org.ravine.solver.simplex;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/** The monitor of a linear program that stands in for a ratio. It puts claims and iterates in the ratio's terms. */
final class Interpreter implements Monitor {
    /** The iterations of the solves that have ended. */
    long earlier;

    private final Monitor next;
    private final Predicate<Solution> judge;
    private final Function<Values, Optional<Values>> plans;

    Interpreter(Monitor next, Predicate<Solution> judge, Function<Values, Optional<Values>> plans) {
        this.next = next;
        this.judge = judge;
        this.plans = plans;
    }

    @Override
    public boolean shouldStop() {
        return next.shouldStop();
    }

    @Override
    public boolean accepts(Solution candidate) {
        return judge.test(candidate);
    }

    @Override
    public void iterate(Values plan) {
        plans.apply(plan).ifPresent(next::iterate);
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        next.progress(earlier + iteration, objective, infeasibility, gap);
    }

    @Override
    public boolean wantsIterates() {
        return next.wantsIterates();
    }

    @Override
    public void worksheet(Worksheet table) {
        next.worksheet(table);
    }
}
