using System.Collections.Concurrent;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using Lsp = OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer;

/// <summary>Between the protocol's types and ours.</summary>
internal static class ProtocolConversions
{
    private static readonly ConcurrentDictionary<string, Lsp.CodeDescription> PagesByCode = [];

    /// <summary>
    /// <c>GetFileSystemPath</c> ignores the scheme, and would take a <c>git:</c> version for the file itself.
    /// </summary>
    public static string ToPath(this DocumentUri uri) =>
        uri.Scheme is "file" or ModelAddress.Scheme
        && OnThisMachine(uri).GetFileSystemPath() is var path
        && Path.IsPathFullyQualified(path)
        && !path.Contains('\0')
            ? Path.GetFullPath(path)
            : uri.ToString();

    public static int OffsetOf(this SourceFile file, Lsp.Position position) =>
        file.OffsetOf(new LinePosition(position.Line, position.Character));

    public static TextSpan SpanOf(this SourceFile file, Lsp.Range range) =>
        new(file.OffsetOf(range.Start), Math.Max(file.OffsetOf(range.Start), file.OffsetOf(range.End)));

    public static Lsp.Range ToRange(this SourceLocation location) =>
        new(location.Start.Line, location.Start.Column, location.End.Line, location.End.Column);

    public static Lsp.TextEdit ToProtocol(this TextEdit edit, SourceFile file) =>
        new() { Range = file.At(edit.Span).ToRange(), NewText = edit.NewText };

    public static Lsp.SymbolKind ToProtocol(this SymbolKind kind) =>
        kind switch
        {
            SymbolKind.Constant => Lsp.SymbolKind.Constant,
            SymbolKind.Field => Lsp.SymbolKind.Field,
            SymbolKind.Function => Lsp.SymbolKind.Function,
            SymbolKind.Type => Lsp.SymbolKind.Class,
            _ => Lsp.SymbolKind.Variable,
        };

    /// <param name="formats">Those that the editor can show; null when it has not said.</param>
    public static Lsp.MarkupContent Markup(string markdown, IEnumerable<Lsp.MarkupKind>? formats) =>
        formats?.Contains(Lsp.MarkupKind.Markdown) == false
            ? new() { Kind = Lsp.MarkupKind.PlainText, Value = Markdown.ToPlainText(markdown) }
            : new() { Kind = Lsp.MarkupKind.Markdown, Value = markdown };

    public static Lsp.Diagnostic ToProtocol(this Diagnostic finding) =>
        new()
        {
            Range = finding.Location.ToRange(),
            Code = finding.Rule.Code,
            CodeDescription = PageOf(finding.Rule),
            Source = "logictools",
            Message = finding.Message,
            Tags = finding.Rule.MarksUnneededCode ? new(Lsp.DiagnosticTag.Unnecessary) : null,
            Severity = finding.Severity switch
            {
                Severity.Error => Lsp.DiagnosticSeverity.Error,
                Severity.Warning => Lsp.DiagnosticSeverity.Warning,
                _ => Lsp.DiagnosticSeverity.Information,
            },
        };

    private static Lsp.CodeDescription PageOf(Rule rule) =>
        PagesByCode.GetOrAdd(
            rule.Code,
            _ => new() { Href = DocumentUri.FromFileSystemPath(RulePage.PathOf(rule)).ToUri() }
        );

    private static DocumentUri OnThisMachine(DocumentUri uri) =>
        "localhost".Equals(uri.Authority, StringComparison.OrdinalIgnoreCase)
            ? DocumentUri.From(new DocumentUriComponents { Scheme = uri.Scheme, Path = uri.Path })
            : uri;
}
