package org.ravine.language.parse;

import static org.ravine.model.document.Nodes.FACTORY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Diagnostic;
import org.ravine.model.Check;
import org.ravine.model.Constraint;
import org.ravine.model.DataBlock;
import org.ravine.model.Declaration;
import org.ravine.model.Direction;
import org.ravine.model.Display;
import org.ravine.model.Indexed;
import org.ravine.model.Let;
import org.ravine.model.Loop;
import org.ravine.model.Objective;
import org.ravine.model.OptionLine;
import org.ravine.model.Print;
import org.ravine.model.Statement;
import org.ravine.model.Table;
import org.ravine.model.analysis.Errors;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Structure;

/** Parses statements. After an error it moves on to the next one, and keeps the name of a broken declaration. */
final class StatementParser {
    private static final List<String> DECLARING =
            List.of("set", "param", "var", "s.t.", "subject", "subj", "minimize", "maximize", "table");
    private static final List<String> COMMANDING =
            List.of("solve", "check", "display", "printf", "for", "let", "fix", "option", "data", "end");
    private static final List<String> UNSUPPORTED = List.of(
            "unfix",
            "drop",
            "restore",
            "repeat",
            "include",
            "function",
            "node",
            "arc",
            "suffix",
            "problem",
            "objective",
            "reset",
            "update",
            "read",
            "write",
            "print",
            "expand",
            "show");

    private final Tokens tokens;
    private final Vocabulary vocabulary;
    private final Errors errors;
    private final List<Finding> warnings;
    private final ExpressionParser expressions;
    private final DeclarationParser declarations;
    private @Nullable Declaration begun;
    private int loops;

    StatementParser(Tokens tokens, Vocabulary vocabulary, Errors errors, List<Finding> warnings) {
        this.tokens = tokens;
        this.vocabulary = vocabulary;
        this.errors = errors;
        this.warnings = warnings;
        expressions = new ExpressionParser(tokens, vocabulary);
        declarations = new DeclarationParser(tokens, expressions);
    }

    /** The next statement; null if it is empty, or too broken to keep. */
    @Nullable
    Statement next(boolean isData) {
        if (tokens.take(";")) {
            return null;
        }
        Token first = tokens.peek();
        List<String> comments = tokens.lexer.commentsBefore(first.start());
        int scope = vocabulary.scope();
        Statement statement;
        begun = null;
        try {
            statement = isData && (first.is("set") || first.is("param") || first.is("var")) ? data() : statement();
        } catch (SyntaxError error) {
            report(error);
            recover(first);
            statement = begun;
            Optional.ofNullable(begun).ifPresent(declaration -> declaration.setDamaged(true));
        }
        vocabulary.leave(scope);
        comments.addAll(tokens.lexer.commentsBefore(tokens.lineEnd()));
        if (statement != null && !comments.isEmpty()) {
            statement.setComment(String.join("\n", comments));
        }
        return statement;
    }

    private void report(SyntaxError error) {
        errors.add(new Finding(
                null, Finding.at(Diagnostic.Severity.ERROR, error.span, String.valueOf(error.getMessage()))));
    }

    /** Skips to the end of the statement, or to a line that plainly starts another. A loop ends with its body. */
    private void recover(Token first) {
        int failed = tokens.peek().start();
        tokens.setData(false);
        tokens.moveTo(first.end());
        boolean isLoop = first.is("for");
        int depth = 0;
        boolean isInPiecewise = false;
        while (!tokens.atEnd()) {
            boolean isPast = tokens.peek().start() >= failed;
            boolean endsBody = depth == 0 && loops > 0 && tokens.at("}");
            if (isPast && (endsBody || (tokens.startsLine() && atStatement(!isLoop)))) {
                return;
            }
            Token token = tokens.next();
            depth = Math.max(0, depth + token.nesting("{", "}"));
            if (isPast && token.is(";") && !isInPiecewise && (depth == 0 || !isLoop)) {
                return;
            }
            isInPiecewise = token.is("<<") || (isInPiecewise && !token.is(";"));
        }
    }

