using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>Groups a file's lines into sections, structures and subroutines.</summary>
internal sealed class FileParser(LineParser lines)
{
    private static readonly string[] FileLevelWords =
    [
        .. Keywords
            .All.Where(keyword =>
                keyword.StartsSection() || keyword.StartsSubroutine() || keyword is Keyword.Structure or Keyword.Begin
            )
            .Select(Keywords.Spelling),
    ];

    public SyntaxNode[] ParseMembers()
    {
        List<SyntaxNode> members = [];
        while (lines.HasMore)
        {
            var line = lines.Current;
            members.Add(
                line.Keyword.StartsSubroutine() || IsMisspelledHeader(line)
                    ? ParseSubroutine()
                    : ParseDeclaration(inSubroutine: false) ?? ParseOutsider(members.LastOrDefault())
            );
        }

        return [.. members];
    }

    // "function f( x : Real ) : Real": a word and a name, with a body to follow.
    private bool IsMisspelledHeader(RawLine line) =>
        line is { Keyword: Keyword.None }
        && line[0].IsName
        && line[1].IsName
        && line[2].Kind == TokenKind.OpenParen
        && NextLandmark(1) == Keyword.Begin;

    /// <summary>
    /// The keyword of the next line that starts or ends a subroutine or its body; none at the end of the file.
    /// </summary>
    private Keyword NextLandmark(int distance) =>
        lines.NextKeyword(distance, keyword => keyword.StartsSubroutine() || keyword is Keyword.Begin or Keyword.End);

    private SubroutineSyntax ParseSubroutine()
    {
        var first = lines.Current[0];
        var header = lines.Take(certain: true, DeclarationGrammar.Header);
        if (!first.Keyword.StartsSubroutine() && !header.IsBroken)
        {
            var meant = header is SignatureLine { Result: null } ? "procedure" : "routine";
            lines.Diagnostics.Add(
                UnknownSyntaxRule.Rule.At(
                    lines.File.At(first.Span),
                    $"'{first.Text}' is not a kind of subroutine that LogicTools knows{Spelling.Hint(meant)}",
                    Fix.Respell(meant, first.Span)
                )
            );
        }

        var signature = header as SignatureLine ?? AsSignature((UnparsedLine)header);
        var hasBegin =
            lines.NextKeyword(
                0,
                keyword => keyword.StartsSubroutine() || keyword is Keyword.Begin or Keyword.End or Keyword.Extern
            )
                is Keyword.Begin
                    or Keyword.Extern;
        List<SyntaxNode> declarations = [];
        while (lines.HasMore && !EndsDeclarations(lines.Current) && (hasBegin || !StartsBody(lines.Current)))
        {
            declarations.Add(
                ParseDeclaration(inSubroutine: true, hasBegin) ?? TakeMisplaced(declarations.LastOrDefault())
            );
        }

        var begin =
            !lines.HasMore ? null
            : lines.Current.Keyword == Keyword.Begin ? lines.Take(certain: true, StatementGrammar.KeywordAlone)
            : !hasBegin && IsMisspelled(lines.Current, Keyword.Begin) ? TakeMisspelled(Keyword.Begin)
            : null;
        var body = new BodyParser(lines, isInSubroutine: true);
        var statements = body.Parse();
        var end =
            !lines.HasMore ? null
            : lines.Current.Keyword == Keyword.End ? lines.Take(certain: true, StatementGrammar.KeywordAlone)
            : null;
        if ((begin is null || end is null) && !signature.IsBroken && !body.HasReportedEnd)
        {
            var lacks =
                begin is not null ? "'End'"
                : end is not null ? "'Begin'"
                : "'Begin' and 'End'";
            lines.Diagnostics.Add(lines.Error(signature.Name.Span, $"'{signature.Name.Text}' has no {lacks}"));
        }

        return new(signature, [.. declarations], begin, statements, end);
    }

    private static SignatureLine AsSignature(UnparsedLine line) =>
        new(line.Words[0], line.Words[1], null, null, null)
        {
            Skipped = line.Words[2..],
            EndOfLine = line.EndOfLine,
            IsBroken = true,
        };

    private static bool EndsDeclarations(RawLine line) =>
        line.Keyword is Keyword.Begin or Keyword.End || line.Keyword.StartsSubroutine();

