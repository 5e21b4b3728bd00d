using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

internal static class LineRemoval
{
    /// <summary>Removes a declaration, with its comment and its line break when it has a line to itself.</summary>
    public static TextEdit Of(SourceFile file, LineSyntax line)
    {
        var whole = file.WholeLines(line.Span.To(TextSpan.At(line.EndOfLine!.Span.Start)));
        var isAlone = string.IsNullOrWhiteSpace(file.Text[whole.Start..line.Span.Start]);
        return TextEdit.Delete(isAlone ? whole : line.Span);
    }
}
