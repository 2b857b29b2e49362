package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.solver.nonlinear.barrier.PrimalDual;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Program;

/** Minimizations of other objectives over a program's own feasible set. */
final class Subproblems {
    private Subproblems() {}

    /** The same rows with no term in the objective. */
    private record RowsOf(NonlinearTerms terms) implements NonlinearTerms {
        @Override
        public SparseMatrix jacobianPattern() {
            return terms.jacobianPattern();
        }

        @Override
        public SparseMatrix hessianPattern() {
            return terms.hessianPattern();
        }

        @Override
        public Evaluator evaluator() {
            Evaluator whole = terms.evaluator();
            return new Evaluator() {
                @Override
                public double evaluate(double[] x, double[] rows) {
                    whole.evaluate(x, rows);
                    return 0;
                }

                @Override
                public void differentiate(double[] gradient, double[] jacobian) {
                    whole.differentiate(gradient, jacobian);
                    Arrays.fill(gradient, 0);
                }

                @Override
                public void hessian(double weight, double[] multipliers, double[] hessian) {
                    whole.hessian(0, multipliers, hessian);
                }
            };
        }
    }

    /** The minimization of c'x under the linear parts of the rows. */
    static Problem.Builder linear(Problem problem, double[] cost) {
        return Problem.builder(problem.matrix())
                .objective(Sense.MINIMIZE, Values.of(cost))
                .rowLabels(problem.rowLabels())
                .columnLabels(problem.columnLabels())
                .rowBounds(problem.rowLower(), problem.rowUpper())
                .columnBounds(problem.columnLower(), problem.columnUpper());
    }

    /** The minimization of c'x under the whole rows. */
    static Problem.Builder curved(Problem problem, double[] cost, double[] start) {
        return linear(problem, cost)
                .nonlinear(new RowsOf(problem.nonlinear().orElseThrow()))
                .start(Values.of(start));
    }

    /** The minimization of x'x / 2 - y'x, which is that of the distance from y. */
    static Problem.Builder nearest(Problem problem, double[] y, double[] start) {
        SparseMatrix.Builder identity = SparseMatrix.builder();
        IntStream.range(0, y.length).forEach(j -> identity.add(j, j, 1));
        return curved(problem, Points.times(-1, y), start).hessian(identity.build(y.length, y.length));
    }

    /** The point at which the primal-dual method ends, if it has found an optimum. */
    static Optional<double[]> solve(Program program, Problem.Builder subproblem) {
        Solution answer = PrimalDual.prepare(
                        subproblem.build(), Options.defaults().withThreads(1))
                .solve(program.quietMonitor());
        program.poll();
        return answer.plan()
                .filter(plan -> answer.status() == Status.LOCALLY_OPTIMAL || answer.status() == Status.OPTIMAL)
                .map(plan -> program.box().clamp(plan.toArray()));
    }
}