    private boolean atStatement(boolean countsCommands) {
        Token token = tokens.peek();
        return token.kind() == Token.Kind.WORD
                && (DECLARING.contains(token.text()) || (countsCommands && COMMANDING.contains(token.text())));
    }

    /** A constraint without its keyword, or a declaration with a misspelt one. */
    private boolean atUnknownStatement() {
        return tokens.peek().isName() && (tokens.after(tokens.peek()).isName() || isConstraintHead());
    }

    /** A statement that lacks only its semicolon is kept whole. */
    private <T extends Statement> T ended(T statement) {
        if (tokens.take(";")) {
            return statement;
        } else if (tokens.atEnd() || (tokens.startsLine() && (atStatement(true) || atUnknownStatement()))) {
            report(new SyntaxError(tokens.justAfter(), Parser.MISSING_SEMICOLON));
            return statement;
        }
        throw tokens.expected("';'", DeclarationParser.keywords(statement));
    }

    private Statement data() {
        DataBlock block = new DataParser(tokens, warnings).block();
        tokens.setData(false);
        return ended(block);
    }

    private Statement statement() {
        Token first = tokens.peek();
        if (COMMANDING.contains(first.text()) && !first.is("data") && !first.is("end") && !namesConstraint()) {
            tokens.next();
            Statement command = command(first.text());
            command.setSpan(tokens.span(first));
            if (command instanceof OptionLine) {
                warnings.add(Finding.warning(command, "option lines are ignored; give options by --set"));
            }
            return command;
        } else if (loops > 0) {
            throw tokens.expected("check, display, printf, let or for", COMMANDING);
        }
        Declaration declaration = keyword();
        requireNewName(declaration);
        begin(declaration, tokens.name("the name of a declaration"));
        declarations.complete(declaration);
        return ended(declaration);
    }

    /** Such a statement, if it were taken for a second declaration, would give errors that hide the cause. */
    private void requireNewName(Declaration declaration) {
        Token name = tokens.peek();
        Token next = tokens.after(name);
        if (declaration instanceof Constraint || declaration instanceof Objective) {
            boolean isExpression = name.kind() == Token.Kind.NUMBER || vocabulary.knows(name.text()) || name.is("sum");
            if (isExpression && !isConstraintHead()) {
                throw tokens.error("a new name and ':' must stand before this expression");
            }
        } else if (!(declaration instanceof Table)
                && vocabulary.takesData(name.text())
                && (next.is(":=") || next.is(":"))) {
            throw tokens.error("'" + name.text() + "' is already declared; " + Parser.DATA_IN_MODEL);
        }
    }

    private void begin(Declaration declaration, Token name) {
        declaration.setName(name.text());
        declaration.setSpan(tokens.span(name));
        vocabulary.declare(declaration);
        begun = declaration;
    }

    /** GLPK has no let, fix or option, so a constraint may have these names. */
    private boolean namesConstraint() {
        return (tokens.at("let") || tokens.at("fix") || tokens.at("option")) && isConstraintHead();
    }

    private boolean isConstraintHead() {
        Token token = tokens.after(tokens.peek());
        token = token.kind() == Token.Kind.STRING ? tokens.after(token) : token;
        return (token.is("{") ? tokens.afterBrackets(token) : token).is(":");
    }

    /** Takes the keyword of a declaration, which a constraint may leave out. */
    private Declaration keyword() {
        Token first = tokens.peek();
        boolean isSubjectTo = first.is("subject") || first.is("subj");
        if (!DECLARING.contains(first.text()) || (isSubjectTo && isConstraintHead())) {
            requireConstraint();
            return FACTORY.createConstraint();
        }
        tokens.next();
        if (isSubjectTo) {
            tokens.expect("to");
        }
        return switch (first.text()) {
            case "set" -> FACTORY.createSetDeclaration();
            case "param" -> FACTORY.createParameter();
            case "var" -> FACTORY.createVariable();
            case "table" -> declarations.newTable();
            case "minimize", "maximize" -> {
                Objective objective = FACTORY.createObjective();
                objective.setDirection(Direction.get(first.text()));
                yield objective;
            }
            default -> FACTORY.createConstraint();
        };
    }

