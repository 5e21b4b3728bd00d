using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;

namespace LogicTools.Core.Languages;

/// <summary>One analysed file. Every method takes any offset in the text, however broken the code is there.</summary>
public interface IDocument
{
    IEnumerable<TextSpan> Comments { get; }

    /// <summary>Findings in this file, before settings and suppression comments apply.</summary>
    IEnumerable<Diagnostic> FindProblems();

    /// <summary>Each name in this file, and what it means.</summary>
    IEnumerable<Occurrence> Occurrences { get; }

    /// <summary>Of two names that meet at the offset, the later.</summary>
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
}
