using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Finds the calls by which SCL issues commands.</summary>
internal static class BclCalls
{
    private const int MostSubroutines = 200;

    /// <summary>
    /// The command that a call issues: through <c>bcl()</c>, or through a subroutine that hands a parameter straight to
    /// it.
    /// </summary>
    public static BoundExpression? CommandOf(BoundCall call) =>
        call.Callee == Functions.Bcl ? call.Arguments[0].Value
        : call.Callee is SubroutineSymbol wrapper && ForwardedParameter(wrapper) is { } index
            ? call.Arguments[index].Value
        : null;

    public static int? ForwardedParameter(SubroutineSymbol subroutine)
    {
        if (
            subroutine.Syntax is null
            || !subroutine.Shape.Parameters.Any(parameter => parameter.Type == SclType.String)
            || !Mentions(subroutine.Location.File)
        )
        {
            return null;
        }

        var bound = subroutine.Bound;
        return (bound.ForwardedParameter ??= FindForwarded(bound) ?? -1) is var index and >= 0 ? index : null;
    }

    private static int? FindForwarded(BoundSubroutine bound)
    {
        return
            bound.Nodes.OfType<BoundCall>().Where(call => call.Callee == Functions.Bcl).ToList()
                is [{ Arguments: [{ Value: BoundVariable { Symbol: var passed } }] }]
            && !bound.Nodes.Any(node =>
                node is BoundAssignment { Target: BoundVariable target } && target.Symbol == passed
            )
            && bound.Parameters.ToList().IndexOf(passed) is var index and >= 0
            ? index
            : null;
    }

    public static bool MayIssueCommands(ICallable callee) =>
        callee is SubroutineSymbol { Syntax: not null } subroutine
            ? subroutine.Bound.MayIssueCommands ??= MayIssueCommands(callee, [])
            : callee is SubroutineSymbol || callee == Functions.Bcl;

    private static bool Mentions(SourceFile file) =>
        file.Derive(source => new Mention(source.Text.Contains("bcl", StringComparison.OrdinalIgnoreCase))).OfBcl;

    private static bool MayIssueCommands(ICallable callee, HashSet<ICallable> seen) =>
        callee is not SubroutineSymbol subroutine
            ? callee == Functions.Bcl
            : seen.Add(callee)
                && (
                    subroutine.Syntax is null
                    || seen.Count > MostSubroutines
                    || subroutine.Bound.Nodes.Any(node =>
                        node is BoundUnknownStatement or BoundUnknown
                        || (node is BoundCall call && MayIssueCommands(call.Callee, seen))
                    )
                );

    private sealed record Mention(bool OfBcl);
}
