package org.ravine.language.parse;

import static org.ravine.model.document.Nodes.FACTORY;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Constraint;
import org.ravine.model.Declaration;
import org.ravine.model.Objective;
import org.ravine.model.Operator;
import org.ravine.model.Parameter;
import org.ravine.model.Restriction;
import org.ravine.model.SetDeclaration;
import org.ravine.model.Statement;
import org.ravine.model.Table;
import org.ravine.model.TableField;
import org.ravine.model.TableInput;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.analysis.Structure;
import org.ravine.model.analysis.Words;
import org.ravine.model.document.Nodes;

/** Parses what follows the name of a declaration. Each part is attached only once it is whole. */
final class DeclarationParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    DeclarationParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** The keywords that may follow in a declaration, for a hint. */
    static List<String> keywords(Statement statement) {
        if (statement instanceof SetDeclaration) {
            return List.of("dimen", "within", "default");
        } else if (statement instanceof Parameter) {
            return List.of("integer", "binary", "symbolic", "default");
        }
        return statement instanceof Variable ? List.of("integer", "binary", "default") : List.of();
    }

    void complete(Declaration declaration) {
        if (tokens.peek().kind() == Token.Kind.STRING) {
            declaration.setAlias(Words.unquoted(tokens.next().text()));
        }
        if (tokens.at("{")) {
            declaration.setDomain(expressions.domain());
        }
        if (declaration instanceof SetDeclaration set) {
            attributes(() -> setAttribute(set));
        } else if (declaration instanceof Parameter parameter) {
            attributes(() -> parameterAttribute(parameter));
        } else if (declaration instanceof Variable variable) {
            attributes(() -> variableAttribute(variable));
        } else if (declaration instanceof Constraint constraint) {
            constraint(constraint);
        } else if (declaration instanceof Objective objective) {
            tokens.expect(":");
            objective.setExpression(expressions.value());
        } else {
            table((Table) declaration);
        }
    }

    private void attributes(BooleanSupplier attribute) {
        do {
            tokens.take(",");
        } while (!tokens.at(";") && attribute.getAsBoolean());
    }

    /** Takes a keyword that a declaration may have once. */
    private boolean takeOnce(boolean isGiven, String what, String... spellings) {
        boolean isThere = false;
        for (String spelling : spellings) {
            isThere |= tokens.at(spelling);
        }
        if (isThere && isGiven) {
            throw tokens.error("this declaration already has " + what);
        } else if (isThere) {
            tokens.next();
        }
        return isThere;
    }

    private boolean setAttribute(SetDeclaration set) {
        if (takeOnce(set.getDimension() > 0, "a dimension", "dimen")) {
            if (!tokens.peek().text().matches("0*[1-9]\\d?")) {
                throw tokens.expected("a dimension from 1 to 20");
            }
            set.setDimension(Integer.parseInt(tokens.next().text()));
        } else if (tokens.take("within") || tokens.take("in")) {
            set.getWithin().add(expressions.set());
        } else if (takeOnce(set.getValue() != null, "a value", ":=", "=")) {
            set.setValue(expressions.set());
        } else if (takeOnce(set.getFallback() != null, "a default", "default")) {
            set.setFallback(expressions.set());
        } else {
            return false;
        }
        return true;
    }

    /** Binary implies integer, so the two may stand together. */
    private @Nullable ValueType type(ValueType given, boolean maybeSymbolic) {
        ValueType type = tokens.at("logical")
                ? ValueType.BINARY
                : ValueType.get(tokens.peek().text());
        if (type == null || type == ValueType.REAL || (type == ValueType.SYMBOLIC && !maybeSymbolic)) {
            return null;
        } else if (given != ValueType.REAL && (given == ValueType.SYMBOLIC || type == ValueType.SYMBOLIC)) {
            throw tokens.error("this declaration already has a type");
        }
        tokens.next();
        return given == ValueType.BINARY ? given : type;
    }

    private boolean parameterAttribute(Parameter parameter) {
        ValueType type = type(parameter.getType(), true);
        Operator operator = ExpressionParser.operator(tokens.peek());
        if (type != null) {
            parameter.setType(type);
        } else if (operator != null && (operator == Operator.IN || Structure.isComparison(operator))) {
            int start = tokens.next().start();
            Restriction restriction = FACTORY.createRestriction();
            restriction.setOperator(operator);
            restriction.setOperand(operator == Operator.IN ? expressions.set() : expressions.value());
            parameter.getRestrictions().add(tokens.placed(restriction, start));
        } else if (takeOnce(parameter.getValue() != null, "a value", ":=")) {
            parameter.setValue(expressions.value());
        } else if (takeOnce(parameter.getFallback() != null, "a default", "default")) {
            parameter.setFallback(expressions.value());
        } else {
            return false;
        }
        return true;
    }

    private boolean variableAttribute(Variable variable) {
        ValueType type = type(variable.getType(), false);
        if (type != null) {
            variable.setType(type);
        } else if (takeOnce(variable.getLower() != null, "a lower bound", ">=")) {
            variable.setLower(expressions.value());
        } else if (takeOnce(variable.getUpper() != null, "an upper bound", "<=")) {
            variable.setUpper(expressions.value());
        } else if (takeOnce(variable.getDefinition() != null, "a value", "=", "==")) {
            variable.setDefinition(expressions.value());
        } else if (takeOnce(variable.getInitial() != null, "a starting value", ":=", "default")) {
            variable.setInitial(expressions.value());
        } else {
            refuseStrict();
            return false;
        }
        return true;
    }

    private void refuseStrict() {
        if (tokens.at("<") || tokens.at(">")) {
            throw tokens.error("a strict inequality has no optimum; did you mean '"
                    + tokens.peek().text() + "='?");
        }
    }

    private void constraint(Constraint constraint) {
        tokens.expect(":");
        constraint.getSides().add(expressions.value());
        tokens.take(",");
        refuseStrict();
        Operator relation = ExpressionParser.operator(tokens.peek());
        if (relation != Operator.AT_MOST && relation != Operator.AT_LEAST && relation != Operator.EQUAL) {
            throw tokens.expected("'<=', '>=' or '='");
        }
        tokens.next();
        constraint.setRelation(relation);
        constraint.getSides().add(expressions.value());
        tokens.take(",");
        Operator second = ExpressionParser.operator(tokens.peek());
        if (second != null && Structure.isComparison(second)) {
            if (second != relation || relation == Operator.EQUAL) {
                throw tokens.error("a double inequality has two '<=' or two '>='");
            }
            tokens.next();
            constraint.getSides().add(expressions.value());
        }
    }

    /** Looks past the name, the alias and the domain of a table. */
    Table newTable() {
        Token token = tokens.after(tokens.peek());
        token = token.kind() == Token.Kind.STRING ? tokens.after(token) : token;
        return token.is("{") || token.is("OUT") ? FACTORY.createTableOutput() : FACTORY.createTableInput();
    }

    private void table(Table table) {
        tokens.expect(table instanceof TableInput ? "IN" : "OUT");
        do {
            table.getArguments().add(expressions.value());
            tokens.take(",");
        } while (!tokens.at(":") && !tokens.at(";"));
        tokens.expect(":");
        if (table instanceof TableInput input) {
            keys(input);
        } else {
            field(table);
        }
        while (tokens.take(",")) {
            field(table);
        }
    }

    private void keys(TableInput table) {
        if (!tokens.at("[")) {
            Token name = tokens.name("a set, or '['");
            table.setSet(tokens.placed(Nodes.reference(name.text()), name.start()));
            if (!tokens.take("<") || !tokens.take("-")) {
                throw tokens.expected("'<-'");
            }
        }
        tokens.expect("[");
        do {
            table.getKeys().add(header());
        } while (tokens.take(","));
        tokens.expect("]");
    }

    private void field(Table table) {
        int start = tokens.peek().start();
        TableField field = FACTORY.createTableField();
        field.setExpression(expressions.value());
        if (tokens.take("~")) {
            field.setHeader(header());
        }
        table.getFields().add(tokens.placed(field, start));
    }

    private String header() {
        Token.Kind kind = tokens.peek().kind();
        if (kind != Token.Kind.WORD && kind != Token.Kind.STRING) {
            throw tokens.expected("the header of a column");
        }
        return Words.unquoted(tokens.next().text());
    }
}
