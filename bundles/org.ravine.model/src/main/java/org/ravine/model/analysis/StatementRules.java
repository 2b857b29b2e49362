package org.ravine.model.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Check;
import org.ravine.model.Constraint;
import org.ravine.model.Declaration;
import org.ravine.model.Display;
import org.ravine.model.Expression;
import org.ravine.model.Indexed;
import org.ravine.model.Let;
import org.ravine.model.Loop;
import org.ravine.model.Model;
import org.ravine.model.Node;
import org.ravine.model.NumberLiteral;
import org.ravine.model.Objective;
import org.ravine.model.Operator;
import org.ravine.model.Parameter;
import org.ravine.model.ParameterData;
import org.ravine.model.Print;
import org.ravine.model.Reference;
import org.ravine.model.Restriction;
import org.ravine.model.SetData;
import org.ravine.model.SetDeclaration;
import org.ravine.model.Solve;
import org.ravine.model.Statement;
import org.ravine.model.StringLiteral;
import org.ravine.model.Suffix;
import org.ravine.model.Table;
import org.ravine.model.TableField;
import org.ravine.model.TableInput;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.analysis.Types.Want;

/** Says what type each part of a statement must have, and which statements may stand where. */
final class StatementRules {
    private final Names names;
    private final Types types;
    private final Errors errors;
    private boolean isSolved;

    StatementRules(Names names, Types types, Errors errors) {
        this.names = names;
        this.types = types;
        this.errors = errors;
    }

    void check(Model model) {
        model.getStatements().forEach(this::check);
        setSolved(false);
        model.getData().forEach(this::check);
    }

    private void setSolved(boolean solved) {
        isSolved = solved;
        types.setSolved(solved);
    }

    private void check(Statement statement) {
        if (statement instanceof Declaration declaration) {
            types.declare(declaration);
            if (!declaration.isDamaged()) {
                declaration(declaration);
            }
        } else if (statement instanceof Indexed command) {
            types.want(command.getDomain(), Want.SET);
            command(statement);
        } else if (statement instanceof Solve) {
            require(!isSolved, statement, "a model has only one solve statement");
            setSolved(true);
        } else if (statement instanceof SetData data) {
            receiver(data.getTarget(), SetDeclaration.class, "a set");
            types.subscripted(data.getTarget());
            for (Expression subscript : data.getTarget().getSubscripts()) {
                boolean isLiteral = subscript instanceof NumberLiteral || subscript instanceof StringLiteral;
                require(isLiteral, subscript, "data hold numbers and symbols, not expressions");
            }
        } else if (statement instanceof ParameterData data) {
            parameterData(data);
        }
    }

    private void require(boolean condition, Node node, String message) {
        if (!condition) {
            errors.add(node, message);
        }
    }

    private void declaration(Declaration declaration) {
        if (declaration instanceof SetDeclaration set) {
            set(set);
        } else if (declaration instanceof Parameter parameter) {
            parameter(parameter);
        } else if (declaration instanceof Table table) {
            table(table);
        } else if (isSolved) {
            errors.add(declaration, "variables, constraints and objectives must stand above the solve statement");
        } else if (declaration instanceof Variable variable) {
            variable(variable);
        } else if (declaration instanceof Objective objective) {
            types.want(objective.getExpression(), Want.FORMULA);
        } else if (declaration instanceof Constraint constraint) {
            List<Expression> sides = constraint.getSides();
            for (int k = 0; k < sides.size(); k++) {
                require(
                        !types.want(sides.get(k), Want.FORMULA).varies() || sides.size() == 2 || k == 1,
                        sides.get(k),
                        "only the middle of a double inequality may hold variables");
            }
        }
    }

    private void set(SetDeclaration set) {
        int dimension = set.getDimension();
        if (dimension < 0 || dimension > Types.MAX_DIMENSION) {
            errors.add(set, "a dimension is from 1 to " + Types.MAX_DIMENSION);
            return;
        }
        require(set.getValue() == null || set.getFallback() == null, set, "a set has a value or a default, not both");
        int before = errors.list().size();
        List<Expression> parts = new ArrayList<>(set.getWithin());
        Stream.of(set.getValue(), set.getFallback()).filter(Objects::nonNull).forEach(parts::add);
        boolean isHidden = false;
        for (Expression part : parts) {
            // A set that refers to itself before anything shows its dimension is taken to have one.
            types.setDimension(set, Math.max(1, dimension));
            Type type = types.want(part, Want.SET);
            isHidden |= type.is(Type.Kind.UNKNOWN);
            dimension = types.match(dimension, type, part);
        }
        isHidden |= errors.list().size() > before
                || (!parts.isEmpty() && !names.errors().isEmpty());
        types.setDimension(set, dimension == 0 && !isHidden ? 1 : dimension);
    }

    private void parameter(Parameter parameter) {
        require(
                parameter.getValue() == null || parameter.getFallback() == null,
                parameter,
                "a parameter has a value or a default, not both");
        types.want(parameter.getValue(), Want.VALUE);
        types.want(parameter.getFallback(), Want.VALUE);
        for (Restriction restriction : parameter.getRestrictions()) {
            Expression operand = restriction.getOperand();
            types.match(
                    1, types.want(operand, restriction.getOperator() == Operator.IN ? Want.SET : Want.VALUE), operand);
        }
    }

