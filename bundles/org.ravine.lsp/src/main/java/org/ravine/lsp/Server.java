package org.ravine.lsp;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.editing.Editing;
import org.ravine.editing.Language;

/** The life of one session, and the requests that are about no single document. */
final class Server implements LanguageServer, WorkspaceService {
    static final String SOLVE = "ravine.solve";
    static final String CANCEL = "ravine.cancel";

    /** As the protocol has it, 0 only if the client asked to shut down first. */
    final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

    private final Client client;
    private final Documents documents;
    private final Solves solves;
    private final Checker checker;
    private final Features features;
    private volatile Path root = Path.of("").toAbsolutePath();
    private volatile boolean isShutDown;

    Server(Editing editing, Client client, Executor threads) {
        this.client = client;
        documents = new Documents(editing);
        Results results = new Results();
        checker = new Checker(documents, results, client, threads);
        solves = new Solves(results, checker, client, threads);
        features = new Features(documents, checker, results, solves, client, threads);
    }

    /** Readies the JVM for the first edit, and gives way when that comes. */
    void warmUp() {
        documents.view().editing.warmUp(new Monitor() {
            @Override
            public boolean shouldStop() {
                return documents.isEdited() || exitCode.isDone();
            }
        });
    }

    @Override
    @SuppressWarnings("deprecation") // older clients give only the root
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client.introduce(params.getCapabilities());
        Stream.concat(
                        Stream.ofNullable(params.getWorkspaceFolders())
                                .flatMap(List::stream)
                                .map(WorkspaceFolder::getUri),
                        Stream.ofNullable(params.getRootUri()))
                .flatMap(uri -> View.path(uri).stream())
                .findFirst()
                .ifPresent(folder -> root = folder);
        configure(params.getInitializationOptions());
        ServerCapabilities offered = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        offered.setTextDocumentSync(sync);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setDocumentSymbolProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        offered.setCodeLensProvider(new CodeLensOptions(false));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Kinds.legend(), true));
        ExecuteCommandOptions commands = new ExecuteCommandOptions(List.of(SOLVE, CANCEL));
        commands.setWorkDoneProgress(true);
        offered.setExecuteCommandProvider(commands);
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("Ravine")));
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // without a watcher, the next edit reads the files
    public void initialized(InitializedParams params) {
        if (client.watchesFiles()) {
            FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*.{mod,gmpl,dat,csv,xlsx}"));
            client.remote()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "ravine-files",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(List.of(watcher))))));
        }
    }

    private void configure(@Nullable Object settings) {
        try {
            Settings.read(settings, root).ifPresent(documents::configure);
        } catch (InputException e) {
            client.show(MessageType.Error, "Ravine's settings are not changed: " + e.getMessage());
        }
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        configure(params.getSettings());
        checker.schedule();
        client.refreshLenses();
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.diskChanged();
        checker.schedule();
        client.refreshLenses();
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        if (params.getCommand().equals(CANCEL)) {
            solves.cancelAll();
            return CompletableFuture.completedFuture(null);
        }
        View view = documents.view();
        Optional<Path> file = Stream.ofNullable(params.getArguments())
                .flatMap(List::stream)
                .findFirst()
                .flatMap(argument ->
                        argument instanceof JsonPrimitive uri ? view.file(uri.getAsString()) : Optional.empty());
        if (!params.getCommand().equals(SOLVE) || file.isEmpty()) {
            String message = "the commands are " + CANCEL + ", and " + SOLVE
                    + " with the URI of a MathProg, LP or MPS file; " + Language.OTHER_FORMATS;
            return CompletableFuture.failedFuture(
                    new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams, message, null)));
        }
        return solves.start(view, file.get(), params.getWorkDoneToken());
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        solves.cancel(params.getToken());
    }

    /** Some clients always send this, and the server has no trace to turn on. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        solves.cancelAll();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        solves.cancelAll();
        exitCode.complete(isShutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return features;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }
}
