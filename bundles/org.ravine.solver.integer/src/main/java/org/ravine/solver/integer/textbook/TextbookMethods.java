package org.ravine.solver.integer.textbook;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ravine.api.Feature;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.solver.integer.model.Allowance;

/** The book's methods, as the solver offers them. The engine never chooses one by itself. */
public final class TextbookMethods {
    public static final List<SolverMethod> METHODS = List.of(
            method("branch-and-bound", "the textbook's branch and bound, with its rules for nodes and variables"),
            method("gomory", "Gomory's cutting planes in exact arithmetic, for pure integer models")
                    .needingStructure(),
            method("balas", "Balas's additive method, for 0-1 models").needingStructure(),
            method("dynamic-programming", "Bellman's recursion, for knapsack and allocation models")
                    .needingStructure());

    public static final List<Option<?>> OPTIONS = List.of(ActiveNodes.RULE, VariableRule.RULE, VariableRule.PRIORITIES);

    private TextbookMethods() {}

    private static SolverMethod method(String id, String description) {
        return new SolverMethod(id, description, Set.of(Feature.INTEGER), 0);
    }

    /** See {@link SolverService#prepare}. The problem of branch and bound must have an integer variable. */
    public static SolverService.Prepared prepare(
            Problem problem, Options options, SimplexService simplex, Allowance allowance) {
        Consumer<Search> method = switch (options.method().orElseThrow()) {
            case "branch-and-bound" -> {
                VariableRule variables = new VariableRule(problem, options);
                yield search -> new BranchAndBound(simplex, options, variables, search).run();
            }
            case "gomory" -> {
                PureModel model = new PureModel(problem);
                yield search -> Gomory.solve(model, search);
            }
            case "balas" -> {
                PureModel model = new PureModel(problem);
                ZeroOneForm.require(model);
                yield search -> Balas.solve(model, search);
            }
            case "dynamic-programming" -> DynamicProgramming.of(new PureModel(problem));
            default -> throw new IllegalArgumentException("there is no method " + options.method());
        };
        return monitor -> new Search(problem, allowance, monitor).run(method);
    }
}