    private static bool StartsBody(RawLine line) => line.IsPlainlyStatement || IsMisspelled(line, Keyword.Begin);

    private static bool IsMisspelled(RawLine line, Keyword keyword) =>
        line.Length == 1 && Spelling.Closest(line[0].Text, [keyword.Spelling()]) is not null;

    private LineSyntax TakeMisspelled(Keyword keyword)
    {
        var word = lines.Current[0];
        return lines.TakeBroken(
            lines.Error(
                word.Span,
                $"expected '{keyword.Spelling()}' but found '{word.Text}'",
                Fix.Respell(keyword.Spelling(), word.Span)
            )
        );
    }

    /// <summary>Null, with nothing taken, when the current line starts no declaration.</summary>
    private SyntaxNode? ParseDeclaration(bool inSubroutine, bool hasBegin = false)
    {
        var line = lines.Current;
        if (line.IsDirective)
        {
            return lines.TakeDirective();
        }

        if (line.Keyword == Keyword.Structure)
        {
            return ParseStructure();
        }

        if (line.Keyword.StartsSection())
        {
            return ParseSection(
                line.Keyword,
                lines.Take(!line.Keyword.IsInferred(), StatementGrammar.KeywordAlone),
                inSubroutine,
                hasBegin
            );
        }

        if (!IsUnknownSectionHeader())
        {
            return null;
        }

        var meant = Spelling.Closest(line[0].Text, FileLevelWords);
        var header = lines.TakeBroken(
            UnknownSyntaxRule.Rule.At(
                lines.File.At(line.Span),
                $"'{line[0].Text}' is not a section that LogicTools knows{Spelling.Hint(meant)}",
                Fix.Respell(meant, line.Span)
            ) with
            {
                OutsideName = line[0].Text,
            }
        );
        return ParseSection(
            Keywords.Of(meant ?? "") is var kind && kind.StartsSection() ? kind : Keyword.None,
            header,
            inSubroutine,
            hasBegin
        );
    }

    private bool IsUnknownSectionHeader() =>
        lines.Current is { Length: 1, Keyword: Keyword.None } line
        && line[0].IsName
        && lines
            .Ahead(1)
            .Take(1)
            .Any(next =>
                next.StartsLikeDeclaration
                || (
                    next.Keyword == Keyword.None
                    && Keywords.Of(Spelling.Closest(line[0].Text, FileLevelWords) ?? "").StartsSection()
                )
            );

    private SectionSyntax ParseSection(Keyword kind, LineSyntax? header, bool inSubroutine, bool hasBegin)
    {
        List<LineSyntax> entries = [];
        var firstEntry = lines.HasMore ? lines.Current : default;
        while (lines.HasMore)
        {
            var line = lines.Current;
            if (
                kind == Keyword.Extern
                && line.Keyword.StartsSubroutine()
                && (inSubroutine || !StartsDefinition(firstEntry))
            )
            {
                entries.Add(
                    lines.Take(certain: false, [.. DeclarationGrammar.HeaderExterns, StatementGrammar.Unparsed])
                );
                continue;
            }

            var startsBody =
                !hasBegin
                && (inSubroutine || header is null)
                && StartsBody(line)
                && !(kind == Keyword.Const && IsConstantWithEquals(line));
            if (
                EndsDeclarations(line)
                || line.Keyword.StartsSection()
                || line.Keyword == Keyword.Structure
                || startsBody
                || (kind != Keyword.Extern && (IsUnknownSectionHeader() || (!inSubroutine && IsMisspelledHeader(line))))
            )
            {
                break;
            }

            entries.Add(line.IsDirective ? lines.TakeDirective() : TakeEntry(kind, line));
        }

        return new(kind, header, [.. entries]);
    }

    private static bool IsConstantWithEquals(RawLine line) => line.Length == 3 && line[1].Kind == TokenKind.Assign;

