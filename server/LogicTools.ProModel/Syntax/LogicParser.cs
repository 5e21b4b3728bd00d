using LogicTools.Core.Languages;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Syntax;

/// <summary>Parses statements. It never fails: after a mistake it goes on at the next line, or at the next brace.</summary>
internal sealed class LogicParser
{
    private const int MostUnclosedReported = 3;
    private readonly TokenReader reader;
    private readonly ExpressionParser expressions;
    private readonly SlotParser slots;
    private int unclosed;
    private bool followsMistake;

    public LogicParser(TokenReader reader)
    {
        this.reader = reader;
        expressions = new(reader);
        slots = new(reader, expressions);
    }

    private bool IsAtBlockEnd => reader.Current.Is("}") || reader.Current.Is("End");

    public Block ParseLogic()
    {
        var first = reader.Current;
        return new(first, ParseStatements(isInBlock: false), reader.Previous, isExplicit: false);
    }

    /// <summary>The value of a table's field.</summary>
    public Expression ParseField(Slot slot)
    {
        try
        {
            var value = slots.Parse(slot);
            return reader.IsAtEnd
                ? value
                : throw (
                    reader.Peek(1).Is(":") ? reader.Fail(reader.Current, "write one property a line")
                    : reader.Current.Is(",") && reader.Peek(1).Kind == TokenKind.Number
                        ? reader.Fail(reader.Current, "expected one value; a number has a decimal point, and no commas")
                    : reader.Missing($"the end of the {slot.Name.Replace('_', ' ')}")
                );
        }
        catch (SyntaxMistake)
        {
            while (!reader.IsAtEnd)
            {
                reader.Take();
            }

            return new Unreadable(reader.Since(0));
        }
    }

    private List<Statement> ParseStatements(bool isInBlock)
    {
        List<Statement> statements = [];
        while (!reader.IsAtEnd && !(isInBlock && IsAtBlockEnd))
        {
            statements.Add(ParseStatement());
        }

        reader.Expected.TakesStatement |=
            reader.IsAtEnd && (reader.Current.StartsLine || reader.Previous.Is("{") || reader.Previous.Is("Begin"));
        return statements;
    }

    private Statement ParseStatement()
    {
        var (start, depth) = (reader.Position, reader.Depth);
        reader.Operators = 0;
        try
        {
            reader.Nest();
            var statement = ParseUnguarded();
            followsMistake = statement is UnknownStatement || (followsMistake && statement is Block);
            return statement;
        }
        catch (SyntaxMistake)
        {
            reader.Position += reader.Position == start && !reader.IsAtEnd ? 1 : 0;
            SkipLine();
            followsMistake = true;
            return new UnknownStatement(reader.Since(start), isReported: true);
        }
        finally
        {
            reader.Depth = depth;
        }
    }

    private void SkipLine(string? until = null)
    {
        bool IsAtStop() =>
            IsAtBlockEnd || reader.Current.Is("{") || reader.Current.Is("Begin") || (until is not null && reader.Current.Is(until));
        while (
            !reader.IsAtEnd
            && !IsAtStop()
            && (reader.IsOnLine || reader.Current.Is("And") || reader.Current.Is("Or") || reader.Current.Is("Then"))
        )
        {
            reader.Take();
        }
    }

