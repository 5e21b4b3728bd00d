using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Semantics;

/// <summary>A block of logic that has been edited since its model's tables were read.</summary>
/// <param name="Original">Where it was when they were read.</param>
/// <param name="Logic">Its last text, in the version of the file that gave it that text.</param>
internal sealed record Rewrite(TextSpan Original, FieldValue Logic)
{
    public int Growth => Logic.Text.Length - Original.Length;
}

/// <summary>
/// A version of a model's file that differs only inside blocks of logic from the one whose tables were read. Records
/// and trees that are reused keep their places in the older versions, and this says where those places are now.
/// </summary>
/// <param name="Rewrites">At most one for each block, and each in a version of the file of its own.</param>
internal sealed record Revision(SourceFile Original, SourceFile File, IReadOnlyList<Rewrite> Rewrites)
{
    /// <summary>An edit has added or removed lines, so the older versions have other line numbers.</summary>
    public bool HasMovedLines { get; private init; }

    public static Revision Unedited(SourceFile file) => new(file, file, []);

    /// <summary>The next version, in which a block of this one has other text.</summary>
    public Revision With(FieldValue before, FieldValue after)
    {
        var original = RewriteIn(before.File)?.Original ?? before.Location.Span;
        var others = Rewrites.Where(rewrite => rewrite.Original != original);
        return new(Original, after.File, [.. others, new(original, after)])
        {
            HasMovedLines = HasMovedLines || after.File.LineCount != File.LineCount,
        };
    }

    public SourceLocation Now(SourceLocation place) =>
        Rewrites.Count == 0 ? place : File.At(Now(place.File, place.Span));

    public Diagnostic Now(Diagnostic finding)
    {
        var version = finding.Location.File;
        Fix Moved(Fix fix) =>
            fix with
            {
                Edits = [.. fix.Edits.Select(edit => edit with { Span = Now(version, edit.Span) })],
            };

        if (Rewrites.Count == 0)
        {
            return finding;
        }

        return finding with
        {
            Location = Now(finding.Location),
            Mentions = finding.Mentions is { } other ? Now(other) : null,
            Message = finding.Mentions is { } named
                ? finding.Message.Replace($"line {named.LineNumber} ", $"line {Now(named).LineNumber} ")
                : finding.Message,
            Fix = finding.Fix is null ? null : Moved(finding.Fix),
            OtherFixes = [.. finding.OtherFixes.Select(Moved)],
        };
    }

    private TextSpan Now(SourceFile version, TextSpan span)
    {
        if (RewriteIn(version) is not { } rewrite)
        {
            return new(Now(span.Start), Now(span.End));
        }

        var shift = Now(rewrite.Original.Start) - rewrite.Logic.Location.Span.Start;
        return new(span.Start + shift, span.End + shift);
    }

    private int Now(int originalOffset)
    {
        var offset = originalOffset;
        for (var index = 0; index < Rewrites.Count; index++)
        {
            offset += Rewrites[index].Original.End <= originalOffset ? Rewrites[index].Growth : 0;
        }

        return offset;
    }

    private Rewrite? RewriteIn(SourceFile version) =>
        version == Original ? null : Rewrites.First(rewrite => rewrite.Logic.File == version);
}
