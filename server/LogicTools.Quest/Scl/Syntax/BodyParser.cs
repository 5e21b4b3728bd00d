using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>
/// Nests the statements of one body. It counts openers and closers first, which tells a missing closer from a stray
/// or a wrong one, so that one mistake gives one message.
/// </summary>
internal sealed class BodyParser
{
    public const int DeepestBlocks = 100;
    private const int MostUnclosedReported = 3;

    private readonly LineParser lines;
    private readonly List<RawLine> openBlocks = [];

    /// <summary>By opening keyword: how many more blocks open than close.</summary>
    private readonly Dictionary<Keyword, int> unclosed = [];

    private readonly ForeignBlocks foreignBlocks = new();
    private readonly bool isInSubroutine;

    /// <summary>See <see cref="OneLineBlocks.Find"/>. Null when no line has more than one statement.</summary>
    private readonly Dictionary<int, int>? oneLineEnds;

    /// <summary>The position after the last line that may be taken.</summary>
    private int end;

    private bool hasInlineStatements;

    /// <summary>Lines that we do not understand and that may open a block.</summary>
    private int doubtfulOpeners;
    private int unclosedReported;
    private bool isTooDeep;

    public BodyParser(LineParser lines, bool isInSubroutine)
    {
        this.lines = lines;
        this.isInSubroutine = isInSubroutine;
        end = lines.Position;
        foreach (var line in lines.Ahead(0))
        {
            if (isInSubroutine && foreignBlocks.Follow(line, end))
            {
                end++;
                continue;
            }

            if (EndsBody(line) && (isInSubroutine || end > lines.Position))
            {
                break;
            }

            end++;
            Count(line);
        }

        oneLineEnds = hasInlineStatements ? OneLineBlocks.Find(lines, end, unclosed) : null;
    }

    /// <summary>The body's last line was reported as a misspelled <c>End</c>.</summary>
    public bool HasReportedEnd { get; private set; }

    private bool HasMore => lines.Position < end;

    public SyntaxNode[] Parse() => ParseStatements();

    private bool EndsBody(RawLine line)
    {
        if (line.Keyword == Keyword.End)
        {
            // Some write 'End' for 'endif'. It is that when blocks are open and statements and another 'End' follow.
            return !isInSubroutine
                || unclosed.Values.All(count => count <= 0)
                || lines.Ahead(end - lines.Position + 1).FirstOrDefault(IsLandmark)
                    is not { Tokens.Count: > 0, Keyword: Keyword.End };
        }

        return isInSubroutine ? line.Keyword.StartsSubroutine() : IsLandmark(line) || line.IsDirective;
    }

    private static bool IsLandmark(RawLine line) =>
        line.Keyword.StartsSubroutine()
        || line.Keyword.StartsSection()
        || line.Keyword is Keyword.Structure or Keyword.Begin or Keyword.End;

    private void Count(RawLine line)
    {
        var keyword = line.Keyword;
        hasInlineStatements |= line.RunsOn;
        if (keyword.Closer() != Keyword.None && !ClosesItself(line))
        {
            unclosed[keyword] = Unclosed(keyword) + 1;
        }
        else if (IsCloser(keyword))
        {
            unclosed[keyword.Opener()] = Unclosed(keyword.Opener()) - 1;
        }
        else if (
            line[line.Length - 1].Keyword is Keyword.Then or Keyword.Do
            && (keyword == Keyword.None || line[0].Keyword == Keyword.Else)
        )
        {
            doubtfulOpeners++;
        }
    }

    private int Unclosed(Keyword opener) => unclosed.GetValueOrDefault(opener);

    private static bool IsCloser(Keyword keyword) => keyword != Keyword.None && keyword.Opener().Closer() == keyword;

    private static bool ClosesItself(RawLine line) => line[line.Length - 1].Keyword == line.Keyword.Closer();

