using LogicTools.Core.Text;

namespace LogicTools.Core.Diagnostics;

/// <summary>
/// Edits to the file of a finding. A safe fix cannot change what the logic does, so it needs no review.
/// </summary>
public sealed record Fix(string Title, IReadOnlyList<TextEdit> Edits, bool IsSafe)
{
    public static Fix Safe(string title, params IReadOnlyList<TextEdit> edits) => new(title, edits, IsSafe: true);

    public static Fix Unsafe(string title, params IReadOnlyList<TextEdit> edits) => new(title, edits, IsSafe: false);

    /// <summary>Replaces a misspelled word, if there is a suggestion.</summary>
    public static Fix? Respell(string? suggestion, params IEnumerable<TextSpan> places) =>
        suggestion is null
            ? null
            : Unsafe($"Change to '{suggestion}'", [.. places.Select(place => new TextEdit(place, suggestion))]);

    /// <summary>Deletes a span, and its lines too if it has them to itself.</summary>
    public static TextEdit Removal(SourceLocation code)
    {
        var (file, span) = code;
        var whole = file.WholeLines(span);
        var before = file.Text[whole.Start..span.Start];
        var after = file.Text[span.End..whole.End];
        return TextEdit.Delete(
            !string.IsNullOrWhiteSpace(after) ? span
            : string.IsNullOrWhiteSpace(before) ? whole
            : span with { Start = whole.Start + before.TrimEnd().Length }
        );
    }
}
