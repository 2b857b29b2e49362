package org.ravine.solver.simplex;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Runs a simplex method to a claim, and keeps its tableau for the next solve. */
final class Session implements SimplexSession {
    /** The rounds of taking away shifts and mending what that breaks. */
    private static final int MAX_ROUNDS = 12;

    private final Opening opening;
    private final long iterationLimit;
    private final Monitor monitor;
    private Methods methods;
    private @Nullable Start start;
    private boolean optimal;

    /** The last optimum of this solve that the monitor found too inexact. */
    private @Nullable Solution nearest;

    /** Which method begins. */
    enum Opening {
        /** The dual one, unless a warm basis is feasible. */
        DUAL,
        PRIMAL,
        /** The primal one at a feasible basis, and else the dual one, on shifted costs and without a phase 1. */
        AS_IT_STANDS
    }

    private record Start(Values plan, Values duals) {}

    /** The methods on one tableau, each with its pricing weights. */
    private record Methods(Program program, Tableau tableau, DualSimplex dual, PrimalSimplex primal) {
        static Methods on(Program program, Monitor monitor) {
            Tableau tableau = new Tableau(program, monitor);
            return new Methods(program, tableau, new DualSimplex(tableau), new PrimalSimplex(tableau));
        }
    }

    Session(Problem problem, Opening opening, long iterationLimit, Monitor monitor) {
        this.opening = opening;
        this.iterationLimit = iterationLimit;
        this.monitor = monitor;
        methods = Methods.on(new Program(problem), monitor);
    }

    /** The program, for a change. */
    private Program changing() {
        optimal = false;
        return methods.program();
    }

    @Override
    public void setColumnBounds(int column, double lower, double upper) {
        changing().setLimits(Objects.checkIndex(column, methods.program().columns), lower, upper);
    }

    @Override
    public void setRowLimits(int row, double lower, double upper) {
        Program program = changing();
        program.setLimits(program.columns + Objects.checkIndex(row, program.rows), lower, upper);
    }

    @Override
    public void setCost(int column, double cost) {
        changing().setCost(Objects.checkIndex(column, methods.program().columns), cost);
    }

    @Override
    public void addRows(SparseMatrix rows, Values lower, Values upper) {
        Basis basis = Evidence.basis(methods.tableau());
        methods = Methods.on(changing().withRows(rows, lower, upper), monitor);
        startFrom(basis);
    }

    @Override
    public void startFrom(Basis basis) {
        changing();
        methods.tableau().load(basis);
        start = null;
    }

    @Override
    public void startNear(Values plan, Values duals) {
        if (plan.size() != changing().columns || duals.size() != methods.program().rows) {
            throw new IllegalArgumentException("there must be a value for each column, and a dual for each row");
        }
        start = new Start(plan, duals);
    }

    @Override
    public Solution solve() {
        return solve(Repricing.NONE);
    }

    Solution solve(Repricing repricing) {
        Control control = new Control(monitor, iterationLimit, repricing);
        nearest = null;
        Solution claim;
        try {
            Start near = start;
            start = null;
            if (near != null) {
                new Crossover(methods.tableau(), control).run(near.plan(), near.duals());
                control.expectEnd(methods.tableau());
            }
            claim = conclude(control);
        } catch (CancellationException e) {
            claim = control.explain(nearest != null ? nearest : Evidence.plan(methods.tableau(), Status.CANCELLED));
        }
        control.report(methods.tableau());
        optimal = claim.status() == Status.OPTIMAL;
        return claim.withIterations(control.iterations);
    }

    /**
     * Each method ends at an optimum of a slightly shifted problem. Taking the shifts away leaves a basis that suits
     * the other method, which needs few steps from there.
     */
    private Solution conclude(Control control) {
        Tableau t = methods.tableau();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            recompute(control, round == 0 ? Integer.MAX_VALUE : Tableau.FEW_UPDATES);
            while (t.worstExcess() <= control.tolerance && t.worstGain() <= control.tolerance) {
                Solution claim = Evidence.vertex(t, Status.OPTIMAL);
                if (control.accepts(claim) || !control.tighten(t)) {
                    return claim;
                }
                nearest = claim;
            }
            Solution verdict = runMethod(control, round);
            if (verdict != null) {
                return verdict;
            }
            control.calm();
        }
        recompute(control, 0);
        Solution last = Evidence.vertex(t, Status.OPTIMAL);
        return t.worstExcess() + t.worstGain() < 1e-6 && control.accepts(last)
                ? last
                : last.withStatus(Status.IMPRECISE).withMessage(Control.UNSETTLED);
    }

    private @Nullable Solution runMethod(Control control, int round) {
        Tableau t = methods.tableau();
        boolean feasible = t.worstExcess() <= control.tolerance;
        boolean isWarm = Arrays.stream(t.basic).anyMatch(v -> v < t.program.columns);
        boolean opens = round == 0 && opening != Opening.AS_IT_STANDS;
        if (opens ? opening == Opening.PRIMAL || (feasible && isWarm) : feasible) {
            return methods.primal().run(control);
        } else if (opens) {
            methods.dual().findFeasiblePrices(control);
        }
        return methods.dual().run(control);
    }

    private void recompute(Control control, int tolerableUpdates) {
        Tableau t = methods.tableau();
        t.restore();
        t.factorizeAfter(tolerableUpdates);
        t.computeValues(true);
        t.computeValues(false);
        control.repricing.atVertex(t);
        t.computePrices(true);
        t.computePrices(false);
    }

    @Override
    public Ranges ranges() {
        return new Ranging(optimum(), monitor).compute();
    }

    @Override
    public Rates rates(Values costRates, Values limitRates) {
        return Evidence.rates(optimum(), costRates, limitRates);
    }

    private Tableau optimum() {
        if (!optimal) {
            throw new IllegalStateException("this needs an optimal basis; solve first");
        }
        return methods.tableau();
    }
}
