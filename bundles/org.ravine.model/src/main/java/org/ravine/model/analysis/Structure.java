package org.ravine.model.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Aggregate;
import org.ravine.model.Call;
import org.ravine.model.Constraint;
import org.ravine.model.DataBlock;
import org.ravine.model.DataRecord;
import org.ravine.model.Declaration;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.Iterated;
import org.ravine.model.Loop;
import org.ravine.model.Model;
import org.ravine.model.ModelPackage;
import org.ravine.model.Node;
import org.ravine.model.NumberLiteral;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.OptionLine;
import org.ravine.model.ParameterData;
import org.ravine.model.Piecewise;
import org.ravine.model.Reference;
import org.ravine.model.Restriction;
import org.ravine.model.Solve;
import org.ravine.model.Statement;
import org.ravine.model.StringLiteral;
import org.ravine.model.TableField;
import org.ravine.model.TableInput;
import org.ravine.model.Tuple;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;

/**
 * Checks that a model has a shape that text could have. The parser makes no other, but XMI and Java can, and all later
 * passes rely on it. Only this pass is not recursive.
 */
public final class Structure {
    /** The deepest that the parts of a model may nest. */
    public static final int MAX_DEPTH = 1000;

    private final Errors errors = new Errors();
    private final Map<EClass, List<EStructuralFeature>> required = new HashMap<>();

    private record Visit(Node node, int depth) {}

    private Structure() {}