    private SyntaxNode[] ParseStatements()
    {
        List<SyntaxNode> statements = [];
        while (HasMore && !EndsClause(lines.Current))
        {
            var line = lines.Current;
            statements.Add(
                line.Keyword switch
                {
                    _ when foreignBlocks.IsClosedAt(lines.Position) => lines.TakeBroken(null),
                    var keyword when keyword.Closer() != Keyword.None && !ClosesItself(line) => openBlocks.Count
                    < DeepestBlocks
                        ? ParseBlock()
                        : SkipDeepBlock(),
                    var keyword when keyword.Opener() != Keyword.None => TakeStray(line),
                    Keyword.None when lines.Position == end - 1 && IsMisspelledEnd(line) => TakeMisspelledEnd(line),
                    Keyword.None
                    or Keyword.Return
                    or Keyword.Break
                    or Keyword.Continue
                    or Keyword.If
                    or Keyword.While
                    or Keyword.For
                    or Keyword.Repeat
                    or Keyword.Switch => lines.TakeStatement(),
                    var keyword => lines.TakeBroken(
                        lines
                            .Error(
                                line[0].Span,
                                keyword.StartsSection()
                                    ? $"a '{keyword.Spelling()}' section goes before 'Begin'"
                                    : $"a statement cannot start with '{line[0].Text}'"
                            )
                            .ErrorOnlyIf(keyword is not (Keyword.Do or Keyword.Begin))
                    ),
                }
            );
        }

        return [.. statements];
    }

    private bool IsMisspelledEnd(RawLine line) =>
        isInSubroutine
        && openBlocks.Count == 0
        && line.Length == 1
        && !lines.Ahead(1).Take(1).Any(next => next.Keyword == Keyword.End)
        && (
            Spelling.Closest(line[0].Text, ["End"]) is not null
            || line[0].Text.StartsWith("end", StringComparison.OrdinalIgnoreCase)
        );

    private LineSyntax TakeMisspelledEnd(RawLine line)
    {
        HasReportedEnd = true;
        return lines.TakeBroken(
            lines.Error(line.Span, $"expected 'End' but found '{line[0].Text}'", Fix.Respell("End", line.Span))
        );
    }

    /// <summary>Whether the line belongs to an open block rather than to the statements inside it.</summary>
    private bool EndsClause(RawLine line)
    {
        if (openBlocks is not [.., var innermost] || foreignBlocks.IsClosedAt(lines.Position))
        {
            return false;
        }

        var opener = line.Keyword.Opener();
        return opener == innermost.Keyword
            || IsWrongCloser(line, innermost.Keyword)
            || (
                opener != Keyword.None
                && Unclosed(innermost.Keyword) > 0
                && openBlocks.Exists(block => block.Keyword == opener)
            );
    }

    private bool IsWrongCloser(RawLine line, Keyword opener) =>
        line.Length <= 2
        && Unclosed(opener) > 0
        && line.Keyword switch
        {
            Keyword.End => true,
            Keyword.None => line.Length == 1
                && Spelling.Closest(line[0].Text, [opener.Closer().Spelling()]) is not null,
            var keyword => IsCloser(keyword) && Unclosed(keyword.Opener()) < 0,
        };

    private BlockStatement ParseBlock()
    {
        var first = lines.Current;
        var kind = first.Keyword;
        var outerEnd = end;
        var isOneLine = oneLineEnds?.ContainsKey(lines.Position) == true;
        end = isOneLine ? Math.Min(end, oneLineEnds![lines.Position]) : end;
        openBlocks.Add(first);
        List<ClauseSyntax> clauses = [new(lines.TakeStatement(), ParseStatements())];
        var isAfterLastClause = false;
        while (
            HasMore
            && lines.Current is var line
            && line.Keyword.Opener() == kind
            && !IsCloser(line.Keyword)
            && !BelongsToOuterBlock(line)
        )
        {
            var header = lines.TakeStatement();
            if (isAfterLastClause && kind == Keyword.If && !header.IsBroken)
            {
                header.IsBroken = true;
                lines.Diagnostics.Add(
                    lines
                        .Error(line[0].Span, $"this '{line[0].Text}' comes after the 'else' of its 'if'")
                        .ErrorOnlyIf(doubtfulOpeners == 0)
                );
            }

            isAfterLastClause |= line.Keyword == Keyword.Else;
            clauses.Add(new(header, ParseStatements()));
        }

        var closer = isOneLine ? null : TakeCloser(first);
        end = outerEnd;
        openBlocks.RemoveAt(openBlocks.Count - 1);
        return new(kind, [.. clauses], closer) { IsOneLine = isOneLine };
    }

