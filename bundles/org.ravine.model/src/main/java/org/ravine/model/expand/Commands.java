package org.ravine.model.expand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.ravine.api.Options;
import org.ravine.model.Check;
import org.ravine.model.Constraint;
import org.ravine.model.DataBlock;
import org.ravine.model.Declaration;
import org.ravine.model.Display;
import org.ravine.model.Expression;
import org.ravine.model.Indexed;
import org.ravine.model.Let;
import org.ravine.model.Loop;
import org.ravine.model.Objective;
import org.ravine.model.Operation;
import org.ravine.model.Parameter;
import org.ravine.model.Print;
import org.ravine.model.Reference;
import org.ravine.model.SetDeclaration;
import org.ravine.model.Statement;
import org.ravine.model.Table;
import org.ravine.model.TableInput;
import org.ravine.model.Variable;
import org.ravine.model.analysis.Structure;
import org.ravine.model.source.Span;
import org.ravine.model.values.Members;

/** Compiles each statement to what it does when its turn comes. */
final class Commands {
    private final Context context;
    private final Outputs outputs;
    private final Options options;
    private boolean isSolved;

    Commands(Context context, Outputs outputs, Options options) {
        this.context = context;
        this.outputs = outputs;
        this.options = options;
    }

    /** Compiles a statement that is not inside another. */
    Runnable of(Statement statement, boolean isBelowSolve) {
        context.scope = new Scope();
        isSolved = isBelowSolve;
        if (statement instanceof Table table) {
            TableCommand command = new TableCommand(context, outputs, table);
            return table instanceof TableInput input ? command.input(input, options) : command.output();
        } else if (statement instanceof Declaration declaration) {
            return declare(declaration);
        } else if (statement instanceof DataBlock block) {
            return () -> {
                context.scope = new Scope();
                DataLoader.load(context, block);
            };
        }
        return command(statement);
    }

    private Runnable declare(Declaration declaration) {
        Entity entity = entity(declaration);
        context.declare(entity);
        entity.compile();
        if (entity instanceof ConstraintEntity constraint) {
            return constraint::generate;
        }
        entity.subscribe();
        return declaration instanceof Objective ? ((FunctionEntity) entity)::generate : () -> {};
    }

    private Entity entity(Declaration declaration) {
        if (declaration instanceof SetDeclaration set) {
            return new SetEntity(context, set);
        } else if (declaration instanceof Parameter parameter) {
            return new ParameterEntity(context, parameter);
        } else if (declaration instanceof Constraint constraint) {
            return new ConstraintEntity(context, constraint);
        } else if (declaration instanceof Objective objective) {
            return new FunctionEntity(context, objective, objective.getExpression());
        }
        Variable variable = (Variable) declaration;
        return variable.getDefinition() != null
                        && context.typeOf(variable.getDefinition()).varies()
                ? new FunctionEntity(context, variable, variable.getDefinition())
                : new VariableEntity(context, variable);
    }

    private Runnable command(Statement statement) {
        if (!(statement instanceof Indexed indexed)) {
            return () -> {};
        }
        Scope.Mark outside = context.scope.mark();
        Domain domain = new Domain(context, indexed.getDomain());
        if (statement instanceof Check check) {
            return check(check, domain);
        } else if (statement instanceof Print print) {
            return print(print, domain, outside);
        } else if (statement instanceof Let let) {
            return let(let, domain);
        } else if (statement instanceof Loop loop) {
            List<Runnable> body = loop.getBody().stream().map(this::command).toList();
            return () -> domain.forEach(() -> body.forEach(Runnable::run));
        }
        List<Runnable> items = ((Display) statement)
                .getItems().stream().map(new Displays(context, outputs)::of).toList();
        Span span = statement.getSpan();
        String title = "Display statement"
                + (span == null ? "" : " at line " + span.position().line()) + "\n";
        return () -> {
            outputs.print(title);
            domain.forEach(() -> items.forEach(Runnable::run));
        };
    }

    private Runnable check(Check check, Domain domain) {
        BooleanSupplier test = context.conditions.of(check.getCondition());
        Optional<Operation> comparison = Optional.of(check.getCondition())
                .filter(condition -> condition instanceof Operation both && Structure.isComparison(both.getOperator()))
                .map(Operation.class::cast);
        Supplier<long[]> sides = context.scalars.key(
                comparison.<List<Expression>>map(Operation::getOperands).orElse(List.of()));
        return () -> domain.forEach(() -> {
            if (!test.getAsBoolean()) {
                long[] values = sides.get();
                String member = domain.arity() == 0 ? "" : " for " + context.atoms.tuple(domain.key());
                String reason = comparison
                        .map(both -> ": " + context.atoms.item(values[0]) + " "
                                + both.getOperator().getLiteral() + " " + context.atoms.item(values[1]) + " is false")
                        .orElse("");
                throw new Fault(check.getCondition(), "the check fails" + member + reason);
            }
        });
    }

    /** A file is begun once for each run of the statement, even if its domain is empty. */
    private Runnable print(Print print, Domain domain, Scope.Mark outside) {
        Printf printf = new Printf(context, print);
        if (print.getFile() == null) {
            return () -> domain.forEach(() -> outputs.print(printf.text()));
        }
        Scope.Mark mark = context.scope.mark();
        Supplier<String> name = context.scalars.text(print.getFile());
        boolean isOneFile =
                Arrays.stream(context.scope.inputsSince(mark)).allMatch(slot -> slot.order < outside.slots());
        return () -> {
            Map<String, Consumer<String>> files = new HashMap<>();
            Supplier<Consumer<String>> file = () ->
                    files.computeIfAbsent(name.get(), path -> outputs.open(path, print.isAppend(), print.getFile()));
            if (isOneFile) {
                files.put(name.get(), file.get());
            }
            domain.forEach(() -> file.get().accept(printf.text()));
        };
    }

    /** As in AMPL, all the new values are worked out before any is assigned. */
    private Runnable let(Let let, Domain domain) {
        Reference target = let.getTarget();
        Entity entity = context.entity(target);
        Supplier<long[]> key = context.scalars.key(target.getSubscripts());
        context.isReadingStart = !isSolved;
        Function<long[], Runnable> assignment = assignment(entity, let);
        context.isReadingStart = false;
        return () -> {
            List<Runnable> assignments = new ArrayList<>();
            domain.forEach(() -> {
                context.size.spend(1);
                assignments.add(assignment.apply(key.get()));
            });
            context.size.release(assignments.size());
            assignments.forEach(Runnable::run);
            entity.changed();
        };
    }

    private Function<long[], Runnable> assignment(Entity entity, Let let) {
        if (entity instanceof SetEntity set) {
            Supplier<Members> members = context.sets.of(let.getValue());
            return key -> {
                Members value = members.get().settled();
                return () -> set.assign(key, value, let.getTarget());
            };
        }
        Valued valued = (Valued) entity;
        LongSupplier atom = valued.value(let.getValue());
        return key -> {
            long value = atom.getAsLong();
            return () -> {
                valued.assign(key, value, let.getTarget());
                if (let.isFixing()) {
                    ((VariableEntity) valued).fixed.add(key);
                }
            };
        };
    }
}
