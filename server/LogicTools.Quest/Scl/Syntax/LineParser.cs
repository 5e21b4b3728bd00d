using System.Collections.Concurrent;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using Pidgin;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>Goes through a file's lines, parsing each with the grammar that its place calls for.</summary>
internal sealed class LineParser(SourceFile file, IReadOnlyList<RawLine> lines)
{
    /// <summary>Each form, with how many tokens it has taken.</summary>
    private static readonly ConcurrentDictionary<
        Parser<Token, LineSyntax>,
        Parser<Token, Tuple<LineSyntax, int>>
    > Counting = [];

    private readonly LineProblems trials = new(file);
    private readonly LineProblems problems = new(file, new(lines));
    private bool previousDangles;

    public SourceFile File => file;

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The lines taken so far that start with '#'.</summary>
    public List<LineSyntax> Directives { get; } = [];

    public bool HasMore => Position < lines.Count;

    public int Position { get; private set; }

    public RawLine Current => lines[Position];

    public RawLine this[int position] => lines[position];

    public int ColumnOf(RawLine line) => file.PositionOf(line[0].Span.Start).Column;

    /// <summary>The lines from one at some distance after the current one.</summary>
    public IEnumerable<RawLine> Ahead(int distance)
    {
        for (var index = Position + distance; index < lines.Count; index++)
        {
            yield return lines[index];
        }
    }

    /// <summary>
    /// The first keyword that fits, of those that lead the lines ahead. LINQ over these structs would be compiled at
    /// each start.
    /// </summary>
    public Keyword NextKeyword(int distance, Func<Keyword, bool> fits)
    {
        var index = Position + distance;
        while (index < lines.Count && !fits(lines[index].Keyword))
        {
            index++;
        }

        return index < lines.Count ? lines[index].Keyword : Keyword.None;
    }

    /// <summary>
    /// Takes the line in the first form that fits it; if none does, in the last, with its mistake reported.
    /// </summary>
    /// <param name="certain">Whether we know the syntax here well enough to call a mistake an error.</param>
    public LineSyntax Take(bool certain, params ReadOnlySpan<Parser<Token, LineSyntax>> forms)
    {
        if (LineLimits.Exceeded(Current) is { } limit)
        {
            var finding = CommonRules.LimitExceeded.At(
                file.At(Current[0].Span),
                $"this line is not checked: it has {limit}"
            );
            return Finish(ParseFirstWord(forms[^1]), finding);
        }

        foreach (var form in forms[..^1])
        {
            if (Parse(form, Current) is var attempt && trials.Find(attempt, Current) is null)
            {
                return Finish(attempt, null);
            }
        }

        var line = Parse(forms[^1], Current);
        var problem =
            certain && line is UnparsedLine ? problems.FindInUnknownStatement(Current) : problems.Find(line, Current);
        return Finish(line, problem?.ErrorOnlyIf(certain));
    }

    /// <summary>
    /// Takes a line that does not belong where it is. A null finding means that enough has been said already.
    /// </summary>
    public LineSyntax TakeBroken(Diagnostic? finding)
    {
        var line = Finish(Parse(StatementGrammar.Unparsed, Current), finding);
        line.IsBroken = true;
        return line;
    }

    public LineSyntax TakeDirective()
    {
        var name = Current.Span with { End = Current[Math.Min(1, Current.Length - 1)].Span.End };
        var meant = Spelling.Closest(Current[1].Text, ["include", "define"]);
        Directives.Add(
            Current[1] switch
            {
                var word when word.Is("include") => Take(certain: false, DeclarationGrammar.Include),
                var word when word.Is("define") => Take(certain: false, DeclarationGrammar.Defines),
                var word => TakeBroken(
                    UnknownSyntaxRule.Rule.At(
                        file.At(name),
                        $"{Wording.Quote(file.TextOf(name))} is not a directive that LogicTools "
                            + $"knows{Spelling.Hint(meant)}",
                        Fix.Respell(meant, word.Span)
                    ) with
                    {
                        OutsideName = word.IsName ? word.Text : null,
                    }
                ),
            }
        );
        return Directives[^1];
    }

    public LineSyntax TakeStatement()
    {
        var raw = Current;
        if (raw.IsDirective)
        {
            return TakeDirective();
        }

        if (raw.Keyword != Keyword.None)
        {
            var isElseThenIf = raw.Keyword == Keyword.ElseIf && raw[0].Keyword == Keyword.Else;
            return Take(
                !raw.Keyword.IsInferred(),
                isElseThenIf ? StatementGrammar.ElseThenIf : StatementGrammar.StartingWith(raw.Keyword)
            );
        }

        if (problems.FindInStatementStart(raw) is { } mistake)
        {
            return TakeBroken(mistake);
        }

        if (raw.UsesFirstWordAsVariable && AssignsRequiredPart(raw))
        {
            return Take(certain: true, StatementGrammar.AssignedRequires);
        }

        if (raw[1].Kind == TokenKind.Assign)
        {
            return Take(certain: true, StatementGrammar.AssignmentOrCall);
        }

        var sentences = StatementGrammar.SentencesStartingWith(raw[0].Text).ToArray();
        if (sentences.Length == 0 || raw.UsesFirstWordAsVariable)
        {
            return TakeAssignmentOrCall();
        }

        // A user's own routine may have the name of a sentence's first word; binding sorts that out.
        var whole = sentences
            .FirstOrDefault(sentence => sentence.Form.IsOnlyFormStarting(raw[0].Text, raw[1].Text))
            .Parser;
        if (whole is null && SentenceWithOneEqualsSign(sentences.Select(sentence => sentence.Parser)) is { } meant)
        {
            return Take(certain: false, meant);
        }

        return Take(
            certain: true,
            [
                StatementGrammar.AssignmentOrCall,
                .. sentences.Select(sentence => sentence.Parser),
                whole ?? StatementGrammar.Unparsed,
            ]
        );
    }

