using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Syntax;

/// <summary>A stretch of logic, some of which may come from macros.</summary>
public class TokenRange(Token first, Token last)
{
    public Token First => first;

    public Token Last => last;

    /// <summary>Where it stands in the logic that is being read.</summary>
    public SourceLocation Site =>
        first.Site with
        {
            Span = new(first.Site.Span.Start, Math.Max(first.Site.Span.End, last.Site.Span.End)),
        };

    /// <summary>Where it is written, when all of it comes from one macro.</summary>
    public SourceLocation? InMacro =>
        first.Use is null || first.Use != last.Use ? null
        : first.Location.Start.Line == last.Location.Start.Line && first.Location.Span.Start <= last.Location.Span.Start
            ? first.Location with
            {
                Span = first.Location.Span.To(last.Location.Span),
            }
        : first.Location;

    /// <summary>The last token of what is marked for it: for a statement with a body, the last of its head.</summary>
    public virtual Token HeadEnd => last;
}
