package org.ravine.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.editing.Completion;
import org.ravine.editing.Edit;
import org.ravine.editing.Fix;
import org.ravine.editing.Instance;
import org.ravine.editing.Language;
import org.ravine.editing.Place;
import org.ravine.editing.Run;
import org.ravine.editing.Snapshot;
import org.ravine.editing.Symbol;
import org.ravine.editing.Token;

/** The requests about one document. Each runs on a thread of its own, on the texts as they were when it came. */
final class Features implements TextDocumentService {
    private static final int MOST_OTHER_DATA = 5;

    private final Documents documents;
    private final Checker checker;
    private final Results results;
    private final Solves solves;
    private final Client client;
    private final Executor threads;

    private record Request(View view, Snapshot snapshot, Places places, Monitor monitor) {
        int offset(Position position) {
            return Places.offset(places.lines(snapshot.file()), position);
        }
    }

    Features(Documents documents, Checker checker, Results results, Solves solves, Client client, Executor threads) {
        this.documents = documents;
        this.checker = checker;
        this.results = results;
        this.solves = solves;
        this.client = client;
        this.threads = threads;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        documents.open(params.getTextDocument());
        checker.schedule();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        documents.change(params.getTextDocument(), params.getContentChanges());
        checker.schedule();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.view().file(params.getTextDocument().getUri()).ifPresent(file -> {
            documents.close(file);
            solves.closed(file, documents.view());
            results.closed(file, documents.view());
        });
        checker.schedule();
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        documents.diskChanged();
        checker.schedule();
    }

