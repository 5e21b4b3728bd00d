using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>A finding within a command, whose text may be put together from several SCL strings.</summary>
internal sealed record BclMistake(Rule Rule, TextSpan Span, string Message)
{
    /// <summary>The word that was probably meant.</summary>
    public string? Meant { get; init; }

    /// <summary>The name that, listed under <c>outsideNames</c> in the settings, ends this finding.</summary>
    public string? OutsideName { get; init; }

    /// <summary>The finding in its file. It has a fix only where the word is written out in one piece.</summary>
    public Diagnostic In(CommandText text)
    {
        var fix = text.Exactly(Span) is { } exact ? Fix.Respell(Meant, exact.Span) : null;
        return Rule.At(text.Locate(Span), Message, fix) with { OutsideName = OutsideName };
    }
}
