package org.ravine.solver.integer.textbook;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.Values;
import org.ravine.solver.integer.model.Stops;
import org.ravine.solver.integer.textbook.ActiveNodes.Branch;
import org.ravine.solver.integer.textbook.ActiveNodes.Node;

/**
 * Branch and bound as the book has it. An active node is split in two, and both parts are solved at once. A node is
 * closed if it is empty, if its plan is whole, or if its bound is no better than the incumbent.
 */
final class BranchAndBound {
    /** A trace shows so many variables of a node: all, or else the first fractional ones. */
    private static final int SHOWN = 6;

    private final Problem problem;
    private final Function<Problem, NodeProgram> programs;
    private final VariableRule variables;
    private final Search search;
    private final Completion completion;
    private final double[] lower;
    private final double[] upper;
    private NodeProgram program;
    private ActiveNodes active;

    /** The least bound of a node that was closed, but not empty. */
    private double closed = POSITIVE_INFINITY;

    /** The node whose basis the session has. */
    private long lastSolved;

    BranchAndBound(SimplexService simplex, Options options, VariableRule variables, Search search) {
        this.variables = variables;
        this.search = search;
        problem = search.problem;
        programs = linear -> new NodeProgram(linear, simplex, options, search);
        completion = new Completion(problem, programs, search);
        lower = problem.columnLower().toArray();
        upper = problem.columnUpper().toArray();
        program = programs.apply(problem);
        active = new ActiveNodes(problem, options.get(ActiveNodes.RULE).equals("last-solved"));
    }

    void run() {
        search.countNode();
        NodeProgram.Outcome root = program.solve();
        if (root.ray().isPresent()) {
            // Any whole plan now settles the model.
            search.foundRay(root.ray().get());
            program = programs.apply(problem.toBuilder()
                    .objective(problem.sense(), Values.filled(lower.length, 0))
                    .build());
            active = new ActiveNodes(problem, false);
            root = program.solve();
        }
        examine(null, NEGATIVE_INFINITY, root, POSITIVE_INFINITY);
        while (!active.isEmpty()) {
            Stops.poll(search.monitor);
            Node node = active.take();
            if (node.bound() >= cutoff()) {
                closed = Math.min(closed, node.bound());
                search.raiseBound(Math.min(closed, active.leastBound()));
                show(node.number(), node.branch(), node.bound(), null, () -> "closed by its bound");
            } else {
                solvePart(node, new Branch(node.branch(), node.column(), false, node.floor()));
                solvePart(node, new Branch(node.branch(), node.column(), true, node.floor() + 1));
            }
        }
    }

    private double cutoff() {
        return search.hasRay() && search.hasPlan() ? NEGATIVE_INFINITY : search.cutoff();
    }

    private void solvePart(Node parent, Branch branch) {
        search.countNode();
        Arrays.setAll(lower, problem.columnLower()::get);
        Arrays.setAll(upper, problem.columnUpper()::get);
        for (Branch b = branch; b != null; b = b.before()) {
            narrow(b);
        }
        NodeProgram.Outcome outcome;
        if (lower[branch.column()] > upper[branch.column()]) {
            outcome = new NodeProgram.Outcome(POSITIVE_INFINITY, Values.of(), Optional.empty(), Optional.empty());
        } else {
            program.setBounds(lower, upper);
            if (lastSolved != parent.number()) {
                program.startFrom(active.unpack(parent.basis()));
            }
            lastSolved = search.nodes - 1;
            outcome = program.solve();
        }
        examine(branch, parent.bound(), outcome, branch.isUp() ? POSITIVE_INFINITY : parent.bound());
    }

    /** A bound of the model that misses the branch's whole number only by noise gives way to it. */
    private void narrow(Branch branch) {
        int j = branch.column();
        if (branch.isUp()) {
            lower[j] = Math.max(lower[j], branch.limit());
            upper[j] = PureModel.snapped(upper[j]) >= branch.limit() ? Math.max(upper[j], branch.limit()) : upper[j];
        } else {
            upper[j] = Math.min(upper[j], branch.limit());
            lower[j] = PureModel.snapped(lower[j]) <= branch.limit() ? Math.min(lower[j], branch.limit()) : lower[j];
        }
    }

    /** Closes a node that has just been solved, or makes it active. Its sibling, if yet to come, has a bound too. */
    private void examine(@Nullable Branch branch, double inherited, NodeProgram.Outcome outcome, double sibling) {
        long number = search.nodes - 1;
        Values plan = outcome.plan();
        double bound = Math.max(inherited, outcome.bound());
        boolean isCutOff = bound >= cutoff();
        int column = isCutOff ? VariableRule.NONE : variables.fractional(plan);
        if (!isCutOff && column == VariableRule.NONE) {
            double[] whole = completion.rounded(plan);
            double exact = completion.offer(whole) && bound >= cutoff() ? bound : completion.complete(whole);
            if (bound < cutoff()) {
                column = variables.leastWhole(plan, lower, upper);
                bound = column == VariableRule.NONE ? Math.max(bound, exact) : bound;
            }
        }
        if (column == VariableRule.NONE) {
            closed = Math.min(closed, bound);
        } else {
            BitSet basis = outcome.basis().map(ActiveNodes::pack).orElseGet(BitSet::new);
            search.requireRoom(active.bytes(), "the active nodes");
            active.add(new Node(number, branch, bound, column, floor(column, plan.get(column)), basis));
        }
        search.raiseBound(Math.min(sibling, Math.min(closed, active.leastBound())));
        if (bound == POSITIVE_INFINITY) {
            show(number, branch, bound, null, () -> "empty");
        } else if (column == VariableRule.NONE) {
            show(number, branch, bound, plan, () -> isCutOff ? "closed by its bound" : "a whole plan");
        } else {
            int chosen = column;
            show(number, branch, bound, plan, () -> "active, to be split on " + name(chosen));
        }
    }

    /** Both parts must be smaller than the node, even where the value is whole. */
    private double floor(int column, double value) {
        double floor = Math.floor(value) == upper[column] ? value - 1 : Math.floor(value);
        if (Math.abs(floor) >= 0x1p53) {
            throw new Search.LimitReached("the variable '" + name(column) + "' is too large to be split");
        }
        return floor;
    }

    private String name(int column) {
        return problem.columnLabels().name(column);
    }

    /** A node is shown with its plan when it is solved, and again without if a later plan closes it. */
    private void show(
            long number, @Nullable Branch branch, double bound, @Nullable Values plan, Supplier<String> fate) {
        search.report();
        if (!search.monitor.wantsIterates()) {
            return;
        } else if (plan != null) {
            search.monitor.iterate(plan);
        }
        int[] shown = plan == null
                ? new int[0]
                : IntStream.range(0, plan.size())
                        .filter(j -> plan.size() <= SHOWN || variables.isFractional(j, plan))
                        .limit(SHOWN)
                        .toArray();
        double value = Double.isFinite(bound) && !search.hasRay() ? search.sign * bound : Double.NaN;
        Deque<String> path = new ArrayDeque<>();
        for (Branch b = branch; b != null; b = b.before()) {
            path.addFirst(name(b.column()) + (b.isUp() ? " >= " : " <= ") + Sheet.text(b.limit()));
        }
        Sheet sheet =
                new Sheet(Stream.concat(Stream.of("bound"), IntStream.of(shown).mapToObj(this::name)));
        sheet.add("node " + number, j -> j == 0 || plan == null ? value : plan.get(shown[j - 1]));
        search.monitor.worksheet(sheet.titled((path.isEmpty() ? "root" : String.join(", ", path)) + ": " + fate.get()));
    }
}
