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

    /// <summary>The name at the offset and what it means; hover and go to definition are built on it.</summary>
    Occurrence? OccurrenceAt(int offset);

    IReadOnlyList<Completion> Complete(int offset);

    CallHelp? HelpWithCall(int offset);

    IReadOnlyList<OutlineItem> Outline();

    /// <summary>The places where a run can start.</summary>
    IReadOnlyList<EntryPoint> EntryPoints();
}
