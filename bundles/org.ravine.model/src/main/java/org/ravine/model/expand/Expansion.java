package org.ravine.model.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Limit;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.model.Check;
import org.ravine.model.Constraint;
import org.ravine.model.DataBlock;
import org.ravine.model.Model;
import org.ravine.model.Node;
import org.ravine.model.Objective;
import org.ravine.model.Statement;
import org.ravine.model.TableInput;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.Errors;
import org.ravine.model.analysis.Finding;
import org.ravine.model.impl.LetImpl;
import org.ravine.model.impl.LoopImpl;
import org.ravine.model.impl.SolveImpl;
import org.ravine.model.values.Meter;

/**
 * A model expanded with its data. Making one runs the statements above the solve; it must happen on a
 * {@link DeepStack}, as must every later call. Not thread-safe.
 *
 * <p>Data blocks are read first, and then the statements run in order, with one exception. Constraints, objectives and
 * checks wait for the last {@code let} or input table, so that they see the final data. The commands of the data
 * sections run at that point too.
 */
public final class Expansion {
    private final Context context;
    private final Outputs outputs;
    private final List<Step> belowSolve = new ArrayList<>();
    private final List<Entity> aboveSolve = new ArrayList<>();
    private @Nullable Problem problem;
    private int[] columnOf = new int[0];
    private boolean isStopped;

    private record Step(Statement statement, Runnable action) {}

    /**
     * Expands a model whose analysis has no errors.
     *
     * @param source the model's own file, beside which its tables lie
     * @throws InputException if an option does not fit the model
     */
    public Expansion(Analysis analysis, ModelFormat.@Nullable Source source, Options options, Monitor monitor) {
        context = new Context(analysis, options, monitor);
        outputs = new Outputs(context, source);
        Model model = analysis.model();
        List<Step> steps = new ArrayList<>();
        List<Step> data = new ArrayList<>();
        guard(model, () -> compile(new Commands(context, outputs, options), steps, data));

        int ready = steps.size();
        while (ready > 0 && !givesData(steps.get(ready - 1).statement())) {
            ready--;
        }
        List<Step> early = steps.subList(0, ready);
        run(data, DataBlock.class::isInstance);
        isStopped |= hasErrors();
        run(early, statement -> statement instanceof TableInput || !(waits(statement) || hasErrors()));
        isStopped |= hasErrors();
        run(data, statement -> !(statement instanceof DataBlock));
        isStopped |= hasErrors();
        run(early, Expansion::waits);
        run(steps.subList(ready, steps.size()), statement -> true);
        if (!hasErrors()) {
            guard(firstObjective(model), () -> assemble(options));
        }
    }

    private void compile(Commands commands, List<Step> steps, List<Step> data) {
        Model model = context.analysis.model();
        boolean isSolved = false;
        for (Statement statement : model.getStatements()) {
            (isSolved ? belowSolve : steps).add(new Step(statement, commands.of(statement, isSolved)));
            if (statement instanceof SolveImpl) {
                isSolved = true;
                aboveSolve.addAll(context.entities(Entity.class));
            }
        }
        if (!isSolved) {
            aboveSolve.addAll(context.entities(Entity.class));
        }
        model.getData().forEach(statement -> data.add(new Step(statement, commands.of(statement, false))));
    }

    private static Node firstObjective(Model model) {
        return model.getStatements().stream()
                .filter(Objective.class::isInstance)
                .map(Node.class::cast)
                .findFirst()
                .orElse(model);
    }

    private static boolean givesData(Statement statement) {
        return statement instanceof TableInput
                || statement instanceof LetImpl
                || (statement instanceof LoopImpl loop
                        && loop.getBody().stream().anyMatch(Expansion::givesData));
    }

    private static boolean waits(Statement statement) {
        return statement instanceof Constraint || statement instanceof Objective || statement instanceof Check;
    }

    private void assemble(Options options) {
        Goals goals = new Goals(context, options);
        Assembly assembly = new Assembly(context);
        columnOf = assembly.columnOf;
        problem = assembly.build(goals);
    }

    private void run(List<Step> steps, Predicate<Statement> isDue) {
        steps.forEach(step -> {
            if (!isStopped && !context.errors.isFull() && isDue.test(step.statement())) {
                guard(step.statement(), step.action());
            }
        });
    }

    private void guard(Node place, Runnable action) {
        try {
            action.run();
        } catch (Fault fault) {
            context.errors.add(fault.finding());
        } catch (InputException e) {
            if (e.diagnostics().isEmpty() && (place instanceof Objective || place instanceof Model)) {
                throw e;
            } else if (e.diagnostics().isEmpty()) {
                context.errors.add(place, String.valueOf(e.getMessage()));
            }
            e.diagnostics().forEach(diagnostic -> context.errors.add(new Finding(place, diagnostic)));
        } catch (ArithmeticException e) {
            context.errors.add(place, "a coefficient overflows when this is multiplied out");
        } catch (Meter.Exceeded e) {
            stop(place, String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            stop(place, "this recurses too deeply");
        } finally {
            outputs.flush();
        }
    }

    private void stop(Node place, String message) {
        isStopped = true;
        context.errors.add(place, message);
    }

    private boolean hasErrors() {
        return !errors().isEmpty();
    }

    public List<Finding> errors() {
        return context.errors.list();
    }

    /** Empty if there are errors. */
    public Optional<Problem> problem() {
        return hasErrors() ? Optional.empty() : Optional.ofNullable(problem);
    }

    /** Checks the data that the problem did not need. What is wrong with them is a warning. */
    public List<Finding> audit() {
        Errors errors = context.errors;
        context.errors = new Errors();
        aboveSolve.forEach(entity -> {
            guard(entity.declaration, entity::verify);
            guard(entity.declaration, entity::requireData);
        });
        List<Finding> doubts = errors().stream().map(Finding::asWarning).toList();
        context.errors = errors;
        return doubts;
    }

    /** Where some limits of the problem come from. */
    public Map<Limit, LimitTrace> trace(Collection<Limit> limits) {
        LimitTracer tracer = new LimitTracer(context, columnOf);
        Map<Limit, LimitTrace> traces = new HashMap<>();
        limits.forEach(limit -> tracer.trace(limit).ifPresent(trace -> traces.put(limit, trace)));
        return traces;
    }

    /** See {@link Document#readsPlan()}. */
    public boolean readsPlan() {
        return !belowSolve.isEmpty();
    }

    /** See {@link Document#conclude}. The statements below the solve run only if there is a checked plan. */
    public void conclude(Result result) {
        Problem solved = result.repair().map(Repair::problem).orElse(requireNonNull(problem));
        boolean hasPlan = result.plan().isPresent()
                && (result.feasible() || result.repair().isPresent());
        if (hasPlan) {
            if (readsPlan() && !isOptimal(result.status())) {
                context.monitor.warn("the statements below the solve report "
                        + (result.repair().isPresent()
                                ? "the plan of the repaired model"
                                : "a plan that is not proven best"));
            }
            context.answer = new Answer(solved, result, columnOf, context.columns);
            run(belowSolve, statement -> !hasErrors());
        } else if (readsPlan()) {
            context.monitor.warn("the statements below the solve are not run, since there is no plan");
        }
        if (!hasErrors() && (hasPlan || !readsPlan())) {
            outputs.commit(this::guard);
        }
        Finding.requireNoError(errors());
    }

    private static boolean isOptimal(Status status) {
        return status == Status.OPTIMAL || status == Status.LOCALLY_OPTIMAL;
    }
}
