package org.ravine.model.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Aggregate;
import org.ravine.model.Constraint;
import org.ravine.model.DataRecord;
import org.ravine.model.Expression;
import org.ravine.model.Model;
import org.ravine.model.ModelPackage;
import org.ravine.model.Node;
import org.ravine.model.Operator;
import org.ravine.model.ParameterData;
import org.ravine.model.Piecewise;
import org.ravine.model.Statement;
import org.ravine.model.TableInput;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.impl.CallImpl;
import org.ravine.model.impl.DataBlockImpl;
import org.ravine.model.impl.DataRecordImpl;
import org.ravine.model.impl.DeclarationImpl;
import org.ravine.model.impl.DummyImpl;
import org.ravine.model.impl.ExpressionImpl;
import org.ravine.model.impl.IndexEntryImpl;
import org.ravine.model.impl.IteratedImpl;
import org.ravine.model.impl.LoopImpl;
import org.ravine.model.impl.ModelImpl;
import org.ravine.model.impl.NodeImpl;
import org.ravine.model.impl.NumberLiteralImpl;
import org.ravine.model.impl.OperationImpl;
import org.ravine.model.impl.OptionLineImpl;
import org.ravine.model.impl.ReferenceImpl;
import org.ravine.model.impl.RestrictionImpl;
import org.ravine.model.impl.SolveImpl;
import org.ravine.model.impl.StatementImpl;
import org.ravine.model.impl.StringLiteralImpl;
import org.ravine.model.impl.TableFieldImpl;
import org.ravine.model.impl.TupleImpl;

/**
 * Checks that a model has a shape that text could have. The parser seldom makes another, but XMI and Java can, and all
 * later passes rely on it. Only this pass is not recursive.
 */
public final class Structure {
    /** The deepest that the parts of a model may nest. */
    public static final int MAX_DEPTH = 1000;

    private final Errors errors = new Errors();

    private Structure() {}

    public static List<Finding> faults(Model model) {
        return faults(model, MAX_DEPTH);
    }

    /** Checks one statement, which stands in its model and inside no other. */
    public static boolean isSound(Statement statement) {
        return faults(statement, MAX_DEPTH - 1).isEmpty();
    }

    private static List<Finding> faults(Node root, int deepest) {
        Structure structure = new Structure();
        List<NodeImpl> open = new ArrayList<>(List.of((NodeImpl) root));
        // For each node above the current one, how many nodes were waiting before its parts joined them.
        int[] waiting = new int[deepest + 1];
        int depth = 0;
        while (!open.isEmpty()) {
            NodeImpl node = open.remove(open.size() - 1);
            while (depth > 0 && open.size() < waiting[depth - 1]) {
                depth--;
            }
            if (depth > deepest) {
                return List.of(Finding.error(node, tooDeep()));
            }
            structure.check(node);
            waiting[depth++] = open.size();
            Parts.collect(node, open);
        }
        return structure.errors.list();
    }

    public static String tooDeep() {
        return "this nests deeper than the limit of " + MAX_DEPTH + " levels";
    }

    private void check(NodeImpl node) {
        if (node instanceof DeclarationImpl declaration && declaration.isDamaged()) {
            return;
        }
        EStructuralFeature missing = Parts.missing(node);
        if (missing != null) {
            errors.add(node, "a " + node.eClass().getName() + " lacks its " + missing.getName());
        } else if (node instanceof ExpressionImpl word ? !isWritable(word) : !isWritablePart(node)) {
            errors.add(node, "a " + node.eClass().getName() + " has a name or a text that MathProg cannot write");
        } else if (node instanceof ExpressionImpl expression ? !isProper(expression) : !isProperPart(node)) {
            errors.add(node, "a " + node.eClass().getName() + " is malformed, or cannot stand here");
        }
    }