    private void variable(Variable variable) {
        types.want(variable.getLower(), Want.VALUE);
        types.want(variable.getUpper(), Want.VALUE);
        types.want(variable.getInitial(), Want.VALUE);
        boolean isDefined = types.want(variable.getDefinition(), Want.FORMULA).varies();
        require(
                variable.getDefinition() == null || (variable.getLower() == null && variable.getUpper() == null),
                variable,
                "a variable with '=' has no bounds; write them as a constraint");
        require(
                !isDefined || (variable.getType() == ValueType.REAL && variable.getInitial() == null),
                variable,
                "a defined variable is neither integer nor has a starting value");
    }

    private void table(Table table) {
        types.all(table.getArguments(), Want.VALUE);
        if (table instanceof TableInput input) {
            keys(input.getSet(), input.getKeys().size());
            for (TableField field : table.getFields()) {
                if (field.getExpression() instanceof Reference target
                        && target.getSubscripts().isEmpty()) {
                    receiver(target, Parameter.class, "a parameter");
                    subscripts(target, input.getKeys().size());
                } else {
                    errors.add(field, "a table reads into parameters, which are named without subscripts");
                }
            }
            return;
        }
        for (TableField field : table.getFields()) {
            types.want(field.getExpression(), Want.VALUE);
            require(
                    field.getHeader() != null || field.getExpression() instanceof Reference,
                    field,
                    "this column needs a header: add '~ NAME'");
        }
    }

    private void command(Statement statement) {
        if (statement instanceof Check check) {
            types.want(check.getCondition(), Want.TEST);
        } else if (statement instanceof Print print) {
            types.all(print.getArguments(), Want.PRINTABLE);
            types.want(print.getFile(), Want.VALUE);
        } else if (statement instanceof Loop loop) {
            loop.getBody().forEach(this::check);
        } else if (statement instanceof Let let) {
            let(let);
        } else if (statement instanceof Display display) {
            for (Expression item : display.getItems()) {
                Declaration whole = Analysis.whole(item, names);
                if (whole == null) {
                    types.want(item, Want.SHOWABLE);
                } else {
                    boolean isData = whole instanceof SetDeclaration || whole instanceof Parameter;
                    require(isData || isSolved, item, "this has no value above the solve statement");
                }
            }
        }
    }

    private void let(Let let) {
        Reference reference = let.getTarget();
        Node target = types.subscripted(reference);
        require(
                !let.isFixing() || target == null || target instanceof Variable,
                reference,
                "only a variable can be fixed");
        if (target instanceof SetDeclaration set) {
            receiver(reference, SetDeclaration.class, "a set");
            types.match(types.dimension(set), types.want(let.getValue(), Want.SET), let.getValue());
        } else if (target != null) {
            valueReceiver(reference);
            // A variable here stands for its starting value.
            types.setSolved(true);
            types.want(let.getValue(), Want.VALUE);
            types.setSolved(isSolved);
            require(
                    !(isSolved && target instanceof Variable),
                    reference,
                    "a starting value must be set above the solve");
        }
    }

    private void parameterData(ParameterData data) {
        int arity = -1;
        for (Reference target : data.getTargets()) {
            valueReceiver(target);
            if (arity >= 0) {
                subscripts(target, arity);
            } else if (names.target(target) instanceof Declaration declaration) {
                arity = types.arity(declaration);
            }
        }
        require(!data.isTabbing() || arity != 0, data, "this layout is for parameters with subscripts");
        if (arity > 0) {
            keys(data.getSet(), arity);
        }
    }

    private void keys(@Nullable Reference reference, int count) {
        if (reference != null) {
            receiver(reference, SetDeclaration.class, "a set");
            if (types.subscripted(reference) instanceof SetDeclaration set) {
                int dimension = types.dimension(set);
                require(
                        dimension == 0 || dimension == count,
                        reference,
                        "'" + set.getName() + "' has dimension " + dimension + ", but the keys have " + count);
            }
        }
    }

    private void subscripts(Reference reference, int count) {
        if (names.target(reference) instanceof Declaration declaration) {
            int arity = types.arity(declaration);
            require(
                    arity < 0 || arity == count,
                    reference,
                    "'" + reference.getName() + "' has dimension " + arity + ", but the keys have " + count);
        }
    }

    private void valueReceiver(Reference reference) {
        boolean isVariable = names.target(reference) instanceof Variable;
        receiver(reference, isVariable ? Variable.class : Parameter.class, "a parameter or a variable");
    }

    /** Checks that a name can be given data. */
    private void receiver(Reference reference, Class<?> kind, String wanted) {
        Node target = names.target(reference);
        if (target != null && !(kind.isInstance(target) && reference.getSuffix() == Suffix.NONE)) {
            errors.add(reference, "'" + reference.getName() + "' is not " + wanted);
        }
        boolean isComputed = (target instanceof SetDeclaration set && set.getValue() != null)
                || (target instanceof Parameter parameter && parameter.getValue() != null)
                || (target instanceof Variable variable && variable.getDefinition() != null);
        if (isComputed) {
            errors.add(reference, "'" + reference.getName() + "' is computed by its declaration, and so takes no data");
        }
    }
}