    private LineSyntax TakeEntry(Keyword section, RawLine line) =>
        section switch
        {
            Keyword.Const => lines.Take(certain: !line.StartsLikeDeclaration, DeclarationGrammar.Constant),
            Keyword.Extern when line[1].Kind == TokenKind.Colon && line[2].Keyword.StartsSubroutine() => lines.Take(
                certain: false,
                [.. DeclarationGrammar.NameFirstExterns, StatementGrammar.Unparsed]
            ),
            Keyword.Extern or Keyword.None => lines.Take(
                certain: false,
                DeclarationGrammar.Variable,
                StatementGrammar.Unparsed
            ),
            _ => lines.Take(!section.IsInferred(), DeclarationGrammar.Variable),
        };

    /// <summary>In an Extern section, tells the head of the next subroutine from an entry in header form.</summary>
    private bool StartsDefinition(RawLine firstEntry)
    {
        var next = lines
            .Ahead(1)
            .FirstOrDefault(line =>
                EndsDeclarations(line) || line.Keyword == Keyword.Extern || line.Keyword.Closer() != Keyword.None
            );
        if (next.Tokens.Count == 0 || next.Keyword.StartsSubroutine())
        {
            return false;
        }

        // With another Extern section next, only the indentation tells whose it is.
        return next.Keyword != Keyword.Extern || lines.ColumnOf(lines.Current) < lines.ColumnOf(firstEntry);
    }

    private StructureSyntax ParseStructure()
    {
        var header = (StructureLine)lines.Take(certain: true, DeclarationGrammar.Structure);
        List<LineSyntax> fields = [];
        while (
            lines.HasMore
            && lines.Current.Keyword is var keyword
            && !IsMisspelled(lines.Current, Keyword.EndStructure)
            && !EndsDeclarations(lines.Current)
            && !keyword.StartsSection()
            && keyword is not (Keyword.EndStructure or Keyword.Structure)
        )
        {
            fields.Add(
                lines.Current.IsDirective
                    ? lines.TakeDirective()
                    : lines.Take(certain: true, DeclarationGrammar.Variable)
            );
        }

        var end =
            !lines.HasMore ? null
            : lines.Current.Keyword == Keyword.EndStructure ? lines.Take(certain: true, StatementGrammar.KeywordAlone)
            : lines.Current.Keyword == Keyword.End || IsMisspelled(lines.Current, Keyword.EndStructure)
                ? TakeMisspelled(Keyword.EndStructure)
            : null;
        if (end is null && !header.IsBroken)
        {
            lines.Diagnostics.Add(lines.Error(header.Span, $"structure '{header.Name.Text}' has no 'endstructure'"));
        }

        return new(header, [.. fields], end);
    }

    // A line outside any section is right in a file that is included inside one, so SyntaxCheck judges it later.
    private SyntaxNode ParseOutsider(SyntaxNode? previous)
    {
        var line = lines.Current;
        if (line.Keyword == Keyword.None && line.StartsLikeDeclaration)
        {
            return ParseSection(Keyword.Var, null, inSubroutine: false, hasBegin: false);
        }

        if (
            line is { Keyword: Keyword.None, Length: 2 or 3 }
            && line[0].IsName
            && line[line.Length - 1].Kind is TokenKind.Number or TokenKind.String
            && (line.Length == 2 || line[1].Kind == TokenKind.Minus)
            && !StatementGrammar.SentencesStartingWith(line[0].Text).Any()
        )
        {
            return ParseSection(Keyword.Const, null, inSubroutine: false, hasBegin: false);
        }

        if (line.Keyword is Keyword.Begin or Keyword.End or Keyword.EndStructure)
        {
            var isSameMistake = previous is LooseStatements or UnparsedLine or SectionSyntax { Header: null };
            return lines.TakeBroken(
                isSameMistake ? null : lines.Error(line[0].Span, $"this '{line[0].Text}' belongs to nothing")
            );
        }

        return new LooseStatements(new BodyParser(lines, isInSubroutine: false).Parse());
    }

    private LineSyntax TakeMisplaced(SyntaxNode? previous) =>
        lines.TakeBroken(
            previous is UnparsedLine
                ? null
                : lines
                    .Error(
                        lines.Current[0].Span,
                        lines.Current.StartsLikeDeclaration
                            ? "a variable is declared under 'Var'"
                            : "expected 'Const', 'Var' or 'Begin' before this line"
                    )
                    .ErrorOnlyIf(lines.Current.StartsLikeDeclaration || lines.Current.IsPlainlyStatement)
        );
}
