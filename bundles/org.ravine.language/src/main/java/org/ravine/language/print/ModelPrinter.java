package org.ravine.language.print;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Check;
import org.ravine.model.Constraint;
import org.ravine.model.DataBlock;
import org.ravine.model.Declaration;
import org.ravine.model.Display;
import org.ravine.model.Expression;
import org.ravine.model.Indexed;
import org.ravine.model.Let;
import org.ravine.model.Loop;
import org.ravine.model.Model;
import org.ravine.model.Objective;
import org.ravine.model.Operator;
import org.ravine.model.OptionLine;
import org.ravine.model.Parameter;
import org.ravine.model.Print;
import org.ravine.model.Restriction;
import org.ravine.model.SetDeclaration;
import org.ravine.model.Statement;
import org.ravine.model.StringLiteral;
import org.ravine.model.Table;
import org.ravine.model.TableInput;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Structure;
import org.ravine.model.analysis.Words;

/** Prints the statements of a model. */
public final class ModelPrinter {
    private final Page page = new Page();
    private final ExpressionPrinter expressions = new ExpressionPrinter(page);
    private final Model model;
    private @Nullable DataPrinter data;

    private ModelPrinter(Model model) {
        this.model = model;
    }

    /** See {@link org.ravine.language.MathProg#print}. */
    public static String print(Model model) {
        Finding.requireNoError(Structure.faults(model));
        return DeepStack.call(() -> new ModelPrinter(model).whole());
    }

    private String whole() {
        section(model.getStatements());
        if (!model.getData().isEmpty()) {
            page.skip();
            page.line().add("data;");
            page.skip();
            section(model.getData());
        }
        page.skip();
        comment(model.getComment());
        return page.line().add("end;\n").toString();
    }

    private void section(List<Statement> statements) {
        for (int k = 0; k < statements.size(); k++) {
            Statement statement = statements.get(k);
            if (k > 0
                    && (statement.getComment() != null
                            || !statement.eClass().equals(statements.get(k - 1).eClass()))) {
                page.skip();
            }
            statement(statement);
        }
    }

    private void comment(@Nullable String comment) {
        for (String line : comment == null ? new String[0] : comment.split("\n", -1)) {
            page.line().add(line.isEmpty() ? "#" : "# " + line);
        }
    }

    private void statement(Statement statement) {
        comment(statement.getComment());
        page.line();
        if (statement instanceof Loop loop) {
            head("for", loop);
            page.add(" {").indented(() -> loop.getBody().forEach(this::statement));
            page.line().add("}");
            return;
        } else if (statement instanceof Declaration declaration) {
            declaration(declaration);
        } else if (statement instanceof DataBlock block) {
            data = data == null ? new DataPrinter(page, new Analysis(model)) : data;
            data.print(block);
        } else {
            command(statement);
        }
        page.add(";");
    }

    private void head(String keyword, Indexed statement) {
        page.add(keyword);
        if (statement instanceof Declaration declaration) {
            page.add(" " + declaration.getName());
            page.add(declaration.getAlias() == null ? "" : " " + ExpressionPrinter.quoted(declaration.getAlias()));
        }
        if (statement.getDomain() != null) {
            page.add(statement instanceof Declaration ? "" : " ");
            expressions.indexing(statement.getDomain());
        }
    }

    private void attribute(String keyword, @Nullable Expression operand, Consumer<Expression> printer) {
        if (operand != null) {
            page.gap().add(keyword + " ");
            printer.accept(operand);
        }
    }

    private void type(ValueType type) {
        page.add(type == ValueType.REAL ? "" : " " + type.getLiteral());
    }

    private void declaration(Declaration declaration) {
        if (declaration instanceof SetDeclaration set) {
            head("set", set);
            page.add(set.getDimension() == 0 ? "" : " dimen " + set.getDimension());
            set.getWithin().forEach(superset -> attribute("within", superset, expressions::set));
            attribute(":=", set.getValue(), expressions::set);
            attribute("default", set.getFallback(), expressions::set);
        } else if (declaration instanceof Parameter parameter) {
            head("param", parameter);
            type(parameter.getType());
            for (Restriction restriction : parameter.getRestrictions()) {
                Operator operator = restriction.getOperator();
                attribute(
                        operator.getLiteral(),
                        restriction.getOperand(),
                        operator == Operator.IN ? expressions::set : expressions::value);
            }
            attribute(":=", parameter.getValue(), expressions::value);
            attribute("default", parameter.getFallback(), expressions::value);
        } else if (declaration instanceof Variable variable) {
            head("var", variable);
            type(variable.getType());
            attribute(">=", variable.getLower(), expressions::value);
            attribute("<=", variable.getUpper(), expressions::value);
            attribute("=", variable.getDefinition(), expressions::value);
            attribute(":=", variable.getInitial(), expressions::value);
        } else if (declaration instanceof Constraint constraint) {
            head("s.t.", constraint);
            page.add(":").gap();
            expressions.value(constraint.getSides().get(0));
            constraint.getSides().stream()
                    .skip(1)
                    .forEach(side -> attribute(constraint.getRelation().getLiteral(), side, expressions::value));
        } else if (declaration instanceof Objective objective) {
            head(objective.getDirection().getLiteral(), objective);
            page.add(":").gap();
            expressions.value(objective.getExpression());
        } else {
            table((Table) declaration);
        }
    }

    private void table(Table table) {
        head("table", table);
        page.add(table instanceof TableInput ? " IN " : " OUT ");
        page.list(table.getArguments(), expressions::value).add(":").gap();
        if (table instanceof TableInput input) {
            page.add(input.getSet() == null ? "[" : input.getSet().getName() + " <- [");
            page.list(input.getKeys(), this::header).add(table.getFields().isEmpty() ? "]" : "], ");
        }
        page.list(table.getFields(), field -> {
            expressions.value(field.getExpression());
            if (field.getHeader() != null) {
                page.add(" ~ ");
                header(field.getHeader());
            }
        });
    }

    private void header(String header) {
        page.add(Words.isName(header) ? header : ExpressionPrinter.quoted(header));
    }

    /** The colon keeps a leading set from being read as a domain. */
    private void command(String keyword, Indexed statement, Expression first) {
        head(keyword, statement);
        page.add(statement.getDomain() != null || !(first instanceof StringLiteral) ? ": " : " ");
    }

    private void command(Statement statement) {
        if (statement instanceof Check check) {
            command("check", check, check.getCondition());
            expressions.any(check.getCondition());
        } else if (statement instanceof Display display) {
            command("display", display, display.getItems().get(0));
            page.list(display.getItems(), expressions::any);
        } else if (statement instanceof Print print) {
            command("printf", print, print.getArguments().get(0));
            page.list(print.getArguments(), expressions::set);
            attribute(print.isAppend() ? ">>" : ">", print.getFile(), expressions::value);
        } else if (statement instanceof Let let) {
            head(let.isFixing() ? "fix" : "let", let);
            page.add(" ");
            expressions.value(let.getTarget());
            attribute(":=", let.getValue(), expressions::set);
        } else {
            page.add(statement instanceof OptionLine option ? "option " + option.getText() : "solve");
        }
    }
}
