using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;
using LogicTools.Quest.Simulation;

namespace LogicTools.Quest.Bcl.Editing;

internal sealed class BclDocument(WorkspaceSnapshot snapshot, SourceFile file) : IDocument
{
    private BclBinder? whole;

    public IEnumerable<TextSpan> Comments => Script.Lexed.Comments;

    public IEnumerable<Occurrence> Occurrences => Whole.Occurrences;

    private BclScript Script => BclScript.Of(file);

    private BclBinder Whole => whole ??= Bind(Script.Lines);

    public IEnumerable<Diagnostic> FindProblems() =>
        [
            .. UnknownNames.OnceEach(Whole.Diagnostics, snapshot.ProjectOf(file).Settings),
            .. PastedCharacterRule.Check(file, Script.Lexed),
            .. UnclosedComment(),
            .. UnreachableCodeRule.Check(file, Script),
        ];

    public IReadOnlyList<Completion> Complete(int offset)
    {
        if (Script.Lexed.Comments.Any(comment => comment.Start < offset && offset < comment.End))
        {
            return [];
        }

        var lineStart = file.WholeLines(TextSpan.At(offset)).Start;
        var earlier = Script.Lines.TakeWhile(line => line.Span.End < lineStart).ToArray();
        var start = Math.Min(Script.Lines.ElementAtOrDefault(earlier.Length)?.Span.Start ?? lineStart, lineStart);
        return
        [
            .. new BclCompleter(Bind(earlier), SclProject.Of(snapshot, file)).Complete(
                file.Text[start..offset],
                offset
            ),
        ];
    }

    public IEnumerable<Region> Regions =>
        Script.Lines.SelectMany(line =>
            line.Tokens.Select(token => new Region(token.Span)).Append(new(line.Span, Folds: true))
        );

    /// <summary>
    /// What the script's own commands create and connect. What its SCL would build is seen only in a run.
    /// </summary>
    public Diagram? Diagram
    {
        get
        {
            var created =
                from symbol in Whole.Names.All
                where symbol.ElementKind <= ElementKind.Conveyor
                from element in Whole.Names.OfKind(SlotKind.Element).Where(each => each.Symbol == symbol)
                select new DiagramNode(
                    element.Name,
                    QuestPicture.ShapeOf(symbol.ElementKind),
                    symbol.ElementKind!.Value.Noun(),
                    symbol.Definition
                );
            List<DiagramEdge> edges =
            [
                .. Script
                    .Lines.Where(line => line["from"]?.Kind == SlotKind.Element && line["to"] is not null)
                    .Select(line => new DiagramEdge(line["from"]!.Text, line["to"]!.Text, line["parts"]?.Text ?? "")),
            ];
            var named = edges
                .SelectMany(edge => new[] { edge.From, edge.To })
                .Select(name => new DiagramNode(name, NodeShape.Station));
            return new(
                file.Name,
                [.. created.Concat(named).DistinctBy(node => node.Name, StringComparer.OrdinalIgnoreCase)],
                edges
            );
        }
    }

    public Layout? Layout =>
        new(
            SclLayout.IndentSize,
            RawLine
                .SplitPlainly(Script.Lexed.Tokens)
                .Where(line => !line.IsDirective)
                .SelectMany(line => SclLayout.WithContinuations(line.Tokens, 0)),
            Occurrences
                .Where(use => use.Symbol is BclCommand)
                .Select(use => (use.Location.Span, use.Location.Text.ToUpperInvariant()))
        );

    // Only values in a row need naming: any other follows its keyword.
    public IEnumerable<Hint> Hints =>
        from line in Script.Lines
        from argument in line.Arguments
        let index = Array.IndexOf(line.Tokens, argument.Token)
        where
            index > 0
            && (line.Tokens[index - 1].Value == "," || line.Tokens.ElementAtOrDefault(index + 1)?.Value == ",")
        select new Hint(argument.Token.Span.Start, $"{argument.Slot.Name}:", NamesParameter: true);

    public IEnumerable<(TextSpan Span, string Path)> Links =>
        FileLinks.Of(this, SclProject.Of(snapshot, file), file, Script.Lexed);

    public CallHelp? HelpWithCall(int offset) => null;

    public IReadOnlyList<OutlineItem> Outline() =>
        [
            .. from line in Script.Lines
            where line is { Command.Creates: true } && !string.IsNullOrWhiteSpace(line["name"]?.Text)
            let detail = string.Join(' ', line.Command!.Phrase.LeadingWords.Skip(1)).ToLowerInvariant()
            select new OutlineItem(
                line.Arguments[0].Text,
                detail,
                SymbolKind.Type,
                line.Span,
                line.Arguments[0].Token.ValueSpan,
                []
            ),
        ];

    public IReadOnlyList<EntryPoint> EntryPoints() =>
        [.. Script.Lines.Take(1).Select(line => new EntryPoint(null, line.Span, IsDefault: true))];

    private BclBinder Bind(BclLine[] lines)
    {
        var binder = new BclBinder(SclProject.Of(snapshot, file), file);
        var text = CommandText.Of(file);
        Array.ForEach(lines, line => binder.Bind(line, text));
        return binder;
    }

    private IEnumerable<Diagnostic> UnclosedComment()
    {
        if (Script.Lexed.UnclosedComment is { } comment)
        {
            yield return SyntaxErrorRule
                .Rule.At(file.At(comment), "this comment has no closing '*/'")
                .ErrorOnlyIf(false);
        }
    }
}
