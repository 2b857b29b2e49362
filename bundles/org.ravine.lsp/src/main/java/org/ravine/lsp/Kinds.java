package org.ravine.lsp;

import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.ravine.editing.Issue;
import org.ravine.editing.Kind;

/** The protocol's names for the core's kinds. */
final class Kinds {
    private Kinds() {}

    /** The place of a kind in the legend. */
    @SuppressWarnings("EnumOrdinal") // the legend is sent anew in each session
    static int index(Kind kind) {
        return kind.ordinal();
    }

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Arrays.stream(Kind.values()).map(Kinds::token).toList(), List.of());
    }

    private static String token(Kind kind) {
        return switch (kind) {
            case COMMENT -> SemanticTokenTypes.Comment;
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case FUNCTION -> SemanticTokenTypes.Function;
            case NUMBER -> SemanticTokenTypes.Number;
            case STRING -> SemanticTokenTypes.String;
            case OPERATOR -> SemanticTokenTypes.Operator;
            case SET -> SemanticTokenTypes.Type;
            case PARAMETER -> SemanticTokenTypes.Property;
            case VARIABLE -> SemanticTokenTypes.Variable;
            case CONSTRAINT -> SemanticTokenTypes.Method;
            case OBJECTIVE -> SemanticTokenTypes.Class;
            case TABLE -> SemanticTokenTypes.Struct;
            case INDEX -> SemanticTokenTypes.Parameter;
            case MEMBER -> SemanticTokenTypes.EnumMember;
            case SECTION -> SemanticTokenTypes.Namespace;
        };
    }

    static SymbolKind symbol(Kind kind) {
        return switch (kind) {
            case SET -> SymbolKind.Enum;
            case PARAMETER -> SymbolKind.Constant;
            case VARIABLE -> SymbolKind.Variable;
            case CONSTRAINT -> SymbolKind.Method;
            case OBJECTIVE -> SymbolKind.Function;
            case TABLE -> SymbolKind.File;
            default -> SymbolKind.Namespace;
        };
    }

    static CompletionItemKind completion(Kind kind) {
        return switch (kind) {
            case SET -> CompletionItemKind.Enum;
            case PARAMETER -> CompletionItemKind.Constant;
            case VARIABLE, INDEX -> CompletionItemKind.Variable;
            case CONSTRAINT -> CompletionItemKind.Method;
            case OBJECTIVE, FUNCTION -> CompletionItemKind.Function;
            case MEMBER -> CompletionItemKind.EnumMember;
            default -> CompletionItemKind.Keyword;
        };
    }

    static DiagnosticSeverity severity(Issue.Severity severity) {
        return switch (severity) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case NOTE -> DiagnosticSeverity.Information;
        };
    }
}
