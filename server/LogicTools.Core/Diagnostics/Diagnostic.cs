using LogicTools.Core.Text;

namespace LogicTools.Core.Diagnostics;

public sealed record Diagnostic(Rule Rule, SourceLocation Location, string Message)
{
    public required Severity Severity { get; init; }

    public Fix? Fix { get; init; }

    /// <summary>What an editor offers beside the likeliest fix.</summary>
    public IReadOnlyList<Fix> OtherFixes { get; init; } = [];

    /// <summary>The name that, listed under <c>outsideNames</c> in the settings, ends this finding.</summary>
    public string? OutsideName { get; init; }

    /// <summary>Set when several files can see one mistake. A report on many files lists each cause once.</summary>
    public string? SharedCause { get; init; }

    /// <summary>Another place, whose line the message names.</summary>
    public SourceLocation? Mentions { get; init; }

    /// <summary>One line, in the form that terminals and editors turn into a link.</summary>
    public string Describe(string shownPath) =>
        Wording.Printable(
            $"{shownPath}:{Location.LineNumber}:{Location.Start.Column + 1}: {Severity.Name()}: {Message} [{Rule.Code}]"
        );

    /// <summary>As users are to see it: in a binary file, with its place in the vendor's own terms.</summary>
    public Diagnostic Introduced() =>
        Location.File.BinaryFormat is null ? this : this with { Message = Location.Introduce(Message) };

    /// <summary>Lowers an error to a warning when it rests on something that we only inferred.</summary>
    public Diagnostic ErrorOnlyIf(bool certain) =>
        certain || Severity != Severity.Error ? this : this with { Severity = Severity.Warning };

    public Diagnostic WithFix(Fix? another) =>
        another is null ? this
        : Fix is null ? this with { Fix = another }
        : this with { OtherFixes = [.. OtherFixes, another] };
}
