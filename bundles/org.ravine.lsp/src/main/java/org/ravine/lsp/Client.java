package org.ravine.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end, and what it has said that it can do. */
final class Client {
    private volatile @Nullable LanguageClient remote;
    private volatile ClientCapabilities capabilities = new ClientCapabilities();

    void connect(LanguageClient proxy) {
        remote = proxy;
    }

    void introduce(@Nullable ClientCapabilities given) {
        capabilities = Objects.requireNonNullElse(given, capabilities);
    }

    LanguageClient remote() {
        return requireNonNull(remote);
    }

    void show(MessageType type, String message) {
        remote().showMessage(new MessageParams(type, message));
    }

    void log(MessageType type, String message) {
        remote().logMessage(new MessageParams(type, message));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the answer is empty
    void refreshLenses() {
        if (workspace()
                .map(WorkspaceClientCapabilities::getCodeLens)
                .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            remote().refreshCodeLenses();
        }
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return Optional.ofNullable(capabilities.getWorkspace());
    }

    private Optional<TextDocumentClientCapabilities> documents() {
        return Optional.ofNullable(capabilities.getTextDocument());
    }

    boolean showsMarkdown() {
        return documents()
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of())
                .contains(MarkupKind.MARKDOWN);
    }

    boolean showsTrees() {
        return documents()
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean showsProgress() {
        return Optional.ofNullable(capabilities.getWindow())
                .map(WindowClientCapabilities::getWorkDoneProgress)
                .orElse(false);
    }

    boolean checksVersions() {
        return workspace()
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    boolean watchesFiles() {
        return workspace()
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }
}
