using System.Text.RegularExpressions;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>The <c>logictools-disable-...</c> comments of one file.</summary>
internal sealed partial class Suppressions
{
    private const string Marker = "logictools-";
    private const string ThisLine = "logictools-disable-line";
    private const string NextLine = "logictools-disable-next-line";
    private const string WholeFile = "logictools-disable-file";

    private readonly SourceFile file;
    private readonly List<Entry> entries = [];
    private readonly List<Diagnostic> mistakes = [];

    public Suppressions(SourceFile file, IDocument document, LanguageSet languages)
    {
        this.file = file;

        // Most files have none, and a document may have to lex its whole file to give its comments.
        var comments = HasMarker(file.Text) ? document.Comments : [];
        foreach (var comment in comments)
        {
            if (
                file.Text.AsSpan(comment.Start, comment.Length).Contains(Marker, StringComparison.OrdinalIgnoreCase)
                && Directive().Match(file.Text, comment.Start, comment.Length) is { Success: true } match
            )
            {
                Read(match, comment, languages.RuleCodes);
            }
        }

        SkipStackedComments();
    }

    /// <summary>Whether a comment covers the finding; that comment then counts as used.</summary>
    public bool Suppress(Diagnostic diagnostic)
    {
        var suppressed = false;
        foreach (var entry in entries)
        {
            if (entry.Covers(diagnostic))
            {
                entry.IsUsed = suppressed = true;
            }
        }

        return suppressed;
    }

    /// <summary>
    /// For findings about the comments: one that covers every rule must not hide that it is itself unused.
    /// </summary>
    public bool SuppressesByName(Diagnostic diagnostic) =>
        entries.Exists(entry => entry.Code is not null && entry.Covers(diagnostic));

    /// <summary>
    /// What is wrong with the comments themselves. Ask after every finding has been through <see cref="Suppress"/>.
    /// </summary>
    public IEnumerable<Diagnostic> Problems() =>
        mistakes.Concat(
            from entry in entries
            where
                !entry.IsUsed
                && entry.Code != CommonRules.UnusedSuppression.Code
                && entry.Code != CommonRules.UnknownRule.Code
            select CommonRules.UnusedSuppression.At(
                file.At(entry.Span),
                entry.Code is null
                    ? "there is no finding here to suppress"
                    : $"there is no '{entry.Code}' finding here to suppress",
                entries.Exists(other => other.IsUsed && other.Comment == entry.Comment)
                    ? null
                    : Fix.Unsafe("Remove the comment", Fix.Removal(file.At(entry.Comment)))
            )
        );

    /// <summary>
    /// Adds a comment that suppresses the finding: at the end of its line if that has no comment, and otherwise above
    /// it.
    /// </summary>
    public static Fix For(Diagnostic finding, IDocument document)
    {
        var file = finding.Location.File;
        var code = finding.Rule.Code;
        var (mark, isOwnLineOnly) = document.CommentStyle;
        var line = file.LineSpan(finding.Location.Start.Line);
        return Fix.Unsafe(
            $"Suppress '{code}' on this line",
            isOwnLineOnly || document.Comments.Any(comment => comment.Touches(line.End))
                ? TextEdit.Insert(
                    line.Start,
                    $"{(isOwnLineOnly ? "" : file.IndentationAt(line.Start))}{mark} {NextLine} {code}{file.NewLine}"
                )
                : TextEdit.Insert(line.End, $" {mark} {ThisLine} {code}")
        );
    }

    private void Read(Match match, TextSpan comment, IReadOnlyCollection<string> ruleCodes)
    {
        var directive = match.Groups["directive"];
        var kind = directive.Value.ToLowerInvariant();
        if (kind is not (ThisLine or NextLine or WholeFile))
        {
            string[] known = [ThisLine, NextLine, WholeFile];
            var hint = Spelling.Closest(kind, known);
            var message =
                $"'{directive.Value}' is not a suppression comment"
                + (hint is null ? $"; write {Wording.OneOf(known)}" : Spelling.Hint(hint));
            mistakes.Add(
                CommonRules.UnknownRule.At(file.At(SpanOf(directive)), message, Fix.Respell(hint, SpanOf(directive)))
            );
            return;
        }

        int? line = kind switch
        {
            ThisLine => file.PositionOf(comment.Start).Line,
            NextLine => file.PositionOf(comment.End).Line + 1,
            _ => null,
        };
        var codes = match.Groups["code"].Captures;
        if (codes.Count == 0)
        {
            entries.Add(new(null, SpanOf(directive), comment, kind == NextLine) { Line = line });
        }

        foreach (Capture code in codes)
        {
            if (ruleCodes.Contains(code.Value.ToLowerInvariant()))
            {
                entries.Add(
                    new(code.Value.ToLowerInvariant(), SpanOf(code), comment, kind == NextLine) { Line = line }
                );
                continue;
            }

            var hint = Spelling.Closest(code.Value, ruleCodes);
            mistakes.Add(
                CommonRules.UnknownRule.At(
                    file.At(SpanOf(code)),
                    $"there is no rule '{code.Value}'{Spelling.Hint(hint)}",
                    Fix.Respell(hint, SpanOf(code))
                )
            );
        }
    }

    // Several next-line comments in a row all mean the line under the last of them.
    // A search that ignores case is slow, so it starts from the marker's last character, which has no case.
    private static bool HasMarker(string text)
    {
        for (var dash = text.IndexOf('-'); dash >= 0; dash = text.IndexOf('-', dash + 1))
        {
            if (text.AsSpan(0, dash + 1).EndsWith(Marker, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private void SkipStackedComments()
    {
        Dictionary<int, int?> targetOfCommentLine = [];
        foreach (var entry in entries.Where(entry => entry.MeansNextLine).Reverse())
        {
            var commentLine = entry.Line!.Value - 1;
            entry.Line = targetOfCommentLine[commentLine] = targetOfCommentLine.GetValueOrDefault(
                commentLine + 1,
                entry.Line
            );
        }
    }

    private static TextSpan SpanOf(Capture capture) => new(capture.Index, capture.Index + capture.Length);

    // The list of rules ends at the first thing that is not a comma and a code, so a reason may follow it.
    [GeneratedRegex(
        @"^\W*(?<directive>logictools-dis[\w-]*):?(\s+(?<code>[a-z][\w-]*)(\s*,\s*(?<code>[a-z][\w-]*))*)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Directive();

    /// <summary>A null code means every rule, and a null line the whole file.</summary>
    private sealed record Entry(string? Code, TextSpan Span, TextSpan Comment, bool MeansNextLine)
    {
        public int? Line { get; set; }

        public bool IsUsed { get; set; }

        public bool Covers(Diagnostic diagnostic) =>
            (Code is null || Code == diagnostic.Rule.Code) && (Line is null || Line == diagnostic.Location.Start.Line);
    }
}
