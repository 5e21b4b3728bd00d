using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>Follows every path through some logic, and into its subroutines, with a small state for each.</summary>
/// <param name="step">The state after a command; null when the path ends there.</param>
internal sealed class PathWalker<T>(BoundModel model, Func<Command, T, T?> step)
    where T : struct
{
    private const int MostSteps = 100_000;
    private const int DeepestCall = 8;
    private int depth;
    private int steps;

    /// <summary>A jump, or something that we do not understand, leaves the paths unknown.</summary>
    public bool IsUnsure { get; private set; }

    /// <summary>Branches whose condition passes this are taken to be entered on every path.</summary>
    public Func<Conditional, bool> AlwaysEnters { get; init; } = _ => false;

    /// <summary>The states in which the logic can end.</summary>
    public HashSet<T> Walk(Node logic, params IEnumerable<T> start)
    {
        HashSet<T> returned = [];
        returned.UnionWith(Walk(logic, [.. start], new(returned, returned, returned)));
        return returned;
    }

    private HashSet<T> Walk(Node node, HashSet<T> states, Exits exits)
    {
        IsUnsure |=
            ++steps > MostSteps || node is UnknownStatement or Command { Form.Name: "Goto" } or Call { Symbol: null };
        if (states.Count == 0 || steps > MostSteps)
        {
            return states;
        }

        switch (node)
        {
            case Block { IsExplicit: true } block:
                HashSet<T> left = [];
                left.UnionWith(WalkChildren(block, states, exits with { Block = left }));
                return left;
            case Conditional choice:
                states = Walk(choice.Condition, states, exits);
                var truth = AlwaysEnters(choice) ? 1 : choice.Condition.Constant;
                return
                [
                    .. truth == 0 ? [] : Walk(choice.Then, states, exits),
                    .. truth is not (null or 0) ? []
                    : choice.Otherwise is null ? states
                    : Walk(choice.Otherwise, states, exits),
                ];
            case Loop loop:
                return WalkLoop(loop, states, exits);
            case Command { Form.Name: "Activate" }:
                return states;
            case Command command:
                HashSet<T> after =
                [
                    .. WalkChildren(command, states, exits).Select(state => step(command, state)).OfType<T>(),
                ];
                var target = command.Form.Name switch
                {
                    "Return" => exits.Logic,
                    "Break" => exits.Loop,
                    "BreakBlk" => exits.Block,
                    _ => null,
                };
                target?.UnionWith(after);
                return target is null ? after : [];
            case Call call when model.CalleeOf(call) is { } callee:
                states = WalkChildren(call, states, exits);
                IsUnsure |= depth == DeepestCall;
                if (depth == DeepestCall)
                {
                    return states;
                }

                depth++;
                states = Walk(callee.Node, states);
                depth--;
                return states;
            default:
                return WalkChildren(node, states, exits);
        }
    }

    private HashSet<T> WalkChildren(Node node, HashSet<T> states, Exits exits) =>
        node.Children.Aggregate(states, (current, child) => Walk(child, current, exits));

    // How often a loop turns is not known, so it is taken to turn once: twice would find faults that may never happen.
    private HashSet<T> WalkLoop(Loop loop, HashSet<T> states, Exits exits)
    {
        HashSet<T> left = [];
        var turned = Walk(loop.Body, states, exits with { Loop = left });
        var isEndless = loop.Condition.Constant is { } value && value != 0 == loop.GoesOnWhen;
        return isEndless ? left : [.. left, .. turned];
    }

    private sealed record Exits(HashSet<T> Logic, HashSet<T> Loop, HashSet<T> Block);
}
