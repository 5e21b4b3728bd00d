using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Finds the line at which a breakpoint will stop.</summary>
internal static class StopPlaces
{
    /// <summary>
    /// The statement on the line, else the next one of the subroutine that the line is in or describes.
    /// </summary>
    public static SourceLocation? AtOrAfter(SourceFile file, int line)
    {
        if (line < 0 || line >= file.LineCount)
        {
            return null;
        }

        var start = file.LineSpan(line).Start;
        var members = SyntaxTree.Of(file).Root.Members.Where(member => member.Span.End > start);
        return
            members.FirstOrDefault() is { } member and (SubroutineSyntax or LooseStatements)
            && Stops(member).FirstOrDefault(stop => stop.Span.End > start) is { } found
            ? file.At(found.Span)
            : null;
    }

    /// <summary>Without each subroutine's <c>End</c>, which a <c>return</c> never reaches.</summary>
    public static IEnumerable<SourceLocation> Statements(SourceFile file) =>
        from member in SyntaxTree.Of(file).Root.Members
        where member is SubroutineSyntax or LooseStatements
        from stop in Stops(member)
        where !ReferenceEquals(stop, (member as SubroutineSyntax)?.End)
        select file.At(stop.Span);

    private static IEnumerable<LineSyntax> Stops(SyntaxNode node) =>
        node switch
        {
            SubroutineSyntax subroutine => subroutine
                .Body.SelectMany(Stops)
                .Concat(subroutine.End is null ? [] : [subroutine.End]),
            LooseStatements loose => loose.Statements.SelectMany(Stops),
            BlockStatement block => block
                .Clauses.SelectMany(Stops)
                .Concat(block.Closer is ConditionLine until ? [until] : []),
            ClauseSyntax clause => clause
                .Body.SelectMany(Stops)
                .Prepend(clause.Header is ConditionLine or ForLine ? clause.Header : null)
                .OfType<LineSyntax>(),
            LineSyntax line and not (DefineLine or IncludeLine) => [line],
            _ => [],
        };
}
