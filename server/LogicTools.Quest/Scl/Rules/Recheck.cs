using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>The findings of a file, and the part of its model that had to be looked at.</summary>
internal sealed record CheckedModel(SclModel Examined, IReadOnlyList<Diagnostic> Findings);

/// <summary>
/// Checks the file that is being edited without binding again the subroutines that have not changed, if they
/// were clean or their findings can be kept. It gives what a fresh check gives.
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

        // Only the first unknown names of a file get suggestions, so findings about the later ones are not kept.
        var unresolvedSoFar = new SclModel(unit, [], []).Logs.Sum(log => log.Unresolved.Count);
        var isEarly = new bool[symbols.Count];
        var kept = new Entry?[symbols.Count];
        UnresolvedCount leftOut = default;
        for (var index = 0; index < symbols.Count; index++)
        {
            var summary = (affectsAll ? null : summaries[index]) ?? new(symbols[index].Bound);
            summaries[index] = summary;
            unresolvedSoFar += summary.UnresolvedUses;
            isEarly[index] = summary.UnresolvedUses == 0 || unresolvedSoFar <= UnresolvedNameCheck.MostSuggestions;
            var isAffected = affectsAll || (affectsCommands && summary.IssuesCommands);
            if (!isAffected && isEarly[index] && earlier![index] is { Findings: { } own } old && old.Summary == summary)
            {
                kept[index] = old;
                leftOut = new(leftOut.Uses + own.Unresolved.Uses, leftOut.Names + own.Unresolved.Names);
            }
        }

        var examined = symbols.Where((_, index) => kept[index] is null).ToList();
        var part = new SclModel(unit, examined, [.. kept.OfType<Entry>().Select(entry => entry.Summary)])
        {
            UnresolvedInSummarized = leftOut,
        };
        var found = SclChecks.Search(part);

        Entry Examine(SubroutineSymbol symbol, int index)
        {
            var summary = summaries[index]!;
            var mayKeep = summary.IsSelfContained && isEarly[index];
            return new(summary, mayKeep ? KeptFindings.Of(symbol.Bound, found) : null);
        }

        last = new(outline, [.. symbols.Select((symbol, index) => kept[index] ?? Examine(symbol, index))]);
        var moved = symbols.SelectMany((symbol, index) => kept[index]?.Findings!.In(symbol) ?? []);
        return new(part, SclChecks.Distinct(found.Concat(moved)));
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
                .Concat(unit.SystemVariables.Select(variable => variable.Signature))
                .Append($"{unit.HasUnknownDirectives}")
        );

    /// <param name="Findings">Null when the subroutine must be checked again.</param>
    private sealed record Entry(SubroutineSummary Summary, KeptFindings? Findings);

    private sealed record Version(string Outline, Entry[] Entries);
}
