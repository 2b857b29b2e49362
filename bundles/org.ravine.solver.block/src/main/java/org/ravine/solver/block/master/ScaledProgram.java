package org.ravine.solver.block.master;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.scale.Equilibration;

/** Solves a linear program in equilibrated units, to as many digits as are asked for. */
final class ScaledProgram {
    private ScaledProgram() {}

    /**
     * The simplex method's claim, in the program's own units.
     *
     * @param digits how many more than the method's usual tolerance gives
     */
    static Solution solve(Problem program, @Nullable Basis start, int digits, SimplexService simplex, Monitor monitor) {
        Equilibration units = new Equilibration(program.matrix(), monitor);
        double[] rows = units.rows().toArray();
        double[] columns = units.columns().toArray();
        Problem scaled = Problem.builder(units.scaled())
                .objective(program.sense(), times(program.cost(), columns))
                .columnBounds(over(program.columnLower(), columns), over(program.columnUpper(), columns))
                .rowBounds(times(program.rowLower(), rows), times(program.rowUpper(), rows))
                .build();
        SimplexSession session = simplex.open(scaled, Options.defaults(), new Exacting(digits, monitor));
        if (start != null) {
            session.startFrom(start);
        }
        Solution found = session.solve();
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        Solution claim = found.withPlan(times(found.plan().orElse(Values.filled(columns.length, 0)), columns));
        claim = found.duals().map(y -> times(y, rows)).map(claim::withDuals).orElse(claim);
        claim = found.farkas().map(y -> times(y, rows)).map(claim::withFarkas).orElse(claim);
        return found.ray().map(d -> times(d, columns)).map(claim::withRay).orElse(claim);
    }

    static Values times(Values values, double[] factors) {
        return Values.of(Vectors.times(values.toArray(), factors));
    }

    static Values over(Values values, double[] factors) {
        return Values.of(Vectors.over(values.toArray(), factors));
    }

    /** The simplex method adds a digit each time that its optimum is refused. */
    private static final class Exacting implements Monitor {
        private final Monitor outer;
        private int refusals;

        Exacting(int digits, Monitor outer) {
            refusals = digits;
            this.outer = outer;
        }

        @Override
        public boolean shouldStop() {
            return outer.shouldStop();
        }

        @Override
        public boolean accepts(Solution candidate) {
            return candidate.status() != Status.OPTIMAL || refusals-- <= 0;
        }
    }
}