    private static boolean isWritable(Expression expression) {
        if (expression instanceof ReferenceImpl reference) {
            return Words.isName(reference.getName());
        } else if (expression instanceof DummyImpl dummy) {
            return Words.isName(dummy.getName());
        } else if (expression instanceof CallImpl call) {
            return Words.isName(call.getFunction());
        }
        return !(expression instanceof StringLiteralImpl string) || Words.isQuotable(string.getValue());
    }

    private static boolean isWritablePart(Node node) {
        return hasProperWords(node) && hasProperRemarks(node);
    }

    private static boolean hasProperWords(Node node) {
        if (node instanceof DeclarationImpl declaration) {
            return Words.isName(declaration.getName())
                    && (declaration.getAlias() == null || Words.isQuotable(declaration.getAlias()))
                    && (!(node instanceof TableInput table)
                            || table.getKeys().stream().allMatch(key -> key != null && Words.isQuotable(key)));
        } else if (node instanceof TableFieldImpl field) {
            return field.getHeader() == null || Words.isQuotable(field.getHeader());
        } else if (node instanceof OptionLineImpl option) {
            return Words.isQuotable(option.getText());
        }
        return !(node instanceof DataRecordImpl data) || hasProperItems(data);
    }

    private static boolean hasProperRemarks(Node node) {
        if (node instanceof ModelImpl model) {
            return isText(model.getName()) && isText(model.getComment());
        }
        return !(node instanceof StatementImpl statement) || isText(statement.getComment());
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
        if (expression instanceof OperationImpl operation) {
            int count = operation.getOperands().size();
            return switch (operation.getOperator()) {
                case MINUS, NOT -> count == 1;
                case RANGE -> count == 2 || count == 3;
                case POWER, IN, NOT_IN, WITHIN, NOT_WITHIN -> count == 2;
                default -> isComparison(operation.getOperator()) ? count == 2 : count >= 2;
            };
        } else if (expression instanceof IteratedImpl iterated) {
            return iterated.getDomain() != null
                    && (iterated.getAggregate() != Aggregate.EACH
                            || (iterated.eContainer() instanceof Piecewise
                                    && iterated.eContainingFeature().isMany()));
        } else if (expression instanceof DummyImpl) {
            return expression.eContainer() instanceof IndexEntryImpl entry && !expression.equals(entry.getSet());
        } else if (expression instanceof TupleImpl tuple) {
            return tuple.getComponents().size() > 1;
        }
        return !(expression instanceof NumberLiteralImpl number) || !Double.isNaN(number.getValue());
    }

    private static boolean isProperPart(Node node) {
        if (node instanceof RestrictionImpl restriction) {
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
        return !(node instanceof StatementImpl statement) || (isPlaced(statement) && isComplete(statement));
    }

    private static boolean isProperData(ParameterData data) {
        return (data.isTabbing() || (data.getTargets().size() == 1 && data.getSet() == null))
                && (data.getFallback() == null || Words.isItem(data.getFallback()))
                && data.getTargets().stream()
                        .allMatch(target -> target.getSubscripts().isEmpty());
    }

    private static boolean isComplete(Statement statement) {
        if (statement instanceof LoopImpl loop) {
            return loop.getDomain() != null;
        } else if (statement instanceof Variable variable) {
            return variable.getType() != ValueType.SYMBOLIC;
        }
        return !(statement instanceof TableInput table) || table.getDomain() == null;
    }

    private static boolean isPlaced(Statement statement) {
        EStructuralFeature place = statement.eContainingFeature();
        if (statement instanceof DataBlockImpl) {
            return ModelPackage.Literals.MODEL__DATA.equals(place);
        }
        return ModelPackage.Literals.MODEL__STATEMENTS.equals(place)
                || !(statement instanceof DeclarationImpl || statement instanceof SolveImpl);
    }

    public static boolean isComparison(Operator operator) {
        return switch (operator) {
            case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE, UNEQUAL -> true;
            default -> false;
        };
    }
}
