using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>One analysed file. Every method takes any offset in the text, however broken the code is there.</summary>
public interface IDocument
{
    IEnumerable<TextSpan> Comments { get; }

    /// <summary>Findings in this file, before settings and suppression comments apply.</summary>
    IEnumerable<Diagnostic> FindProblems();

    /// <summary>Each name in this file, and what it means.</summary>
    IEnumerable<Occurrence> Occurrences { get; }

    /// <summary>The name at the offset. Where one name ends and another starts, this gives the second.</summary>
    Occurrence? OccurrenceAt(int offset) =>
        Occurrences
            .Where(occurrence => occurrence.Location.Span.Touches(offset))
            .Select(occurrence => (Occurrence?)occurrence)
            .MaxBy(occurrence => occurrence!.Value.Location.Span.Start);

    IReadOnlyList<Completion> Complete(int offset);

    CallHelp? HelpWithCall(int offset);

    IReadOnlyList<OutlineItem> Outline();

    /// <summary>The places where a run can start.</summary>
    IReadOnlyList<EntryPoint> EntryPoints();

    IEnumerable<Region> Regions => [];

    IEnumerable<Hint> Hints => [];

    /// <summary>The flow of the model that the file describes; null when it describes none.</summary>
    Diagram? Diagram => null;

    /// <summary>
    /// The files that a change to this one may break: those that it includes, that include it, or that use its names.
    /// </summary>
    IEnumerable<SourceFile> Companions => [];

    /// <summary>Each name of a file that exists, with its full path.</summary>
    IEnumerable<(TextSpan Span, string Path)> Links => [];

    /// <summary>Null for a file that is not to be formatted.</summary>
    Layout? Layout => null;

    /// <summary>
    /// Why the symbol cannot be renamed, for a reason that analysing the result would not show; else null.
    /// </summary>
    /// <param name="name">Null when it is not yet known.</param>
    string? RefuseRename(ISymbol symbol, string? name) => null;

    /// <summary>A rename's edits in this file, with any more that its layout needs.</summary>
    IReadOnlyList<TextEdit> FitRename(IReadOnlyList<TextEdit> edits) => edits;

    /// <summary>What starts a comment, and whether one can stand only at the very start of a line.</summary>
    (string Mark, bool OwnLineOnly) CommentStyle => ("--", false);
}
