package org.ravine.language.print;

import java.util.List;
import org.ravine.language.syntax.Level;
import org.ravine.model.Aggregate;
import org.ravine.model.Call;
import org.ravine.model.Conditional;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.Indexing;
import org.ravine.model.Iterated;
import org.ravine.model.NumberLiteral;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.Piecewise;
import org.ravine.model.Reference;
import org.ravine.model.SetLiteral;
import org.ravine.model.StringLiteral;
import org.ravine.model.Suffix;
import org.ravine.model.Tuple;
import org.ravine.model.analysis.Words;

/** Prints expressions, with the brackets that their structure needs and no others. */
final class ExpressionPrinter {
    private final Page page;

    ExpressionPrinter(Page page) {
        this.page = page;
    }

    void value(Expression expression) {
        print(expression, Level.CONCAT);
    }

    void set(Expression expression) {
        print(expression, Level.CONDITIONAL);
    }

    void any(Expression expression) {
        print(expression, Level.OR);
    }

    private void print(Expression expression, Level least) {
        boolean isBracketed = level(expression).isBelow(least);
        page.add(isBracketed ? "(" : "");
        bare(expression);
        page.add(isBracketed ? ")" : "");
    }

    /** An iterated expression would take in what follows it, and so is just below what its body takes. */
    private static Level level(Expression expression) {
        if (expression instanceof Operation operation) {
            return Level.of(operation.getOperator());
        } else if (expression instanceof Iterated iterated) {
            return iterated.getAggregate() == Aggregate.SETOF ? Level.RANGE : Level.ofBody(iterated.getAggregate());
        } else if (expression instanceof NumberLiteral number && number.getValue() < 0) {
            return Level.SIGN;
        }
        return expression instanceof Conditional ? Level.CONDITIONAL : Level.PRIMARY;
    }

    private void bare(Expression expression) {
        if (expression instanceof NumberLiteral number) {
            page.add(Words.literal(number.getValue()));
        } else if (expression instanceof StringLiteral string) {
            page.add(quoted(string.getValue()));
        } else if (expression instanceof Dummy dummy) {
            page.add(dummy.getName());
        } else if (expression instanceof Reference reference) {
            reference(reference);
        } else if (expression instanceof Operation operation) {
            operation(operation);
        } else if (expression instanceof Call call) {
            page.add(call.getFunction() + "(")
                    .list(call.getArguments(), this::set)
                    .add(")");
        } else if (expression instanceof Iterated iterated) {
            page.add(
                    iterated.getAggregate() == Aggregate.EACH
                            ? ""
                            : iterated.getAggregate().getLiteral());
            indexing(iterated.getDomain());
            page.gap();
            print(iterated.getBody(), Level.ofBody(iterated.getAggregate()));
        } else if (expression instanceof Conditional choice) {
            conditional(choice);
        } else if (expression instanceof Piecewise piecewise) {
            page.add("<<").list(piecewise.getBreakpoints(), this::value).add("; ");
            page.list(piecewise.getSlopes(), this::value).add(">> ");
            print(piecewise.getArgument(), Level.PRIMARY);
        } else if (expression instanceof Tuple tuple) {
            page.add("(").list(tuple.getComponents(), this::any).add(")");
        } else if (expression instanceof SetLiteral set) {
            page.add("{").list(set.getMembers(), this::value).add("}");
        } else {
            indexing((Indexing) expression);
        }
    }

    static String quoted(String text) {
        return text.contains("\"") ? Words.quoted(text) : "\"" + text + "\"";
    }

    private void reference(Reference reference) {
        page.add(reference.getName());
        if (!reference.getSubscripts().isEmpty()) {
            page.add("[").list(reference.getSubscripts(), this::value).add("]");
        }
        page.add(
                reference.getSuffix() == Suffix.NONE
                        ? ""
                        : "." + reference.getSuffix().getLiteral());
    }

    private void operation(Operation operation) {
        Operator operator = operation.getOperator();
        List<Expression> operands = operation.getOperands();
        Level level = Level.of(operator);
        if (operands.size() == 1) {
            page.add(operator == Operator.NOT ? "not " : "-");
            print(operands.get(0), level);
            return;
        }
        Level tighter = level == Level.RELATION ? Level.UNION : level.tighter();
        boolean chains = level != Level.RELATION
                && level != Level.RANGE
                && level != Level.POWER
                && !(operands.get(0) instanceof Operation first && first.getOperator() == operator);
        print(operands.get(0), chains ? level : tighter);
        for (int k = 1; k < operands.size(); k++) {
            Expression operand = operands.get(k);
            if (operator == Operator.PLUS
                    && operand instanceof Operation sign
                    && sign.getOperator() == Operator.MINUS) {
                page.gap().add("- ");
                operand = sign.getOperands().get(0);
            } else {
                infix(operator, k);
            }
            print(operand, operator == Operator.POWER ? Level.SIGN : tighter);
        }
    }

    private void infix(Operator operator, int place) {
        if (operator == Operator.RANGE) {
            page.add(place == 1 ? ".." : " by ");
        } else if (operator == Operator.POWER) {
            page.add("^");
        } else if (Level.of(operator) == Level.PRODUCT) {
            page.add(" " + operator.getLiteral() + " ");
        } else {
            page.gap().add(operator.getLiteral() + " ");
        }
    }

    private void conditional(Conditional choice) {
        page.add("if ");
        any(choice.getCondition());
        page.gap().add("then ");
        print(choice.getWhenTrue(), Level.UNION);
        if (choice.getWhenFalse() != null) {
            page.gap().add("else ");
            set(choice.getWhenFalse());
        }
    }

    void indexing(Indexing indexing) {
        page.add("{").list(indexing.getEntries(), entry -> {
            List<Expression> indices = entry.getIndices();
            if (!indices.isEmpty()) {
                boolean isPlain = indices.size() == 1 && indices.get(0) instanceof Dummy;
                page.add(isPlain ? "" : "(").list(indices, this::value).add(isPlain ? " in " : ") in ");
            }
            set(entry.getSet());
        });
        if (indexing.getCondition() != null) {
            page.add(":").gap();
            any(indexing.getCondition());
        }
        page.add("}");
    }
}