    private Statement ParseUnguarded()
    {
        var first = reader.Current;
        if (reader.IsAtCommand() || first.Is("{") || first.Is("^"))
        {
            return ParseKeyworded(first);
        }

        if (reader.IsName(first) && reader.Peek(1).Is(":") && !reader.Peek(1).StartsLine && !reader.IsDeclared(first))
        {
            reader.Position += 2;
            return new LabelMark(new(first));
        }

        if (reader.IsAtStatement() && first.Kind == TokenKind.Word && !IsAtBlockEnd && !first.Is("Else"))
        {
            var target = expressions.ParseOperand(StandardSlots.Number);
            reader.Expect("=");
            return new Assignment(target, slots.Parse(StandardSlots.Message));
        }

        var isKnown =
            reader.IsDeclared(first) || reader.Peek(1).Text is "(" or "[" || Durations.SecondsPerUnit.ContainsKey(reader.Peek(1).Text);
        if (first.Kind == TokenKind.Word && (first.Is("For") || (reader.IsName(first) && !isKnown)))
        {
            return SkipUnknown();
        }

        var startsValue = expressions.StartsOperand(first) && first.Kind is TokenKind.Word or TokenKind.Number;
        if (startsValue || first.Is(":") || first.Is("(") || expressions.IsAtQuotedTime)
        {
            return ParseEvaluation();
        }

        throw first.Is("Else") && followsMistake ? new SyntaxMistake()
        : IsAtBlockEnd ? reader.Fail(first, $"this {first.Description} closes nothing")
        : first.Is("Else") ? reader.Fail(first, "this 'Else' follows no 'If'; when 'Then' has several statements, put them in a block")
        : first.Is(";") ? reader.Fail(first, "a ProModel statement does not end with ';'")
        : first.StartsLine ? reader.Fail(first, $"a statement cannot start with {first.Description}")
        : reader.Missing("the end of the statement");
    }

    private UnknownStatement SkipUnknown()
    {
        var start = reader.Position++;
        SkipLine("Else");
        return new(reader.Since(start), isReported: false);
    }

    private Evaluation ParseEvaluation()
    {
        // What trails a statement on its line is much likelier a slip than a wait.
        var first = reader.Current;
        var trails = reader.IsOnLine && reader.Previous.Text.ToUpperInvariant() is not ("THEN" or "ELSE" or "DO" or "BEGIN" or "{" or ":");
        var value = expressions.ParseTime(StandardSlots.Time);
        return trails && value.Parts is not [(Call, null)]
            ? throw reader.Fail(first, $"expected the end of the statement but found {first.Description}", certain: false)
            : new(value);
    }

    private Statement ParseKeyworded(Token first)
    {
        switch (first.Text.ToUpperInvariant())
        {
            case "{" or "BEGIN":
                reader.Take();
                var statements = ParseStatements(isInBlock: true);
                if (!reader.TakeIf("End") && !reader.TakeIf("}") && ++unclosed <= MostUnclosedReported)
                {
                    reader.Fail(first, $"this {first.Description} has no '{(first.Is("{") ? "}" : "End")}'");
                }

                return new Block(first, statements, reader.Previous, isExplicit: true);
            case "IF":
                reader.Take();
                return new Conditional(first, ParseCondition("Then"), ParseBody(), reader.TakeIf("Else") ? ParseBody() : null);
            case "WHILE":
                return new Loop(first, reader.Take(), ParseCondition("Do"), ParseBody(), reader.Previous);
            case "DO":
                reader.Take();
                var body = ParseBody();
                var test =
                    reader.IsAt("While") || reader.IsAt("Until")
                        ? reader.Take()
                        : throw (
                            body is UnknownStatement
                                ? new SyntaxMistake()
                                : reader.Fail(first, "this 'Do' has no 'While' or 'Until' after its statement")
                        );
                return new Loop(first, test, slots.Parse(StandardSlots.Condition), body, reader.Previous);
            case "INT" or "REAL":
                reader.Take();
                return new Declaration(first, expressions.ParseList(ParseLocal), reader.Previous);
            default:
                return ParseCommand(first);
        }
    }

    private Expression ParseCondition(string closing)
    {
        var (start, depth) = (reader.Position, reader.Depth);
        try
        {
            var condition = slots.Parse(StandardSlots.Condition);
            reader.Expect(closing);
            return condition;
        }
        catch (SyntaxMistake)
        {
            while (
                reader.IsOnLine
                && !reader.IsAtEnd
                && !reader.Current.Is(closing)
                && !reader.IsAtCommand()
                && !IsAtBlockEnd
                && !reader.Current.Is("{")
            )
            {
                reader.Take();
            }

            var unreadable = new Unreadable(reader.Since(start));
            reader.Depth = depth;
            return reader.Current.Is(closing) && reader.Take() is not null || !(reader.IsAtEnd || IsAtBlockEnd)
                ? unreadable
                : throw new SyntaxMistake();
        }
    }

