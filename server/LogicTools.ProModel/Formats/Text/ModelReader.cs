using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>Reads a <c>.promodel</c> file. The words of the format are keywords only in their place.</summary>
internal sealed class ModelReader
{
    private readonly ModelText model;
    private readonly List<Token> tokens;

    /// <summary>Some brace is not closed, so a line that can only start a table ends whatever is open.</summary>
    private readonly bool lacksBrace;
    private readonly BlockEnds blockEnds;
    private bool hasUnclosedLogic;
    private int position;
    private int reportedUnclosedAt = -1;

    private ModelReader(SourceFile file, BlockEnds blockEnds)
    {
        this.blockEnds = blockEnds;
        model = new(file);
        var lexed = Lexer.Lex(file);
        tokens = lexed.Tokens;
        lacksBrace = blockEnds == BlockEnds.Guessed && tokens.Sum(BraceStep) > 0;
        model.Comments.AddRange(lexed.Comments);
        model.Diagnostics.AddRange(lexed.Findings(file));
        reportedUnclosedAt = lexed.UnclosedComment is null ? -1 : tokens.Count - 1;
    }

    private Token Current => tokens[position];

    private bool IsAtBreak => Current.Kind == TokenKind.End || (lacksBrace && StartsTable());

    private int PreviousEnd => tokens[position - 1].Location.Span.End;

    /// <summary>
    /// Indentation means nothing in a sound file. But where braces do not pair up, it keeps a mistake in one logic from
    /// spilling into the tables around it. Converted text is always indented so.
    /// </summary>
    public static ModelText Read(SourceFile file)
    {
        var first = new ModelReader(file, file.BinaryFormat is null ? BlockEnds.Counted : BlockEnds.Indented).ReadAll();
        if (CountMistakes(first) == 0)
        {
            return first;
        }

        var indented = new ModelReader(file, BlockEnds.Indented).ReadAll();
        if (CountMistakes(indented) == 0)
        {
            return indented;
        }

        var guessed = new ModelReader(file, BlockEnds.Guessed).ReadAll();
        return CountMistakes(first) < CountMistakes(guessed) ? first : guessed;
    }

    /// <summary>Takes no hint from indentation, so that any block that is not closed is a mistake in the file.</summary>
    public static ModelText ReadStrictly(SourceFile file) => new ModelReader(file, BlockEnds.Counted).ReadAll();

    private static int CountMistakes(ModelText text) => text.Diagnostics.Count(finding => finding.Rule == FrontEndRules.SyntaxError);

    private ModelText ReadAll()
    {
        while (Current.Kind != TokenKind.End)
        {
            ReadEntry(model.Root);
        }

        return model;
    }

    private static int BraceStep(Token token) =>
        token.Is("{") ? 1
        : token.Is("}") ? -1
        : 0;

    private Token Peek(int ahead) => tokens[Math.Min(position + ahead, tokens.Count - 1)];

    private bool StartsTable() =>
        Current.StartsLine
        && Current.Location.Start.Column == 0
        && Tables.Root.Child(Current.Text) is not null
        && !Peek(1).StartsLine
        && (Peek(1).Kind == TokenKind.Word || Peek(1).Is("{"));

    private void ReadEntry(Record owner)
    {
        var (first, table) = (Current, owner.Table);
        var line = table.Children.FirstOrDefault(child => child.HasNoKeyword);
        if (
            first.Kind == TokenKind.Word
            && table.Find(first.Text) is { } field
            && (Peek(1).Is(":") || (Peek(1).Is("{") && field.Kind is SlotKind.Logic or SlotKind.MacroText or SlotKind.Text))
        )
        {
            ReadProperty(owner, field);
        }
        else if (first.Kind == TokenKind.Word && !Peek(1).Is(":") && (line ?? table.Child(first.Text)) is { } child)
        {
            if (line is null)
            {
                model.Keywords.Add(new(tokens[position++].Location, child));
            }

            ReadRecord(owner, child, first);
        }
        else
        {
            SkipUnknown(owner);
        }
    }

