package org.ravine.solver.integer;

import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.linalg.relaxation.RelaxationService;
import org.ravine.solver.integer.search.BranchAndCut;
import org.ravine.solver.integer.textbook.TextbookMethods;

/** The methods for linear models with integer variables, as a service. Their relaxations come from another service. */
@Component(service = SolverService.class)
public final class IntegerSolver implements SolverService {
    private static final SolverMethod BRANCH_AND_CUT = new SolverMethod(
            "branch-and-cut",
            "presolve, cutting planes, heuristics and a best-bound search",
            Set.of(Feature.INTEGER),
            15);

    private final RelaxationService simplex;

    /** For plain Java. */
    public IntegerSolver() {
        this(ServiceLoader.load(RelaxationService.class, IntegerSolver.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("org.ravine.solver.simplex is not on the class path")));
    }

    @Activate
    public IntegerSolver(@Reference RelaxationService simplex) {
        this.simplex = simplex;
    }

    @Override
    public String id() {
        return "integer";
    }

    @Override
    public List<SolverMethod> methods() {
        return Stream.concat(Stream.of(BRANCH_AND_CUT), TextbookMethods.METHODS.stream())
                .toList();
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(BranchAndCut.OPTIONS.stream(), TextbookMethods.OPTIONS.stream())
                .toList();
    }

    @Override
    public Prepared prepare(Problem problem, Options options) {
        SolverMethod method = methods().stream()
                .filter(offered -> offered.id().equals(options.method().orElse(BRANCH_AND_CUT.id())))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no such method"));
        if (problem.features().isEmpty() && !method.needsStructure()) {
            // With no integer variable the root is the whole search, and its duals are the proof.
            return monitor -> simplex.open(problem, options, monitor).solve();
        } else if (method.equals(BRANCH_AND_CUT)) {
            return monitor -> new BranchAndCut(problem, options, simplex, monitor).solve();
        }
        return TextbookMethods.prepare(problem, options, simplex, BranchAndCut.allowance(options));
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return prepare(problem, options).solve(monitor);
    }
}
