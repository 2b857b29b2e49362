package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageServerIT {
    private static final String FARM = """
            param land; # in <b>hectares</b>
            var wheat >= 12;
            maximize income: 3 * wheat;
            s.t. room: wheat <= land;
            solve;
            printf "sown %g\\n", wheat;
            """;

    private static Editor editor;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        editor = new Editor();
        assertRefused(editor.server.shutdown(), ResponseErrorCode.ServerNotInitialized);
        editor.initialize();
    }

    @AfterAll
    static void afterTheShutdownOnlyTheExitIsHeard() throws InterruptedException {
        TextDocumentIdentifier model = editor.open("untitled:last", "mathprog", "var x;");
        editor.server.shutdown().join();
        assertRefused(editor.documents().codeLens(new CodeLensParams(model)), ResponseErrorCode.InvalidRequest);
        assertRefused(editor.run(new Command("", "ravine.cancel")), ResponseErrorCode.InvalidRequest);
        assertRefused(editor.server.shutdown(), ResponseErrorCode.InvalidRequest);
        editor.server.exit();
        assertThat(editor.process.waitFor()).isZero();
    }

    @BeforeEach
    void forget() {
        editor.configure("{ravine: {}}");
        editor.progress.clear();
        editor.messages.clear();
    }

    private static void assertRefused(CompletableFuture<?> answer, ResponseErrorCode code) {
        assertThatThrownBy(answer::join)
                .cause()
                .isInstanceOfSatisfying(
                        ResponseErrorException.class,
                        refusal ->
                                assertThat(refusal.getResponseError().getCode()).isEqualTo(code.getValue()));
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    private static String hover(TextDocumentIdentifier document, int line, int column) {
        return editor.documents()
                .hover(new HoverParams(document, new Position(line, column)))
                .join()
                .getContents()
                .getRight()
                .getValue();
    }

    @Test
    void anErrorComesAndGoesWithItsFix() throws InterruptedException {
        TextDocumentIdentifier model =
                editor.open(folder.resolve("ä b.mod"), "var stock;\r\n/* 🌾 */ minimize z: stokc;\r\n");
        Diagnostic error = editor.diagnostics(model, 1).get(0);
        assertThat(error.getRange()).isEqualTo(range(1, 21, 26));
        assertThat(editor.documents()
                        .completion(new CompletionParams(model, new Position(1, 24)))
                        .join()
                        .getRight()
                        .getItems())
                .extracting(CompletionItem::getLabel)
                .containsExactly("stock");
        editor.apply(
                model,
                editor.actions(model, error).get(0).getEdit().getChanges().get(model.getUri()));
        assertThat(editor.diagnostics(model, 0)).isEmpty();
    }

    @Test
    void aConflictIsMarkedAndRepaired() throws InterruptedException {
        TextDocumentIdentifier data = editor.open(folder.resolve("farm.dat"), "param land := 10;");
        TextDocumentIdentifier model = editor.open(folder.resolve("farm.mod"), FARM);
        Command solve = editor.lenses(model).get(0);
        assertThat(solve.getTitle()).isEqualTo("Solve with farm.dat");
        assertThat(editor.run(solve).join()).isEqualTo("infeasible");
        Diagnostic room = editor.diagnostics(model, 2).get(1);
        assertThat(room.getRange()).isEqualTo(range(3, 5, 9));
        assertThat(room.getMessage().getLeft())
                .isEqualTo("conflict 1, short by 2: room must be at most 10 (least shift +2)");
        CodeAction repair = editor.actions(model, room).get(0);
        assertThat(repair.getEdit().getChanges())
                .isEqualTo(Map.of(data.getUri(), List.of(new TextEdit(range(0, 14, 16), "12"))));
        editor.apply(data, repair.getEdit().getChanges().get(data.getUri()));
        editor.diagnostics(model, 0);
        assertThat(editor.run(solve).join()).isEqualTo("optimal");
        assertThat(editor.lenses(model).get(0).getTitle()).endsWith("(Optimal: income = 36)");
        assertThat(hover(model, 1, 5)).contains("var wheat >= 12;").containsPattern("wheat +12");
        assertThat(hover(model, 0, 7)).endsWith("in \\<b\\>hectares\\</b\\>");
        assertThat(editor.log).contains("sown 12");
        assertThat(editor.progress)
                .last()
                .extracting(last -> last.getValue().getLeft().getKind())
                .isEqualTo(WorkDoneProgressKind.end);
    }

    @Test
    void namesAreFollowedIntoAClosedFile() throws IOException {
        String data = Files.writeString(folder.resolve("farm.dat"), "\r\nparam land := 20;")
                .toUri()
                .toString();
        TextDocumentIdentifier model = editor.open(folder.resolve("farm.mod"), FARM);
        Position use = new Position(3, 21);
        assertThat(editor.documents()
                        .definition(new DefinitionParams(model, use))
                        .join()
                        .getLeft()
                        .get(0)
                        .getRange())
                .isEqualTo(range(0, 6, 10));
        assertThat(editor.documents()
                        .references(new ReferenceParams(model, use, new ReferenceContext(false)))
                        .join())
                .extracting(Location::getUri)
                .containsExactly(model.getUri(), data);
        assertThat(editor.documents()
                        .rename(new RenameParams(model, use, "area"))
                        .join()
                        .getChanges()
                        .get(data))
                .containsExactly(new TextEdit(range(1, 6, 10), "area"));
        assertThatThrownBy(editor.documents().rename(new RenameParams(model, use, "wheat"))::join)
                .hasMessageContaining("already in use");
    }

    @Test
    void outlineFormatAndColours() {
        TextDocumentIdentifier model = editor.open(folder.resolve("a.mod"), "var  x;\n");
        assertThat(editor.documents()
                        .documentSymbol(new DocumentSymbolParams(model))
                        .join())
                .hasSize(1);
        assertThat(editor.documents()
                        .formatting(new DocumentFormattingParams(model, new FormattingOptions(4, true)))
                        .join()
                        .get(0))
                .isEqualTo(new TextEdit(range(0, 3, 5), " "));
        assertThat(editor.documents()
                        .semanticTokensFull(new SemanticTokensParams(model))
                        .join()
                        .getData())
                .containsExactly(0, 0, 3, 1, 0, 0, 5, 1, 8, 0);
        assertThat(editor.documents()
                        .hover(new HoverParams(new TextDocumentIdentifier("untitled:1"), new Position(0, 0)))
                        .join())
                .isNull();
    }

    @Test
    void anUntitledModelIsCheckedMendedAndSolved() throws InterruptedException {
        TextDocumentIdentifier model =
                editor.open("untitled:Untitled-1", "mathprog", "var stock >= 2;\nminimize z: stokc;\n");
        Diagnostic error = editor.diagnostics(model, 1).get(0);
        assertThat(error.getRange()).isEqualTo(range(1, 12, 17));
        editor.apply(
                model,
                editor.actions(model, error).get(0).getEdit().getChanges().get(model.getUri()));
        editor.diagnostics(model, 0);
        assertThat(editor.run(editor.lenses(model).get(0)).join()).isEqualTo("optimal");
        assertThat(hover(model, 0, 5)).containsPattern("stock +2");
        editor.documents().didClose(new DidCloseTextDocumentParams(model));
        assertThat(editor.documents().codeLens(new CodeLensParams(model)).join())
                .isNull();
    }

    @Test
    void untitledDocumentsHaveALanguageAndStandAlone() throws InterruptedException {
        String mps = "ROWS\n N z\nCOLUMNS\n x y 1\nENDATA\n";
        for (TextDocumentIdentifier matrix :
                List.of(editor.open("untitled:2", "mps", mps), editor.open("untitled:/new/a%20b.mps", "text", mps))) {
            assertThat(editor.diagnostics(matrix, 1).get(0).getRange()).isEqualTo(range(3, 3, 4));
        }
        TextDocumentIdentifier data = editor.open("untitled:farm", "mathprog-data", "param land := 20;");
        TextDocumentIdentifier model = editor.open("untitled:farm.mod", "", FARM);
        assertThat(editor.diagnostics(data, 1).get(0).getMessage().getLeft()).contains("only their syntax");
        assertThat(editor.diagnostics(model, 1).get(0).getMessage().getLeft()).contains("no data for land");
    }

    @Test
    void aMatrixFileIsCheckedUntilItIsClosed() throws InterruptedException {
        TextDocumentIdentifier model = editor.open(folder.resolve("a.mps"), "ROWS\n N z\nCOLUMNS\n x y 1\nENDATA\n");
        assertThat(editor.diagnostics(model, 1).get(0).getRange()).isEqualTo(range(3, 3, 4));
        editor.documents().didClose(new DidCloseTextDocumentParams(model));
        assertThat(editor.diagnostics(model, 0)).isEmpty();
    }

    @Test
    void aFileThatIsOpenedAgainGetsItsMarksAgain() throws InterruptedException {
        TextDocumentIdentifier model =
                new TextDocumentIdentifier(folder.resolve("again.mod").toUri().toString());
        TextDocumentItem item = new TextDocumentItem(model.getUri(), "", 0, "var x >= y;");
        for (int round = 0; round < 20; round++) {
            editor.documents().didOpen(new DidOpenTextDocumentParams(item));
            assertThat(editor.diagnostics(model, 1).get(0).getRange()).isEqualTo(range(0, 9, 10));
            editor.documents().didClose(new DidCloseTextDocumentParams(model));
        }
    }

    @Test
    void aSolveIsCancelledFromItsProgress() throws InterruptedException {
        editor.configure("{ravine: {options: {'mathprog.max-steps': 1e15}}}");
        TextDocumentIdentifier model = editor.open(
                folder.resolve("long.mod"), "var x >= sum{i in 1..1e6, j in 1..1e6} (i - j); minimize z: x;");
        CompletableFuture<String> status = editor.run(editor.lenses(model).get(0));
        Either<String, Integer> token = editor.progress.take().getToken();
        assertThat(editor.lenses(model)).extracting(Command::getCommand).containsExactly("ravine.cancel");
        editor.server.cancelProgress(new WorkDoneProgressCancelParams(token));
        assertThat(status.join()).isEqualTo("cancelled");
        editor.documents().didClose(new DidCloseTextDocumentParams(model));
    }

    @Test
    void aSolveEndsWhenItsLastFileIsClosed() throws InterruptedException {
        editor.configure("{ravine: {options: {'mathprog.max-steps': 1e15}}}");
        TextDocumentIdentifier model = editor.open(
                folder.resolve("left.mod"), "var x >= sum{i in 1..1e6, j in 1..1e6} (i - j); minimize z: x;");
        CompletableFuture<String> status = editor.run(editor.lenses(model).get(0));
        editor.progress.take();
        editor.documents().didClose(new DidCloseTextDocumentParams(model));
        assertThat(status.join()).isEqualTo("cancelled");
    }

    @Test
    void settingsChooseTheDataAndAreChecked() throws InterruptedException {
        TextDocumentIdentifier model = editor.open(folder.resolve("farm.mod"), FARM);
        editor.configure("{ravine: {data: {"
                + new JsonPrimitive(folder.resolve("farm.mod").toString()) + ": ['gone.dat']}}}");
        editor.configure("{ravine: {timeLimit: 'soon'}}");
        assertThat(editor.messages.take()).contains("timeLimit takes a number");
        assertThat(editor.run(new Command("", "ravine.solve", List.of(model.getUri())))
                        .join())
                .isEqualTo("error");
        assertThat(editor.messages.take()).contains("gone.dat", "no such file");
    }

    @Test
    void theServerEndsWithItsInputAndPrintsNothing() throws IOException, InterruptedException {
        Process process =
                Ran.command(Jars.BUNDLES.getParent(), "lsp", "--stdio").start();
        process.getOutputStream().close();
        assertThat(Ran.finish(process)).isEqualTo(new Ran(1, "", ""));
    }
}
