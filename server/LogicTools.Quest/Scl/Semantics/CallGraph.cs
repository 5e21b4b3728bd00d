using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Looks through calls, into the subroutines that some code may run.</summary>
internal static class CallGraph
{
    /// <summary>The nodes of the code, and those of every subroutine that it calls, directly or not.</summary>
    public static IEnumerable<BoundNode> Reach(this BoundNode code)
    {
        HashSet<SubroutineSymbol> seen = [];
        Queue<IReadOnlyList<BoundNode>> pending = new([code.Descendants()]);
        while (pending.TryDequeue(out var nodes))
        {
            foreach (var node in nodes)
            {
                yield return node;
                if (node is BoundCall { Callee: SubroutineSymbol { Syntax: not null } callee } && seen.Add(callee))
                {
                    pending.Enqueue(callee.Bound.Nodes);
                }
            }
        }
    }

    /// <summary>Whether the node itself may let simulated time pass, end the run, or do what we cannot see.</summary>
    public static bool MayWait(this BoundNode node) =>
        node switch
        {
            BoundSentence sentence => sentence.Form.MayWait,
            BoundCall { Callee: BuiltinFunction builtin } => builtin.MayWait,
            BoundCall { Callee: SubroutineSymbol { Syntax: null } } => true,
            _ => node is BoundUnknown or BoundUnknownStatement,
        };
}