    public Diagnostic Error(TextSpan span, string message, Fix? fix = null) =>
        SyntaxErrorRule.Rule.At(file.At(span), message, fix);

    /// <summary>Parses tokens that end in an end of line, outside any file.</summary>
    public static ExpressionSyntax? ParseExpression(SourceFile source, RawLine raw, out Diagnostic? problem)
    {
        if (LineLimits.Exceeded(raw) is { } limit)
        {
            problem = CommonRules.LimitExceeded.At(source.At(raw.Span), $"the expression has {limit}");
            return null;
        }

        var line = (ExpressionLine)Parse(StatementGrammar.ExpressionAlone, raw);
        problem = new LineProblems(source) { CanContinue = false }.Find(line, raw);
        return line.Expression;
    }

    private static LineSyntax Parse(Parser<Token, LineSyntax> form, RawLine raw)
    {
        var (line, taken) = Counting
            .GetOrAdd(form, static each => each.Then(Parser<Token>.CurrentOffset, Tuple.Create))
            .ParseOrThrow((ReadOnlySpan<Token>)raw.Tokens);
        line.Skipped = taken == raw.Length ? [] : [.. raw.Tokens[taken..^1]];
        line.EndOfLine = raw[raw.Length];
        return line;
    }

    // "WAIT UNTIL n = 3" fits its form in all but the '=', which has a better message than "no such form".
    private Parser<Token, LineSyntax>? SentenceWithOneEqualsSign(IEnumerable<Parser<Token, LineSyntax>> forms)
    {
        if (!Current.Tokens.Any(token => token.Kind == TokenKind.Assign) || LineLimits.Exceeded(Current) is not null)
        {
            return null;
        }

        return forms.FirstOrDefault(form =>
            Parse(form, Current) is { Skipped: [] } line && !line.Tokens().Any(token => token.IsMissing)
        );
    }

    private static bool AssignsRequiredPart(RawLine line)
    {
        var index = 1;
        while (index < line.Length && line[index].Kind != TokenKind.Assign)
        {
            index++;
        }

        return line[index + 1].Is("require") && line[index + 2].Is("part");
    }

    // Words after a name, as in "route part to x", may be a statement that we do not know; binding decides.
    private LineSyntax TakeAssignmentOrCall()
    {
        var startsAsCode = Current.UsesFirstWordAsVariable || Current[1].Kind == TokenKind.OpenParen;
        if (!startsAsCode || LineLimits.Exceeded(Current) is not null)
        {
            return Take(certain: true, StatementGrammar.AssignmentOrCall, StatementGrammar.Unparsed);
        }

        var line = Parse(StatementGrammar.AssignmentOrCall, Current);
        var problem = problems.Find(line, Current);
        var onlyTrails =
            line is ExpressionLine
            && line.Skipped is [{ Kind: not (TokenKind.CloseParen or TokenKind.Semicolon) }, ..]
            && !line.Tokens().Any(token => token.IsMissing);
        return onlyTrails ? Take(certain: true, StatementGrammar.Unparsed) : Finish(line, problem);
    }

    // Keeps the kind of the line, so that a block that it opens still closes.
    private LineSyntax ParseFirstWord(Parser<Token, LineSyntax> form)
    {
        if (Current.Keyword == Keyword.None || form == StatementGrammar.ElseThenIf)
        {
            return Parse(StatementGrammar.Unparsed, Current);
        }

        var line = Parse(form, new(new[] { Current[0], Token.Synthetic(TokenKind.EndOfLine, Current[0].Span.End) }));
        line.Skipped = [.. line.Skipped, .. Current.Tokens[1..^1]];
        line.EndOfLine = Current[Current.Length];
        return line;
    }

    private LineSyntax Finish(LineSyntax line, Diagnostic? problem)
    {
        // After a line that lacks its '\', the next ones are the same mistake.
        var isRestOfPrevious =
            previousDangles
            && (problem is not null || line is UnparsedLine or ExpressionLine { Expression: not CallExpression });
        if (problem is not null && !isRestOfPrevious)
        {
            Diagnostics.Add(problem);
        }

        line.IsBroken = problem is not null || isRestOfPrevious;
        previousDangles = line.IsBroken ? Current.Dangles : previousDangles && Current.Keyword == Keyword.Var;
        Position++;
        return line;
    }
}