    private Statement ParseBody()
    {
        reader.Expected.TakesStatement |= reader.IsAtEnd;
        return reader.IsAtEnd || IsAtBlockEnd || reader.Current.Is("Else") ? throw reader.Missing("a statement") : ParseStatement();
    }

    private (NameUse, Expression?) ParseLocal()
    {
        if (reader.Current.Kind != TokenKind.Word || (reader.Current.StartsLine && reader.IsAtCommand()))
        {
            throw reader.Missing("a name");
        }

        var name = reader.Take();
        reader.Locals.Add(name.Text);
        return (new(name), reader.IsOnLine && reader.TakeIf("=") ? slots.Parse(StandardSlots.Message) : null);
    }

    private Command ParseCommand(Token first)
    {
        var forms = Statements.StartingWith(first.Is("^") ? "Wait" : first.Text).ToList();
        var form = forms.Find(each => each.Phrase.LeadingWords is [_, var second, ..] && reader.Peek(1).Is(second)) ?? forms[^1];
        List<Token> words = [reader.Take()];
        List<(Slot, Expression)> arguments = [];
        if (reader.IsAtEnd && reader.IsOnLine)
        {
            reader.Expected.Words.UnionWith(forms.Select(each => each.Phrase.LeadingWords.ElementAtOrDefault(1)).OfType<string>());
        }

        // Real models write some statements as if they were calls, as in Inc(Count, 4). A request has brackets of its own.
        var isBracketed =
            form.Phrase.Parts is [_, PhraseSlot { Name: not "resources" }, ..] && reader.IsAtBracketedList() && reader.TakeIf("(");
        Follow(form.Phrase.Parts.Skip(1), words, arguments);
        if (form.Name is "Display" or "Pause" or "Stop" && arguments is [var (slot, message)])
        {
            arguments[0] = (slot, ParseRestOfMessage(message));
        }

        if (isBracketed)
        {
            reader.Expect(")");
        }

        return new(form, first, words, arguments, reader.Previous);
    }

    // Old models put a comma between a message's text and its value, where '$' stands today.
    private Expression ParseRestOfMessage(Expression message)
    {
        while (reader.Current.Is(","))
        {
            reader.CountOperator();
            message = new Binary(message, reader.Take(), slots.Parse(StandardSlots.Message));
        }

        return message;
    }

    private void Follow(IEnumerable<PhrasePart> parts, List<Token> words, List<(Slot Slot, Expression Value)> arguments)
    {
        foreach (var part in parts)
        {
            switch (part)
            {
                case PhraseWord word:
                    words.Add(word.Choices.Any(reader.IsAt) ? reader.Take() : throw reader.Missing($"'{word.Choices[0]}'"));
                    break;
                case PhraseSlot written:
                    var slot = Slot.Parse(written.Name, written.Kind);

                    // A name that is taken on trust may be a macro that has the entity in it too.
                    if (
                        slot.Kind == SlotKind.Entity
                        && reader.TrustsNames
                        && !reader.IsAtEnd
                        && reader.IsAtStatement()
                        && arguments is [(_, NameUse name)]
                        && name.Last == reader.Previous
                        && !reader.IsDeclared(name.First)
                    )
                    {
                        throw reader.Missing(slot.Expectation, certain: false);
                    }

                    arguments.Add((slot, slots.Parse(slot)));
                    break;
                case PhraseOption option when IsAt(option.Parts[0]):
                    Follow(option.Parts, words, arguments);
                    break;
            }
        }
    }

    private bool IsAt(PhrasePart part)
    {
        if (part is PhraseWord word)
        {
            // On a new line, only a word that could mean nothing else goes on with the statement.
            return word.Choices.Any(choice =>
                (
                    reader.IsOnLine
                    || choice == ","
                    || (Words.Reserved.Contains(choice) && !Statements.StartingWith(choice).Any() && !reader.IsAtEnd)
                ) && reader.IsAt(choice)
            );
        }

        var slot = Slot.Parse(((PhraseSlot)part).Name, ((PhraseSlot)part).Kind);
        if (reader.IsOnLine)
        {
            reader.Note(slot);
        }

        return expressions.IsAtValue && !((reader.Current.Is("Step") || reader.Current.Is("Off")) && !reader.IsDeclared(reader.Current));
    }
}
