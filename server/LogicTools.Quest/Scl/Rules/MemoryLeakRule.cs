using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class MemoryLeakRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "memory-leak",
        Severity.Warning,
        "A `new()` that is never freed, returned, stored or passed on."
    )
    {
        Why = "Each call loses memory until QUEST is closed.",
        Example = $"{RuleExamples.Point}\n{RuleExamples.Procedure("Var\n   p : @point", "p = new()\np->x = 1")}",
        Remedy = "Call `free`, or use a structure variable.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model)
    {
        foreach (var subroutine in model.Subroutines)
        {
            foreach (var node in subroutine.Nodes)
            {
                if (node is BoundCallStatement { Call.Callee: var discarded } && discarded == Functions.New)
                {
                    yield return Rule.At(
                        node.Location,
                        "nothing keeps what this 'new()' makes, so it can never be freed"
                    );
                }
                else if (
                    node
                        is BoundAssignment
                    {
                        Target: BoundVariable { Symbol: { Storage: Storage.Local or Storage.Parameter } pointer },
                        Value: BoundCall call
                    }
                    && call.Callee == Functions.New
                    && !subroutine.Nodes.Any(parent => HandsOn(parent, pointer))
                )
                {
                    yield return Rule.At(
                        call.Location,
                        $"'{pointer.Name}' is never freed, returned, stored or passed on; add 'free( {pointer.Name} )'"
                    );
                }
            }
        }
    }

    /// <summary>
    /// Any use hands the pointer on, but for reaching through it, testing it, printing it and assigning to it.
    /// </summary>
    private static bool HandsOn(BoundNode parent, VariableSymbol pointer)
    {
        IEnumerable<BoundNode> uses = parent switch
        {
            BoundField
            or BoundBinary
            or BoundNot
            or BoundChoice
            or BoundLoop
            or BoundCall { Callee: BuiltinFunction { Name: "write" } } => [],
            BoundAssignment assignment => [assignment.Value],
            _ => parent.Children,
        };
        return uses.Any(use => use is BoundVariable { Symbol: var symbol } && symbol == pointer);
    }
}
