using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Semantics;

/// <summary>Something that a model, or one logic, gives a name to.</summary>
public sealed class Symbol(NameKind kind, string name, SourceLocation location) : ISymbol
{
    public NameKind Is => kind;

    public string Name => name;

    /// <summary>Null for a local variable, a label, and a node that only paths name.</summary>
    public Record? Record { get; init; }

    /// <summary>Its place among those of its kind, from 0.</summary>
    public int Index { get; init; }

    public DataType Type { get; init; }

    public bool IsLocationAttribute { get; init; }

    public SymbolKind Kind =>
        kind switch
        {
            NameKind.Variable or NameKind.Array or NameKind.Local => SymbolKind.Variable,
            NameKind.Attribute => SymbolKind.Field,
            NameKind.Macro or NameKind.Label or NameKind.Node or NameKind.File => SymbolKind.Constant,
            NameKind.Subroutine or NameKind.Function or NameKind.Distribution => SymbolKind.Function,
            _ => SymbolKind.Type,
        };

    public IReadOnlyList<Parameter> Parameters =>
        kind switch
        {
            NameKind.Subroutine =>
            [
                .. Record!.All("parameter").Select(parameter => new Parameter(parameter.Name, ParameterKind.Number)),
            ],
            NameKind.Function => [new("argument", ParameterKind.Number)],
            NameKind.Distribution => [new("stream", ParameterKind.Stream) { IsOptional = true }],
            _ =>
            [
                new("entity", ParameterKind.Entity) { IsOptional = true },
                new("location", ParameterKind.Location) { IsOptional = true },
            ],
        };

    public bool IsCallable =>
        Kind == SymbolKind.Function || (kind == NameKind.File && Record!.Word("type") == "entity_location");

    public string Signature =>
        field ??= kind switch
        {
            NameKind.Local => $"{(Type == DataType.Real ? "Real" : "Int")} {name}",
            NameKind.Macro => $"macro {name} = {Record!["text"]?.Text.Trim()}",
            NameKind.Function or NameKind.Distribution =>
                $"{Record!.Table.Name} {name}({BuiltinFunction.Describe(Parameters[0])})",
            _ => Record is null
                ? $"{kind.Noun()} {name}"
                : ModelWriter.Lines(Record).Skip(Record.Remarks.Count).First().TrimEnd(' ', '{'),
        };

    /// <summary>Its notes, or else the comment beside or above it; then its properties.</summary>
    public string Documentation => field ??= Describe();

    public SourceLocation? Definition => location;

    private string Describe()
    {
        IEnumerable<string> notes =
            Record?.Table.Find("notes") is not null && Record.Text("notes") is { } written ? [written]
            : Record?.Remarks is [_, ..] remarks ? remarks
            : NearbyComments();
        var properties =
            from column in Record?.Table.Fields ?? []
            where
                column.Kind is not (ParameterKind.Logic or ParameterKind.MacroText)
                && column.Name != "notes"
                && Record![column.Name] is not null
                && Record.Table.Head.All(part => part.Field != column)
            select $"{column.Name}: {Record![column.Name]!.Text}";
        return string.Join("  \n", notes.Concat(properties).Select(Markdown.Escape));
    }

    private IEnumerable<string> NearbyComments()
    {
        var file = location.File;
        var line = location.Start.Line;
        var comments = ListingReader.HasBanner(file) ? [] : Lexer.Lex(file).Comments;
        var next = TextSpan.FirstFrom(comments, location.Span.Start);
        var lineEnd = file.LineSpan(line).End;
        var near = comments.Skip(next).TakeWhile(comment => comment.Start <= lineEnd).ToList();
        var above = near.Count == 0 ? comments.Take(next).Reverse() : [];
        foreach (var comment in above.Where(comment => comment.End < location.Span.Start))
        {
            if (
                file.PositionOf(comment.End).Line != line - 1
                || file.IndentationAt(comment.Start).Length != file.PositionOf(comment.Start).Column
            )
            {
                break;
            }

            near.Insert(0, comment);
            line = file.PositionOf(comment.Start).Line;
        }

        return near.SelectMany(comment => file.TextOf(comment).Split('\r', '\n'))
            .Select(text => text.Trim().Trim('/', '*', '#').Trim())
            .Where(text => text.Length > 0 && !text.StartsWith("logictools-", StringComparison.OrdinalIgnoreCase));
    }
}
