using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Rules;

namespace LogicTools.Quest.Scl.Editing;

/// <summary>A file in the other language called SCL: it gets one note and is otherwise left alone.</summary>
internal sealed class SiemensDocument(SourceFile file) : IDocument
{
    public IEnumerable<TextSpan> Comments => [];

    public IEnumerable<Diagnostic> FindProblems() => [SiemensSclRule.For(file)];

    public IEnumerable<Occurrence> Occurrences => [];

    public IReadOnlyList<Completion> Complete(int offset) => [];

    public CallHelp? HelpWithCall(int offset) => null;

    public IReadOnlyList<OutlineItem> Outline() => [];

    public IReadOnlyList<EntryPoint> EntryPoints() => [];
}