    private void SkipUnknown(Record owner)
    {
        var (first, table) = (tokens[position++], owner.Table);
        string[] known =
        [
            .. table.Fields.Select(field => field.Name),
            .. table.Children.Where(child => !child.HasNoKeyword).Select(child => child.Name),
        ];
        var meant = Spelling.Closest(first.Text, known);
        var message =
            first.Is("}") ? "this '}' closes nothing"
            : table.Find(first.Text) is { } field
                ? $"write this as '{(field.Kind == SlotKind.Logic ? field.Signature : $"{field.Name}: value")}'"
            : table.Child(first.Text) is { } child ? $"write this as '{child.Signature} {{ }}'"
            : $"{(owner.Parent is null ? "a model has no table" : $"'{table.Name}' has no property")} {Wording.Quote(first.Text)}{(meant is null ? $"; it has {Wording.OneOf(known)}" : Spelling.Hint(meant))}";

        // What follows a brace too many is the same mistake.
        var isEcho = owner.Parent is null && owner.Children is [.., { IsBroken: true }] && meant is null;
        if (!isEcho)
        {
            Report(first.Location, message, Fix.Respell(meant, first.Location.Span));
        }

        (owner.Parent is null ? owner.Children.LastOrDefault() ?? owner : owner).IsBroken = true;
        if (meant is not null && table.Child(meant) is { } intended)
        {
            ReadRecord(owner, intended, first);
            return;
        }

        if (!first.Is("{"))
        {
            TakeUntil(_ => false);
        }

        if (first.Is("{") || Current.Is("{"))
        {
            TakeBlock(first.Is("{") ? first : tokens[position++]);
        }
    }

    private void ReadProperty(Record record, Field field)
    {
        var name = tokens[position++];
        model.Keywords.Add(new(name.Location, field));
        position += Current.Is(":") ? 1 : 0;
        var mayBeBlock = field.Kind is SlotKind.Logic or SlotKind.MacroText || (field.Kind == SlotKind.Text && Peek(1).StartsLine);
        var value = mayBeBlock && Current.Is("{") ? TakeBlock(tokens[position++]) : TakeUntil(_ => false, takesBraces: true);
        if (value is null)
        {
            Report(name.Location, $"'{field.Name}' has no value");
            record.IsBroken = true;
        }
        else if (!record.Values.TryAdd(field.Name, value))
        {
            model.Diagnostics.Add(
                FrontEndRules.DuplicateDeclaration.At(
                    name.Location,
                    $"'{field.Name}' is already set, on line {record.Values[field.Name].Location.LineNumber}"
                )
            );
        }
    }

    private void ReadRecord(Record owner, Table table, Token first)
    {
        if (table.IsSingle && owner.Single(table.Name) is { } earlier)
        {
            model.Diagnostics.Add(
                FrontEndRules.DuplicateDeclaration.At(
                    first.Location,
                    $"there is already a '{table.Name}', on line {earlier.Head.LineNumber}"
                )
            );
        }

        var record = owner.Add(table.Name, first.Location);
        ReadHead(record, first);
        if (TakeUntil(_ => false) is { } rest && !record.IsBroken)
        {
            Report(rest.Location, $"expected '{table.Signature}', but found {Wording.Quote(rest.Text)} here");
            record.IsBroken = true;
        }

        record.Head = model.File.At(new(first.Location.Span.Start, PreviousEnd));
        if (Current.Is("{"))
        {
            ReadBody(record, tokens[position++]);
        }

        record.Extent = record.Head.Span with { End = PreviousEnd };
        if (table.Name == "route")
        {
            RuleSpelling.Separate(record);
        }
    }

    private void ReadHead(Record record, Token first)
    {
        var head = record.Table.Head;
        foreach (var (index, (before, field)) in head.Index())
        {
            if (before.Length > 0 && (Current.StartsLine || !Current.Is(before)))
            {
                continue;
            }

            position += before.Length > 0 ? 1 : 0;
            var (start, later) = (position, head.Skip(index + 1).Select(part => part.Before).Append("]").ToArray());
            var isOneWord = field.Kind is SlotKind.Name or SlotKind.Choice;
            var isLogic = field.Kind == SlotKind.MacroText;
            var value = TakeUntil(
                token => position > start && (isOneWord || later.Any(token.Is) || (isLogic && token.Is("{") && Peek(2).Is(":"))),
                isLogic && !Current.Is("{"),
                Current == first
            );
            if (value is not null)
            {
                record.Values[field.Name] = value;
            }
            else if (before.Length > 0 && !(isLogic && Current.Is("{")))
            {
                Fail(record, tokens[position - 1], $"expected the {field.Name} after '{before}'");
            }

            if (before == "[" && !TakeIf("]"))
            {
                Fail(record, tokens[position - 1], "expected ']' after this");
            }

            if (field.Kind == SlotKind.Name && record.Table.Child("parameter") is not null && TakeIf("("))
            {
                ReadParameters(record);
            }
        }
    }

