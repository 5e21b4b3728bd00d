using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// All that checking the rest of a file needs to know of one subroutine. It holds no place, so it outlives an edit.
/// </summary>
internal sealed class SubroutineSummary
{
    public SubroutineSummary(BoundSubroutine bound)
    {
        var unit = bound.Symbol.Unit;
        var log = bound.Log;
        var calls = bound.Nodes.OfType<BoundCall>().ToList();
        Text = bound.File.TextOf(bound.Syntax.Span);
        Uses =
        [
            .. log
                .Occurrences.Select(each => each.Symbol)
                .Where(used => unit.Names.GetValueOrDefault(used.Name) == used)
                .Select(used => used.Name)
                .Distinct(),
        ];
        IssuesCommands = calls.Exists(call => BclCalls.CommandOf(call) is not null);
        ReadsStatus = bound.ReadsStatus;
        ForwardedParameter = BclCalls.ForwardedParameter(bound.Symbol);
        Callees =
            calls.Exists(call => call.Callee == Functions.Bcl)
            || bound.Nodes.Any(node => node is BoundUnknown or BoundUnknownStatement)
                ? null
                : string.Join(
                    ' ',
                    calls
                        .Select(call => call.Callee)
                        .OfType<SubroutineSymbol>()
                        .Select(callee => $"{callee.Name}/{callee.Syntax is null}")
                );
        IsSelfContained =
            bound
                is
            {
                Syntax: { Begin: not null, End: not null },
                Scope: { Files: [], ExternEntries: [], HasUnseenNames: false }
            }
            && log.UndeclaredCalls.Count == 0;
        UnresolvedUses = log.Unresolved.Count;
    }

    public string Text { get; }

    /// <summary>The names of the file's top level that it mentions.</summary>
    public string[] Uses { get; }

    public bool IssuesCommands { get; }

    public bool ReadsStatus { get; }

    public int? ForwardedParameter { get; }

    /// <summary>What decides whether a call of it may issue a command. Null when it may, whatever they do.</summary>
    public string? Callees { get; }

    public int UnresolvedUses { get; }

    /// <summary>Whether binding left nothing for the rules that look at the whole file.</summary>
    public bool IsSelfContained { get; }
}
