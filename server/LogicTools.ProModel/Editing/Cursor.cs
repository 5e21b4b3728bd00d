using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Editing;

/// <summary>
/// What can come at a place. The text before it is parsed again, and the parser says what it would have taken next.
/// </summary>
/// <param name="Word">The word being typed; empty between words.</param>
/// <param name="Record">Null in a <c>.pmlogic</c> file.</param>
internal sealed record Cursor(BoundModel Model, SourceFile File, TextSpan Word, Record? Record)
{
    public Expectations Expected { get; private init; } = new();

    public LogicKind LogicKind { get; private init; } = LogicKind.AnyLogic;

    public IReadOnlyList<Symbol> Locals { get; private init; } = [];

    public IEnumerable<Symbol> Labels { get; private init; } = [];

    /// <summary>A line of the record's body starts here.</summary>
    public bool StartsEntry { get; private init; }

    /// <summary>A bracket follows the word already.</summary>
    public bool HasBracket { get; private init; }

    /// <summary>Null in a comment, a string or a number.</summary>
    public static Cursor? At(ProModelDocument document, int offset)
    {
        var file = document.File;
        var start = offset;
        var end = offset;
        while (start > 0 && Lexer.IsNamePart(file.Text[start - 1]))
        {
            start--;
        }

        while (end < file.Text.Length && Lexer.IsNamePart(file.Text[end]))
        {
            end++;
        }

        var lineStart = file.WholeLines(TextSpan.At(offset)).Start;
        var line = Lexer.Lex(new FieldValue(file, new TextSpan(lineStart, start)));
        var draft = document.Draft?.Edited.Value.TextOffset(start) is null ? null : document.Draft;
        var comments = draft is null ? document.Comments : Lexer.Lex(draft.Edited.Value).Comments;
        bool IsInside(TextSpan comment) =>
            comment.Start < offset
            && comment.Touches(offset)
            && (offset < comment.End || !file.TextOf(comment).EndsWith("*/", StringComparison.Ordinal));
        if (comments.Any(IsInside) || line.Tokens is [.., { Kind: TokenKind.UnclosedString }, _])
        {
            return null;
        }

        var model = draft?.Model ?? document.Model;
        var cursor = new Cursor(model, file, new(start, end), null)
        {
            HasBracket = file.Text.AsSpan(end).StartsWith('('),
        };
        if (draft?.Edited is { } edited)
        {
            return (cursor with { Record = edited.Record }).In(
                edited.Parameter,
                edited.Value,
                edited.LogicKind,
                edited
            );
        }

        if (document.Loose is { } loose)
        {
            return cursor.In(loose.Parameter, loose.Value, LogicKind.AnyLogic, loose);
        }

        foreach (var record in model.Root.Descendants)
        {
            foreach (var (name, value) in record.Values.Where(pair => pair.Value.TextOffset(start) is not null))
            {
                var field = record.Table[name];
                if (field.Kind is ParameterKind.Logic or ParameterKind.MacroText || model.Text.IsListing)
                {
                    return (cursor with { Record = record }).In(
                        field,
                        value,
                        BoundModel.PlaceOf(record, field),
                        model.FieldOf(record, name)
                    );
                }
            }
        }

        var owner = model.Root.Descendants.LastOrDefault(record => record.Body?.Touches(start) == true) ?? model.Root;
        var typed = line.Tokens[..^1]
            .FindAll(token => owner.Body is not { } body || token.Location.Span.Start >= body.Start);
        return model.Text.IsListing ? null : (cursor with { Record = owner }).InTable(typed);
    }

    private Cursor In(Parameter parameter, FieldValue value, LogicKind place, BoundField? whole)
    {
        if (parameter is Field { Kind: ParameterKind.Choice } choice)
        {
            Expected.Words.UnionWith(choice.Choices.Select(each => each.Word));
            return this;
        }

        if (parameter.Kind is ParameterKind.Name or ParameterKind.Text)
        {
            return this;
        }

        var isMacro = parameter.Kind == ParameterKind.MacroText;
        var binder = new LogicBinder(Model, Record, place, new(), []);
        var before = binder.Bind(
            isMacro ? StandardParameters.Logic : parameter,
            value with
            {
                Text = value.Text[..(value.TextOffset(Word.Start) ?? 0)],
            }
        );
        if (isMacro)
        {
            binder.Expected.Parameters.Add(StandardParameters.Number);
        }

        var labels = whole?.Nodes.OfType<LabelMark>().Select(mark => mark.Name.Symbol).OfType<Symbol>() ?? [];
        return this with
        {
            Expected = binder.Expected,
            LogicKind = isMacro ? LogicKind.AnyLogic : place,
            Locals = before.Locals,
            Labels = labels,
        };
    }

    private Cursor InTable(List<Token> typed)
    {
        var owner = Record!;
        Cursor From(int index, Record record, Field field) =>
            (this with { Record = record }).In(
                field,
                new(
                    owner.Head.File,
                    new TextSpan(index < typed.Count ? typed[index].Location.Span.Start : Word.Start, Word.Start)
                ),
                field.LogicKind,
                null
            );
        if (typed is [var name, { Text: ":" }, ..] && owner.Table.Find(name.Text) is { } property)
        {
            return From(2, owner, property);
        }

        var line = owner.Table.Children.FirstOrDefault(child => child.HasNoKeyword);
        if (
            (line ?? (typed is [var keyword, ..] ? owner.Table.Child(keyword.Text) : null))
            is not { Head.Count: > 0 } table
        )
        {
            return this with { StartsEntry = typed.Count == 0 };
        }

        // The last word or sign that leads a part of the head says which part this is.
        var part = 0;
        var first = line is null ? 1 : 0;
        var depth = 0;
        for (var index = first + 1; index < typed.Count; index++)
        {
            var next = table
                .Head.Index()
                .FirstOrDefault(each => each.Index > part && depth == 0 && typed[index].Is(each.Item.Before))
                .Index;
            if (next > 0)
            {
                part = next;
                first = index + 1;
            }

            depth += typed[index].BracketStep;
        }

        var isAfterRule = table.Head[part].Field.Name == "rule" && first < typed.Count;
        if (isAfterRule && !typed[first].Is("probability") && !typed[first].Is("condition"))
        {
            return this;
        }

        if (isAfterRule)
        {
            part++;
            first++;
        }

        var field = table.Head[part].Field;
        var cursor =
            field.Kind == ParameterKind.Choice && first < typed.Count
                ? this
                : From(first, new(table, owner, owner.Head), field);
        if (first < typed.Count && cursor.Expected.Parameters.Count == 0)
        {
            cursor.Expected.Words.UnionWith(
                table.Head.Skip(part + 1).Select(each => each.Before).Where(Lexer.IsName).Take(1)
            );
        }

        return cursor with
        {
            StartsEntry = typed.Count == 0,
            Record = typed.Count == 0 ? owner : cursor.Record,
        };
    }
}
