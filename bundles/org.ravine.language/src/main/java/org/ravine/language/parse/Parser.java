package org.ravine.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ravine.api.Diagnostic;
import org.ravine.api.Monitor;
import org.ravine.model.DataBlock;
import org.ravine.model.Declaration;
import org.ravine.model.Loop;
import org.ravine.model.Model;
import org.ravine.model.ParameterData;
import org.ravine.model.Reference;
import org.ravine.model.SetData;
import org.ravine.model.Solve;
import org.ravine.model.Statement;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Errors;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Structure;
import org.ravine.model.source.SourceText;
import org.ravine.model.source.Span;

/** Parses a model and its data files into one model, and collects their syntax errors. */
public final class Parser {
    static final String MISSING_SEMICOLON = "a ';' is missing here";
    static final String DATA_IN_MODEL = "data stand below a line 'data;', or in a .dat file";

    /** A token adds at most three levels, so a statement with no more than these cannot nest too deeply. */
    private static final int SHALLOW = Structure.MAX_DEPTH / 4;

    private final Model model;
    private final Monitor monitor;
    private final Vocabulary vocabulary = new Vocabulary();
    private final Errors errors = new Errors();
    private final List<Finding> warnings = new ArrayList<>();
    private boolean isWellFormed = true;
    private List<Statement> ownData = List.of();

    /** Takes the model to add to. */
    public Parser(Model model, Monitor monitor) {
        this.model = model;
        this.monitor = monitor;
        for (Statement statement : model.getStatements()) {
            if (statement instanceof Declaration declaration) {
                vocabulary.declare(declaration);
            }
        }
    }

    public void readModel(SourceText source) {
        model.setSpan(new Span(source, 0, 0));
        read(source, false);
        ownData = List.copyOf(model.getData());
    }

    public void readData(SourceText source) {
        read(source, true);
    }

    /** Data files that give what the model's own data section gives take that whole section's place, as in glpsol. */
    public void dropReplacedData() {
        Set<String> own = ownData.stream().flatMap(Parser::given).collect(Collectors.toSet());
        Optional<String> both = model.getData().stream()
                .skip(ownData.size())
                .flatMap(Parser::given)
                .filter(own::contains)
                .findFirst();
        if (both.isPresent()) {
            String message = "this data section is ignored, since a data file also gives " + both.get();
            warnings.add(
                    new Finding(null, Finding.warning(ownData.get(0), message).diagnostic()));
            model.getData().removeAll(ownData);
            ownData = List.of();
        }
    }

    /** The names of the sets and parameters that a statement has data for. */
    private static Stream<String> given(Statement statement) {
        if (statement instanceof ParameterData data) {
            return Stream.concat(data.getTargets().stream(), Stream.ofNullable(data.getSet()))
                    .map(Reference::getName);
        }
        return statement instanceof SetData data ? Stream.of(data.getTarget().getName()) : Stream.empty();
    }

    public Model model() {
        return model;
    }

    /** Whether the statements that were read have no fault of {@link Structure}. */
    public boolean isWellFormed() {
        return isWellFormed;
    }

    public List<Finding> findings() {
        return Stream.concat(errors.list().stream(), warnings.stream()).toList();
    }

    private void read(SourceText source, boolean isData) {
        DeepStack.call(() -> {
            Tokens tokens = new Tokens(source, monitor);
            if (!isData && tokens.atEnd()) {
                errors.add(new Finding(
                        null,
                        Finding.at(Diagnostic.Severity.ERROR, tokens.justAfter(), "the file holds no statement")));
            }
            sections(tokens, new StatementParser(tokens, vocabulary, errors, warnings), isData);
            List<String> lines =
                    new ArrayList<>(tokens.lexer.commentsBefore(tokens.peek().start()));
            if (!lines.isEmpty()) {
                Optional.ofNullable(model.getComment()).ifPresent(earlier -> lines.add(0, earlier));
                model.setComment(String.join("\n", lines));
            }
            return model;
        });
    }

    /** As in AMPL, commands may follow data. From a solve there on, they belong to the model section. */
    private void sections(Tokens tokens, StatementParser statements, boolean startsInData) {
        boolean isData = startsInData;
        boolean isBelowSolve = false;
        while (!tokens.atEnd() && !errors.isFull() && !isMarker(tokens, "end")) {
            if (isMarker(tokens, "data") || isMarker(tokens, "model")) {
                isData = tokens.next().is("data");
                continue;
            }
            int before = tokens.scanned();
            Statement statement = statements.next(isData);
            isBelowSolve |= isData && statement instanceof Solve;
            boolean isOfData =
                    statement instanceof DataBlock || (isData && !isBelowSolve && !(statement instanceof Declaration));
            if (statement != null) {
                add(statement, isOfData, tokens.scanned() - before);
            }
        }
    }

    /** The grammar lets only two faults of structure through: a solve in a loop, and a chain that nests too deeply. */
    private void add(Statement statement, boolean isOfData, int length) {
        (isOfData ? model.getData() : model.getStatements()).add(statement);
        if (length > SHALLOW || statement instanceof Loop) {
            isWellFormed &= Structure.isSound(statement);
        }
    }

    private static boolean isMarker(Tokens tokens, String word) {
        if (!tokens.at(word)) {
            return false;
        }
        Token next = tokens.after(tokens.peek());
        return next.is(";") || next.kind() == Token.Kind.END;
    }
}
