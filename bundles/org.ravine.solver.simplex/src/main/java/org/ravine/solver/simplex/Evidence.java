package org.ravine.solver.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ravine.api.Basis;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/** Reads claims off a tableau, in the user's units and refined to the last digits that the basis allows. */
final class Evidence {
    private Evidence() {}

    /** The plan, the duals and the basis as they stand. */
    static Solution vertex(Tableau t, Status status) {
        Program program = t.program;
        double[] duals = new double[program.rows];
        Arrays.setAll(duals, i -> t.state[program.columns + i] == Tableau.BASIC ? 0 : program.costUnit * t.y[i]);
        return plan(t, status).withDuals(Values.of(duals));
    }

    static Solution plan(Tableau t, Status status) {
        double[] plan = Arrays.copyOf(t.x, t.program.firstArtificial);
        Vectors.scale(plan, t.program.valueUnit);
        return Solution.of(status).withPlan(Values.of(plan)).withBasis(basis(t));
    }

    static Basis basis(Tableau t) {
        Basis.State[] states = new Basis.State[t.state.length];
        Arrays.setAll(states, v -> switch (t.state[v]) {
            case Tableau.BASIC -> Basis.State.BASIC;
            case Tableau.LOOSE -> Basis.State.FREE;
            case Tableau.AT_UPPER -> Basis.State.AT_UPPER;
            default -> Basis.State.AT_LOWER;
        });
        List<Basis.State> all = Arrays.asList(states);
        return new Basis(all.subList(0, t.program.firstArtificial), all.subList(t.program.columns, states.length));
    }

    /**
     * The certificate that a sum of violations can fall no further: the duals for the cost 1 on each basic variable
     * above its bounds, and -1 on each below.
     */
    static Solution refutation(Tableau t, double[] violationCosts) {
        double[] y = new double[t.program.rows];
        t.correctDuals(violationCosts, y);
        t.correctDuals(violationCosts, y);
        for (int v : t.basic) {
            if (v >= t.program.columns) {
                y[v - t.program.columns] = -violationCosts[v];
            }
        }
        return Solution.of(Status.INFEASIBLE).withFarkas(Values.of(y)).withBasis(basis(t));
    }

    /** The plan, with the edge along which a nonbasic variable moves in a direction. */
    static Solution ray(Tableau t, int entering, int direction) {
        return plan(t, Status.UNBOUNDED).withRay(response(t, v -> v == entering ? direction : 0));
    }

    /** How the plan changes when each nonbasic variable moves by a given amount. */
    private static Values response(Tableau t, IntToDoubleFunction move) {
        double[] values = t.x.clone();
        Arrays.setAll(t.x, move);
        t.computeValues(true);
        t.computeValues(false);
        Values change = Values.of(Arrays.copyOf(t.x, t.program.firstArtificial));
        System.arraycopy(values, 0, t.x, 0, values.length);
        return change;
    }

    /** The derivatives of the plan and the duals. Only the limits at which logicals stand move the plan. */
    static SimplexSession.Rates rates(Tableau t, Values costRates, Values limitRates) {
        int columns = t.program.columns;
        Values plan = response(t, v -> v < columns || t.state[v] == Tableau.LOOSE ? 0 : limitRates.get(v - columns));
        double[] costs = costRates.extended(t.program.variables, 0).toArray();
        double[] y = new double[t.program.rows];
        t.correctDuals(costs, y);
        t.correctDuals(costs, y);
        Arrays.setAll(y, i -> t.state[columns + i] == Tableau.BASIC ? 0 : y[i]);
        return new SimplexSession.Rates(plan, Values.of(y));
    }
}
