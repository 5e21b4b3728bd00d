using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>The findings of one subroutine, when they stay the same wherever it moves in its file.</summary>
internal sealed class KeptFindings
{
    /// <summary>These look at nothing but the subroutine and the file's outline, and name no line.</summary>
    private static readonly Rule[] LocalRules =
    [
        UndeclaredVariableRule.Rule,
        UnknownNameRule.Rule,
        UnknownFieldRule.Rule,
        UnknownTypeRule.Rule,
        UnusedVariableRule.Rule,
        TypeMismatchRule.Rule,
        ArgumentCountRule.Rule,
        ArgumentTypeRule.Rule,
        ArgumentNotVariableRule.Rule,
        NotAssignableRule.Rule,
        FieldOperatorRule.Rule,
        IndexOutOfRangeRule.Rule,
    ];

    private static readonly SourceFile NoFile = new("", "");

    /// <summary>Their places count from the subroutine's start. They hold no file, so old texts are let go.</summary>
    private readonly List<Diagnostic> findings;

    private KeptFindings(List<Diagnostic> findings, UnresolvedCount unresolved)
    {
        this.findings = findings;
        Unresolved = unresolved;
    }

    public UnresolvedCount Unresolved { get; }

    /// <summary>Null when the subroutine must be checked again after each edit.</summary>
    /// <param name="all">The findings of the whole file.</param>
    public static KeptFindings? Of(BoundSubroutine subroutine, List<Diagnostic> all)
    {
        var span = subroutine.Syntax.Span;
        var unit = subroutine.Symbol.Unit;
        var log = subroutine.Log;
        bool Holds(TextSpan part) => span.Start <= part.Start && part.End <= span.End;
        bool IsInside(SourceLocation place) => place.File == subroutine.File && Holds(place.Span);
        bool IsLocal(Diagnostic finding) =>
            LocalRules.Contains(finding.Rule)
            && IsInside(finding.Location)
            && finding.OtherFixes.Prepend(finding.Fix).All(fix => fix?.Edits.All(edit => Holds(edit.Span)) != false);

        // A declaration that a misspelling was meant to be is not reported as unused.
        bool AffectsOthers(UnresolvedName name) =>
            !IsInside(name.Location)
            || (UnresolvedNameCheck.Suggest(unit, name) is { } meant && unit.Names.ContainsKey(meant));

        var own = all.FindAll(each => each.Location.File == subroutine.File && each.Location.Span.Touches(span));
        if (!own.TrueForAll(IsLocal) || !log.Diagnostics.TrueForAll(IsLocal) || log.Unresolved.Exists(AffectsOthers))
        {
            return null;
        }

        return new(own.ConvertAll(each => Moved(each, NoFile, -span.Start)), UnresolvedNameCheck.Count(unit, log));
    }

    /// <summary>The findings, where the subroutine now is.</summary>
    public IEnumerable<Diagnostic> In(SubroutineSymbol symbol) =>
        findings.Select(finding => Moved(finding, symbol.Location.File, symbol.Syntax!.Span.Start));

    private static Diagnostic Moved(Diagnostic finding, SourceFile file, int distance)
    {
        TextSpan Shift(TextSpan span) => new(span.Start + distance, span.End + distance);
        Fix ShiftFix(Fix fix) =>
            fix with
            {
                Edits = [.. fix.Edits.Select(edit => edit with { Span = Shift(edit.Span) })],
            };

        return finding with
        {
            Location = new(file, Shift(finding.Location.Span)),
            Fix = finding.Fix is null ? null : ShiftFix(finding.Fix),
            OtherFixes = [.. finding.OtherFixes.Select(ShiftFix)],
        };
    }
}