    // With a closer known to be missing, indentation shows which block lacks it.
    private bool BelongsToOuterBlock(RawLine line)
    {
        var innermost = openBlocks[^1];
        return Unclosed(innermost.Keyword) > 0
            && lines.ColumnOf(line) < lines.ColumnOf(innermost)
            && openBlocks.Exists(block =>
                block.Keyword == innermost.Keyword && lines.ColumnOf(block) == lines.ColumnOf(line)
            );
    }

    private LineSyntax? TakeCloser(RawLine first)
    {
        var kind = first.Keyword;
        var expected = kind.Closer().Spelling();
        if (HasMore && lines.Current.Keyword == kind.Closer() && !BelongsToOuterBlock(lines.Current))
        {
            return lines.TakeStatement();
        }

        var isWrong = HasMore && IsWrongCloser(lines.Current, kind);
        unclosed[kind] = Unclosed(kind) - 1;
        if (isWrong)
        {
            var line = lines.Current;
            unclosed[line.Keyword.Opener()] = Math.Min(Unclosed(line.Keyword.Opener()) + 1, 0);
            var message =
                $"expected '{expected}' for the '{first[0].Text}' on line "
                + $"{lines.File.At(first.Span).LineNumber}, but found '{line[0].Text}'";
            return lines.TakeBroken(
                lines.Error(line.Span, message, Fix.Respell(expected, line.Span)).ErrorOnlyIf(!kind.IsInferred())
            );
        }

        // "if a then begin" has been reported already, and its writer may have meant no closer.
        var isOneLiner = first.Tokens.SkipLast(2).Any(token => token.Keyword is Keyword.Then or Keyword.Do);
        if (!isOneLiner && ++unclosedReported <= MostUnclosedReported)
        {
            lines.Diagnostics.Add(
                lines
                    .Error(first[0].Span, $"this '{first[0].Text}' has no '{expected}'")
                    .ErrorOnlyIf(!kind.IsInferred())
            );
        }

        return null;
    }

    private LineSyntax TakeStray(RawLine line)
    {
        var opener = line.Keyword.Opener();
        if (IsCloser(line.Keyword))
        {
            unclosed[opener] = Unclosed(opener) + 1;
        }

        return lines.TakeBroken(
            doubtfulOpeners > 0
                ? null
                : lines
                    .Error(line[0].Span, $"this '{line[0].Text}' has no '{opener.Spelling()}' before it")
                    .ErrorOnlyIf(!line.Keyword.IsInferred())
        );
    }

    private ClauseSyntax SkipDeepBlock()
    {
        var finding = CommonRules.LimitExceeded.At(
            lines.File.At(lines.Current[0].Span),
            $"blocks nested more than {DeepestBlocks} deep are not checked"
        );
        var header = lines.TakeBroken(isTooDeep ? null : finding);
        isTooDeep = true;
        List<SyntaxNode> skipped = [];
        for (var depth = 1; depth > 0 && HasMore; skipped.Add(lines.TakeBroken(null)))
        {
            depth +=
                lines.Current.Keyword.Closer() != Keyword.None ? 1
                : IsCloser(lines.Current.Keyword) ? -1
                : 0;
        }

        return new(header, [.. skipped]);
    }
}