    /** The answer is null if there is none, as for a document that is no file. */
    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Request, Optional<T>> work) {
        View view = documents.view();
        return CompletableFutures.computeAsync(threads, cancel -> {
            Monitor monitor = new Monitor() {
                @Override
                public boolean shouldStop() {
                    return cancel.isCanceled();
                }
            };
            try {
                return view.file(document.getUri())
                        .map(file -> view.snapshot(file, monitor))
                        .flatMap(snapshot ->
                                work.apply(new Request(view, snapshot, new Places(view, snapshot::text), monitor)))
                        .orElse(null);
            } catch (InputException e) {
                throw new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
            }
        });
    }

    /** The list is marked incomplete, since it holds only what starts with the letters typed so far. */
    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), request -> {
            List<CompletionItem> items = new ArrayList<>();
            for (Completion offer : request.snapshot.completions(request.offset(params.getPosition()))) {
                CompletionItem item = new CompletionItem(offer.text());
                item.setKind(Kinds.completion(offer.kind()));
                item.setDetail(offer.detail());
                item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
                item.setTextEdit(Either.forLeft(new TextEdit(request.places.range(offer.replaced()), offer.text())));
                items.add(item);
            }
            return Optional.of(Either.forRight(new CompletionList(true, items)));
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(params.getTextDocument(), request -> {
            Optional<Run> run = request.snapshot
                    .instance()
                    .map(Instance::model)
                    .flatMap(results::of)
                    .map(Results.Solved::run);
            return request.snapshot
                    .hover(request.offset(params.getPosition()), run)
                    .map(hover -> new Hover(
                            HoverText.of(hover, client.showsMarkdown()), request.places.range(hover.place())));
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.snapshot
                        .definition(request.offset(params.getPosition()))
                        .map(place -> Either.forLeft(List.of(request.places.location(place)))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(params.getTextDocument(), request -> {
            int offset = request.offset(params.getPosition());
            Optional<Place> left = request.snapshot
                    .definition(offset)
                    .filter(name -> !params.getContext().isIncludeDeclaration());
            return Optional.of(request.snapshot.references(offset, request.monitor).stream()
                    .filter(place -> !left.equals(Optional.of(place)))
                    .map(request.places::location)
                    .toList());
        });
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.snapshot
                        .renamable(request.offset(params.getPosition()))
                        .map(place -> Either3.forFirst(request.places.range(place))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), request -> {
            List<Edit> edits =
                    request.snapshot.rename(request.offset(params.getPosition()), params.getNewName(), request.monitor);
            return Optional.of(request.places.edits(edits, client.checksVersions()));
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                request -> Optional.of(request.snapshot.outline().stream()
                        .flatMap(symbol -> client.showsTrees()
                                ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(
                                        tree(symbol, request.places)))
                                : Stream.concat(Stream.of(symbol), symbol.children().stream())
                                        .map(one -> flat(one, request.places)))
                        .toList()));
    }

    private static DocumentSymbol tree(Symbol symbol, Places places) {
        return new DocumentSymbol(
                symbol.name(),
                Kinds.symbol(symbol.kind()),
                places.range(symbol.whole()),
                places.range(symbol.head()),
                symbol.detail(),
                symbol.children().stream().map(child -> tree(child, places)).toList());
    }

    @SuppressWarnings("deprecation") // for clients that know no other form
    private static Either<SymbolInformation, DocumentSymbol> flat(Symbol symbol, Places places) {
        return Either.forLeft(
                new SymbolInformation(symbol.name(), Kinds.symbol(symbol.kind()), places.location(symbol.whole())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                request -> Optional.of(request.snapshot.format().stream()
                        .map(request.places::edit)
                        .toList()));
    }

    /** Offers the fixes of all marks on the lines of the range, since many clients send only the caret. */
    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), request -> {
            Map<Fix, CodeAction> actions = new LinkedHashMap<>();
            for (Checker.Mark mark : checker.marks(request.view, request.monitor)) {
                Range range = mark.diagnostic().getRange();
                if (mark.file().equals(request.snapshot.file())
                        && range.getStart().getLine()
                                <= params.getRange().getEnd().getLine()
                        && params.getRange().getStart().getLine()
                                <= range.getEnd().getLine()) {
                    mark.fixes()
                            .forEach(fix -> actions.computeIfAbsent(fix, same -> action(fix, mark, request.view))
                                    .getDiagnostics()
                                    .add(mark.diagnostic()));
                }
            }
            return Optional.of(actions.values().stream()
                    .map(Either::<Command, CodeAction>forRight)
                    .toList());
        });
    }

    private CodeAction action(Fix fix, Checker.Mark mark, View view) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(new ArrayList<>());
        action.setIsPreferred(fix.equals(mark.fixes().get(0)));
        action.setEdit(new Places(view, mark.texts()).edits(fix.edits(), client.checksVersions()));
        return action;
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.snapshot
                        .instance()
                        .map(instance -> commands(request, instance).stream()
                                .map(command ->
                                        new CodeLens(new Range(new Position(0, 0), new Position(0, 0)), command, null))
                                .toList()));
    }

    private List<Command> commands(Request request, Instance instance) {
        if (solves.isRunning(instance.model())) {
            return List.of(new Command("Cancel the solve", Server.CANCEL));
        }
        Path file = request.snapshot.file();
        View view = request.view;
        Stream<Path> others = Language.of(file).orElseThrow() == Language.MODEL
                ? view.editing.dataFiles(file, view.workspace).stream()
                        .filter(data -> !instance.data().contains(data))
                        .limit(MOST_OTHER_DATA)
                : Stream.empty();
        Optional<Run> run = results.of(instance.model())
                .filter(solved -> solved.isCurrent(view, request.monitor))
                .map(Results.Solved::run);
        return Stream.concat(Stream.of(file), others)
                .map(chosen -> {
                    Instance solved =
                            view.editing.instance(chosen, view.workspace).orElse(instance);
                    String with = solved.files().stream()
                            .filter(other -> !other.equals(file))
                            .map(other -> String.valueOf(other.getFileName()))
                            .collect(Collectors.joining(", "));
                    String outcome = run.filter(last -> last.instance().equals(solved))
                            .map(last -> " (" + last.summary() + ")")
                            .orElse("");
                    return new Command(
                            (with.isEmpty() ? "Solve" : "Solve with " + with) + outcome,
                            Server.SOLVE,
                            List.of(view.uri(chosen)));
                })
                .toList();
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), request -> {
            Path file = request.snapshot.file();
            List<Integer> data = new ArrayList<>();
            Position last = new Position(0, 0);
            for (Token token :
                    request.view.editing.tokens(Language.of(file).orElseThrow(), request.snapshot.text(file))) {
                Position at = Places.position(request.places.lines(file), token.start());
                int lines = at.getLine() - last.getLine();
                data.addAll(List.of(
                        lines,
                        at.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                        token.end() - token.start(),
                        Kinds.index(token.kind()),
                        0));
                last = at;
            }
            return Optional.of(new SemanticTokens(data));
        });
    }
}
