package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Halfspace;
import org.ravine.solver.nonlinear.textbook.algebra.Nearest;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Program;

/**
 * A point strictly inside the inequalities. Linear equalities have no inside, and neither have inequalities that only
 * hold as equalities, such as x ≤ y and y ≤ x. Those are <em>tight</em>, and the point lies on them.
 */
public final class Interior {
    private static final double FIRST_DEPTH = 0.1;
    private static final double LEAST_DEPTH = 1e-10;

    private final Program program;
    private final FeasibleSet set;
    private final Set<Constraint> tight = new HashSet<>();
    private final double[] point;

    public Interior(Program program, Course course) {
        this.program = program;
        set = new FeasibleSet(program);
        double[] start = program.region().start();
        for (int k = 0; k < set.faces().size(); k++) {
            Halfspace face = set.faces().get(k);
            if (face.isEquality() || face.normal().entries() == 0) {
                tight.add(set.linear().get(k));
            }
        }
        if (isInside(start)) {
            point = start;
        } else {
            double[] flat = insideFaces(start);
            point = isInside(flat) ? flat : insideCurves(flat);
            if (program.problem().start().isPresent()) {
                course.warn("the start is not strictly feasible, so the method sets out from a point near it that is");
            }
        }
    }

    public double[] point() {
        return point;
    }

    public boolean isTight(Constraint c) {
        return tight.contains(c);
    }

    private boolean isInside(double[] x) {
        Program.Point at = program.at(x);
        return at.isFeasible()
                && program.region().constraints().stream()
                        .allMatch(c -> isTight(c) || at.value(c) < -1e-3 * LEAST_DEPTH * Math.abs(c.bound()));
    }

    /** Projects on the narrowed faces. If they leave no point, the proof of that tells how much room there is. */
    private double[] insideFaces(double[] start) {
        double depth = FIRST_DEPTH;
        while (true) {
            List<Halfspace> narrowed = new ArrayList<>(set.faces());
            for (int k = 0; k < narrowed.size(); k++) {
                narrowed.set(k, narrowed.get(k).narrowed(isTight(set.linear().get(k)) ? 0 : depth));
            }
            Nearest nearest = new Nearest(start, narrowed, program::poll);
            if (nearest.exists()) {
                return nearest.point();
            }
            depth = shallower(nearest.multipliers(), depth);
        }
    }

    /** With Σ u a = 0, the slacks of any point add up to Σ u b. If that is 0, each of them is. */
    private double shallower(double[] u, double depth) {
        double room = 0;
        double size = 0;
        double weight = 0;
        List<Constraint> open = new ArrayList<>();
        double largest = Vectors.largest(u);
        for (int k = 0; k < u.length; k++) {
            Halfspace face = set.faces().get(k);
            room += u[k] * face.limit();
            size += Math.abs(u[k] * face.limit());
            if (u[k] > LEAST_DEPTH * largest && !isTight(set.linear().get(k))) {
                weight += u[k] * face.normal().norm();
                open.add(set.linear().get(k));
            }
        }
        double noise = LEAST_DEPTH * Math.max(size, weight);
        if (open.isEmpty() || room < -noise) {
            throw set.refutation(u);
        } else if (room <= noise) {
            tight.addAll(open);
            return depth;
        }
        return Math.min(depth, room / weight) / 2;
    }

    /** Projects on the set with its limits moved in, by less and less. */
    private double[] insideCurves(double[] start) {
        for (double depth = FIRST_DEPTH; depth > 1e-7 && !program.region().isPolyhedron(); depth /= 30) {
            Optional<double[]> found =
                    Subproblems.solve(program, narrowed(start, depth)).filter(this::isInside);
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw Halt.stuck("no point was found strictly inside the constraints, which does not prove that there is none;"
                + " give such a start, or use penalty or primal-dual");
    }

    private Problem.Builder narrowed(double[] start, double depth) {
        Problem problem = program.problem();
        double[][] rows = {problem.rowLower().toArray(), problem.rowUpper().toArray()};
        double[][] columns = {
            problem.columnLower().toArray(), problem.columnUpper().toArray()
        };
        for (Constraint c : program.region().constraints()) {
            double[][] limits = c.isRow() ? rows : columns;
            double width = limits[1][c.index()] - limits[0][c.index()];
            limits[c.sign() > 0 ? 1 : 0][c.index()] -= isTight(c) ? 0 : c.sign() * depth * Math.min(1, width);
        }
        return Subproblems.nearest(problem, start, start)
                .rowBounds(Values.of(rows[0]), Values.of(rows[1]))
                .columnBounds(Values.of(columns[0]), Values.of(columns[1]));
    }
}
