package org.ravine.tests;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** LSP4J's client, talking to {@code ravine lsp} of the distribution. */
final class Editor implements LanguageClient {
    final Process process;
    final LanguageServer server;
    final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();
    final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    final BlockingQueue<String> log = new LinkedBlockingQueue<>();

    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published = new ConcurrentHashMap<>();
    private int version;

    /** Starts the server, which then waits for {@link #initialize}. */
    Editor() throws IOException {
        process = Ran.command(Jars.BUNDLES.getParent(), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    void initialize() {
        ClientCapabilities can = new ClientCapabilities();
        can.setWindow(new WindowClientCapabilities());
        can.getWindow().setWorkDoneProgress(true);
        can.setTextDocument(new TextDocumentClientCapabilities());
        can.getTextDocument().setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(can);
        server.initialize(params).join();
        server.initialized(new InitializedParams());
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier open(Path file, String text) {
        return open(file.toUri().toString(), "", text);
    }

    TextDocumentIdentifier open(String uri, String language, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, language, ++version, text)));
        return new TextDocumentIdentifier(uri);
    }

    /** Makes edits from the last to the first, so that their ranges stay right. */
    void apply(TextDocumentIdentifier document, List<? extends TextEdit> edits) {
        Comparator<Position> order =
                Comparator.comparingInt(Position::getLine).thenComparingInt(Position::getCharacter);
        List<TextDocumentContentChangeEvent> changes = edits.stream()
                .sorted(Comparator.comparing(edit -> edit.getRange().getStart(), order.reversed()))
                .map(edit -> new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))
                .toList();
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(document.getUri(), ++version), changes));
    }

    /** Waits for the next publication with so many diagnostics. */
    List<Diagnostic> diagnostics(TextDocumentIdentifier document, int count) throws InterruptedException {
        while (true) {
            List<Diagnostic> next = queue(document.getUri()).take().getDiagnostics();
            if (next.size() == count) {
                return next;
            }
        }
    }

    List<CodeAction> actions(TextDocumentIdentifier document, Diagnostic diagnostic) {
        CodeActionParams params =
                new CodeActionParams(document, diagnostic.getRange(), new CodeActionContext(List.of(diagnostic)));
        return documents().codeAction(params).join().stream()
                .map(Either::getRight)
                .toList();
    }

    List<Command> lenses(TextDocumentIdentifier document) {
        return documents().codeLens(new CodeLensParams(document)).join().stream()
                .map(CodeLens::getCommand)
                .toList();
    }

    /** The status that a command ends with. */
    CompletableFuture<String> run(Command command) {
        return server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()))
                .thenApply(answer -> String.valueOf(((Map<?, ?>) answer).get("status")));
    }

    void configure(String json) {
        server.getWorkspaceService()
                .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(json)));
    }

    private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
        return published.computeIfAbsent(uri, same -> new LinkedBlockingQueue<>());
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        queue(params.getUri()).add(params);
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        progress.add(params);
    }

    @Override
    public void showMessage(MessageParams params) {
        messages.add(params.getMessage());
    }

    @Override
    public void logMessage(MessageParams params) {
        log.add(params.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException();
    }
}