    private void ReadParameters(Record subroutine)
    {
        while (Current.Kind == TokenKind.Word)
        {
            var parameter = subroutine.Add("parameter", Current.Location);
            parameter.Values["name"] = new(model.File, tokens[position++].Location.Span);
            if (TakeIf(":") && Current.Kind == TokenKind.Word)
            {
                parameter.Values["type"] = new(model.File, tokens[position++].Location.Span);
            }

            if (!TakeIf(","))
            {
                break;
            }
        }

        if (!TakeIf(")"))
        {
            Fail(
                subroutine,
                Current.StartsLine ? tokens[position - 1] : Current,
                "expected parameters such as '(size: real, count: integer)'"
            );
        }
    }

    private void ReadBody(Record record, Token open)
    {
        var table = record.Table;
        var hasProperties =
            table.BodyField is null
            || record.Values.ContainsKey(table.BodyField)
            || (table.Find(Current.Text) is { } field && Peek(1).Is(field.Name == table.BodyField && !Peek(1).Is(":") ? "{" : ":"));
        if (!hasProperties)
        {
            record.Body = (record.Values[table.BodyField!] = TakeBlock(open)).Pieces[0];
            return;
        }

        while (!Current.Is("}") && !IsAtBreak)
        {
            ReadEntry(record);
        }

        record.Body = Close(open);
        record.IsBroken |= reportedUnclosedAt == position;
    }

    private FieldValue TakeBlock(Token open)
    {
        if (EndOfBlock() is { } end)
        {
            position = end;
            return new(model.File, Close(open));
        }

        // With a brace missing, one that is further left than the line that opened this block is not its own.
        var margin = lacksBrace ? model.File.IndentationAt(open.Location.Span.Start).Length : 0;
        for (
            var depth = 0;
            !IsAtBreak
                && !(Current.Is("}") && (depth == 0 || (Current.StartsLine && Current.Location.Start.Column <= margin && margin > 0)));
            position++
        )
        {
            depth += BraceStep(Current);
        }

        return new(model.File, Close(open));
    }

    private int? EndOfBlock()
    {
        if (blockEnds != BlockEnds.Counted && LogicBlocks.EndByIndentation(model.File, tokens, position) is { } indented)
        {
            return indented;
        }

        if (blockEnds == BlockEnds.Guessed || hasUnclosedLogic)
        {
            return null;
        }

        // A search that fails has gone to the end of the file, so it is not made twice.
        var counted = LogicBlocks.EndByCounting(tokens, position);
        hasUnclosedLogic = counted is null;
        return counted;
    }

    private TextSpan Close(Token open)
    {
        var inside = new TextSpan(open.Location.Span.End, Current.Location.Span.Start);
        if (!TakeIf("}") && reportedUnclosedAt != position)
        {
            Report(open.Location, "this '{' has no '}'");
            reportedUnclosedAt = position;
        }

        return inside;
    }

    /// <summary>The rest of the line, as far as a brace or a token that ends it outside all brackets. Null when that is nothing.</summary>
    private FieldValue? TakeUntil(Func<Token, bool> ends, bool takesBraces = false, bool startsLine = false)
    {
        var (start, depth, braces) = (position, 0, 0);
        for (; Current.Kind != TokenKind.End && (!Current.StartsLine || (startsLine && position == start)); position++)
        {
            if ((braces += BraceStep(Current)) < 0 || (braces > 0 && !takesBraces) || (depth <= 0 && ends(Current)))
            {
                break;
            }

            depth += Current.BracketStep;
        }

        return position == start ? null : new(model.File, new TextSpan(tokens[start].Location.Span.Start, PreviousEnd));
    }

    private bool TakeIf(string text)
    {
        var isThere = Current.Is(text);
        position += isThere ? 1 : 0;
        return isThere;
    }

    private void Fail(Record record, Token at, string message)
    {
        if (!record.IsBroken)
        {
            Report(at.Location, message);
        }

        record.IsBroken = true;
    }

    private void Report(SourceLocation location, string message, Fix? fix = null) =>
        model.Diagnostics.Add(FrontEndRules.SyntaxError.At(location, message, fix));
}
