using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>The findings of a file, and the part of its model that had to be looked at.</summary>
internal sealed record CheckedModel(SclModel Examined, IReadOnlyList<Diagnostic> Findings);

/// <summary>
/// Checks the file that is being edited without binding again the subroutines that were clean and have not changed. One
/// with a finding is always checked again, so no finding is ever moved or kept. It gives what a fresh check gives.
/// </summary>
internal sealed class Recheck
{
    // Versions may be checked in any order, and at once: any earlier one serves as the base.
    private volatile Version? last;

    public CheckedModel Check(FileScope unit)
    {
        var outline = OutlineOf(unit);
        var symbols = unit.Subroutines;
        var earlier =
            last is { } known && known.Outline == outline && known.Entries.Length == symbols.Count
                ? known.Entries
                : null;
        var summaries = symbols
            .Select((symbol, index) => earlier?[index].Summary is { } old && HasText(symbol, old.Text) ? old : null)
            .ToArray();
        var affectsAll = earlier is null;
        var affectsCommands = false;
        for (var index = 0; index < symbols.Count && !affectsAll; index++)
        {
            var old = earlier![index].Summary;
            var now = summaries[index] ??= new(symbols[index].Bound);
            affectsAll = (old.ReadsStatus, old.ForwardedParameter) != (now.ReadsStatus, now.ForwardedParameter);
            affectsCommands |= old.Callees != now.Callees;
        }

        bool IsKept(int index) =>
            !affectsAll
            && earlier![index] is { IsClean: true, Summary: var old }
            && old == summaries[index]
            && !(affectsCommands && old.IssuesCommands);
        var part = new SclModel(
            unit,
            symbols.Where((_, index) => !IsKept(index)).ToList(),
            [.. summaries.Where((_, index) => IsKept(index))!]
        );
        var findings = SclChecks.Search(part);

        Entry Examine(SubroutineSymbol symbol, int index)
        {
            var summary = (affectsAll ? null : summaries[index]) ?? new(symbol.Bound);
            var span = symbol.Syntax!.Span;
            return new(
                summary,
                summary.IsSelfContained
                    && !findings.Exists(each =>
                        each.Location.File == symbol.Location.File && each.Location.Span.Touches(span)
                    )
            );
        }

        last = new(
            outline,
            [.. symbols.Select((symbol, index) => IsKept(index) ? earlier![index] : Examine(symbol, index))]
        );
        return new(part, findings);
    }

    private static bool HasText(SubroutineSymbol symbol, string text) =>
        symbol.Location.File.Text.AsSpan(symbol.Syntax!.Span.Start, symbol.Syntax.Span.Length).SequenceEqual(text);

    /// <summary>All of the file that a subroutine's meaning can depend on, but for the insides of the others.</summary>
    private static string OutlineOf(FileScope unit) =>
        string.Join(
            '\0',
            unit.Tree.Root.Members.Select(member =>
                    unit.Root.TextOf(member is SubroutineSyntax subroutine ? subroutine.Header.Span : member.Span)
                )
                .Append($"{unit.HasUnknownDirectives}")
        );

    private sealed record Entry(SubroutineSummary Summary, bool IsClean);

    private sealed record Version(string Outline, Entry[] Entries);
}