    private void requireConstraint() {
        Token first = tokens.peek();
        Token second = tokens.after(first);
        boolean isUnsupported = first.is("if") || (UNSUPPORTED.contains(first.text()) && !isConstraintHead());
        if (isUnsupported) {
            throw tokens.error("AMPL's '" + first.text() + "' statement is not supported");
        } else if (first.isName() && (second.is(":") || second.is("{") || isConstraintHead())) {
            return;
        } else if (first.isName() && second.isName() && !first.is("data") && !first.is("model")) {
            begin(FACTORY.createParameter(), second);
        }
        throw tokens.expected(
                "a statement",
                Stream.concat(DECLARING.stream(), COMMANDING.stream()).toList());
    }

    private Statement command(String keyword) {
        return switch (keyword) {
            case "solve" -> ended(FACTORY.createSolve());
            case "check" -> {
                Check check = indexed(FACTORY.createCheck());
                check.setCondition(expressions.any());
                yield ended(check);
            }
            case "display" -> {
                Display display = indexed(FACTORY.createDisplay());
                display.getItems().addAll(expressions.list(expressions::any));
                yield ended(display);
            }
            case "printf" -> ended(print());
            case "let", "fix" -> ended(let(keyword.equals("fix")));
            case "for" -> loop();
            default -> ended(option());
        };
    }

    private <T extends Indexed> T indexed(T command) {
        if (tokens.at("{")) {
            command.setDomain(expressions.domain());
        }
        tokens.take(":");
        return command;
    }

    /** A fix without a value assigns the variable to itself. */
    private Let let(boolean isFixing) {
        Let let = indexed(FACTORY.createLet());
        let.setFixing(isFixing);
        int start = tokens.peek().start();
        let.setTarget(expressions.reference());
        if (isFixing && tokens.at(";")) {
            tokens.moveTo(start);
        } else {
            tokens.expect(":=");
        }
        let.setValue(expressions.set());
        return let;
    }

    private Print print() {
        Print print = indexed(FACTORY.createPrint());
        print.getArguments().addAll(expressions.list(expressions::set));
        print.setAppend(tokens.at(">>"));
        if (tokens.take(">") || tokens.take(">>")) {
            print.setFile(expressions.value());
        }
        return print;
    }

    private Loop loop() {
        if (loops == Structure.MAX_DEPTH) {
            throw tokens.error(Structure.tooDeep());
        }
        Loop loop = FACTORY.createLoop();
        loop.setDomain(expressions.domain());
        tokens.take(":");
        boolean isBlock = tokens.take("{");
        loops++;
        for (boolean isMore = !tokens.at("}"); isMore; isMore = isBlock && isInBlock()) {
            Optional.ofNullable(next(false)).ifPresent(loop.getBody()::add);
        }
        loops--;
        if (isBlock) {
            tokens.expect("}");
        }
        return loop;
    }

    private boolean isInBlock() {
        return !tokens.at("}") && !tokens.atEnd() && !errors.isFull() && !atStatement(false);
    }

    private OptionLine option() {
        StringBuilder text = new StringBuilder();
        for (int end = tokens.peek().start(); !tokens.at(";") && !tokens.atEnd(); ) {
            Token token = tokens.peek();
            String written = tokens.source.text().substring(token.start(), token.end());
            if (token.kind() == Token.Kind.BAD && !written.matches("[\\p{Graph}&&[^'\"/]]\\w*")) {
                throw tokens.expected("';'");
            }
            text.append(token.start() > end ? " " : "").append(written);
            end = tokens.next().end();
        }
        OptionLine option = FACTORY.createOptionLine();
        option.setText(text.toString());
        return option;
    }
}