    public static List<Finding> faults(Model model) {
        Structure structure = new Structure();
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(model, 0)));
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            if (visit.depth() > MAX_DEPTH) {
                return List.of(Finding.error(visit.node(), tooDeep()));
            }
            structure.check(visit.node());
            for (EObject child : parts(visit.node())) {
                open.push(new Visit((Node) child, visit.depth() + 1));
            }
        }
        return structure.errors.list();
    }

    /** The contents of a node. Most nodes are of three kinds, which need not go through EMF's slow reflection. */
    static List<? extends EObject> parts(Node node) {
        if (node instanceof Reference reference) {
            return reference.getSubscripts();
        } else if (node instanceof Operation operation) {
            return operation.getOperands();
        }
        return node instanceof NumberLiteral ? List.of() : node.eContents();
    }

    public static String tooDeep() {
        return "this nests deeper than the limit of " + MAX_DEPTH + " levels";
    }

    private static List<EStructuralFeature> requiredOf(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(EStructuralFeature::isRequired)
                .toList();
    }

    private void check(Node node) {
        if (node instanceof Declaration declaration && declaration.isDamaged()) {
            return;
        }
        for (EStructuralFeature feature : required.computeIfAbsent(node.eClass(), Structure::requiredOf)) {
            if (!node.eIsSet(feature)) {
                errors.add(node, "a " + node.eClass().getName() + " lacks its " + feature.getName());
                return;
            }
        }
        if (!hasProperWords(node) || !hasProperRemarks(node)) {
            errors.add(node, "a " + node.eClass().getName() + " has a name or a text that MathProg cannot write");
        } else if (!(node instanceof Expression expression ? isProper(expression) : isProperPart(node))) {
            errors.add(node, "a " + node.eClass().getName() + " is malformed, or cannot stand here");
        }
    }

    private static boolean hasProperWords(Node node) {
        if (node instanceof Declaration declaration) {
            return Words.isName(declaration.getName())
                    && (declaration.getAlias() == null || Words.isQuotable(declaration.getAlias()))
                    && (!(node instanceof TableInput table)
                            || table.getKeys().stream().allMatch(key -> key != null && Words.isQuotable(key)));
        } else if (node instanceof Dummy dummy) {
            return Words.isName(dummy.getName());
        } else if (node instanceof Reference reference) {
            return Words.isName(reference.getName());
        } else if (node instanceof Call call) {
            return Words.isName(call.getFunction());
        } else if (node instanceof StringLiteral string) {
            return Words.isQuotable(string.getValue());
        } else if (node instanceof TableField field) {
            return field.getHeader() == null || Words.isQuotable(field.getHeader());
        } else if (node instanceof OptionLine option) {
            return Words.isQuotable(option.getText());
        }
        return !(node instanceof DataRecord data) || hasProperItems(data);
    }

    private static boolean hasProperRemarks(Node node) {
        if (node instanceof Model model) {
            return isText(model.getName()) && isText(model.getComment());
        }
        return !(node instanceof Statement statement) || isText(statement.getComment());
    }

    private static boolean isText(@Nullable String lines) {
        return lines == null || Words.isQuotable(lines.replace('\n', ' '));
    }

    private static boolean hasProperItems(DataRecord data) {
        return data.getOffsets() != null
                || Stream.of(
                                data.getSlice().stream().filter(item -> !Words.OPEN.equals(item)),
                                data.getColumns().stream(),
                                data.getItems().stream())
                        .flatMap(Function.identity())
                        .allMatch(item -> item != null && Words.isItem(item));
    }

    private static boolean isProper(Expression expression) {
        if (expression instanceof Operation operation) {
            int count = operation.getOperands().size();
            return switch (operation.getOperator()) {
                case MINUS, NOT -> count == 1;
                case RANGE -> count == 2 || count == 3;
                case POWER, IN, NOT_IN, WITHIN, NOT_WITHIN -> count == 2;
                default -> isComparison(operation.getOperator()) ? count == 2 : count >= 2;
            };
        } else if (expression instanceof Iterated iterated) {
            return iterated.getDomain() != null
                    && (iterated.getAggregate() != Aggregate.EACH
                            || (iterated.eContainer() instanceof Piecewise
                                    && iterated.eContainingFeature().isMany()));
        } else if (expression instanceof Dummy) {
            return ModelPackage.Literals.INDEX_ENTRY__INDICES.equals(expression.eContainingFeature());
        } else if (expression instanceof Tuple tuple) {
            return tuple.getComponents().size() > 1;
        }
        return !(expression instanceof NumberLiteral number) || !Double.isNaN(number.getValue());
    }

    private static boolean isProperPart(Node node) {
        if (node instanceof Restriction restriction) {
            return isComparison(restriction.getOperator()) || restriction.getOperator() == Operator.IN;
        } else if (node instanceof Constraint constraint) {
            int sides = constraint.getSides().size();
            Operator relation = constraint.getRelation();
            boolean isInequality = relation == Operator.AT_MOST || relation == Operator.AT_LEAST;
            return isPlaced(constraint)
                    && (sides == 2 ? isInequality || relation == Operator.EQUAL : sides == 3 && isInequality);
        } else if (node instanceof ParameterData data && !isProperData(data)) {
            return false;
        }
        return !(node instanceof Statement statement) || (isPlaced(statement) && isComplete(statement));
    }

    private static boolean isProperData(ParameterData data) {
        return (data.isTabbing() || (data.getTargets().size() == 1 && data.getSet() == null))
                && (data.getFallback() == null || Words.isItem(data.getFallback()))
                && data.getTargets().stream()
                        .allMatch(target -> target.getSubscripts().isEmpty());
    }

    private static boolean isComplete(Statement statement) {
        if (statement instanceof Loop loop) {
            return loop.getDomain() != null;
        } else if (statement instanceof Variable variable) {
            return variable.getType() != ValueType.SYMBOLIC;
        }
        return !(statement instanceof TableInput table) || table.getDomain() == null;
    }

    private static boolean isPlaced(Statement statement) {
        EStructuralFeature place = statement.eContainingFeature();
        if (statement instanceof DataBlock) {
            return ModelPackage.Literals.MODEL__DATA.equals(place);
        }
        return ModelPackage.Literals.MODEL__STATEMENTS.equals(place)
                || !(statement instanceof Declaration || statement instanceof Solve);
    }

    public static boolean isComparison(Operator operator) {
        return switch (operator) {
            case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE, UNEQUAL -> true;
            default -> false;
        };
    }
}
