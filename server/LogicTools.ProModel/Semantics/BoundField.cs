using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Semantics;

/// <summary>One field, parsed and bound. It keeps the lists that every rule searches.</summary>
/// <param name="record">Null for logic that is in no table.</param>
public sealed class BoundField(
    Record? record,
    Parameter parameter,
    LogicKind logicKind,
    FieldValue value,
    Node node,
    IReadOnlyList<Symbol> locals
)
{
    public Record? Record => record;

    public Parameter Parameter => parameter;

    public LogicKind LogicKind => logicKind;

    public FieldValue Value => value;

    public Node Node => node;

    public IReadOnlyList<Symbol> Locals => locals;

    /// <summary>Every node, in source order.</summary>
    public List<Node> Nodes => field ??= node.Descendants();

    public List<Command> Commands => field ??= CommandsAmong(Nodes);

    /// <summary>The subroutines that it calls and waits for.</summary>
    internal List<Symbol> Callees => field ??= CalleesAmong(Nodes);

    /// <summary>Those, and the subroutines that it activates.</summary>
    internal List<Symbol> Subroutines =>
        field ??= [
            .. Callees,
            .. Commands
                .Where(command => command.Form.Name == "Activate")
                .Select(command => command["subroutine"]?.Symbol)
                .OfType<Symbol>()
                .Where(symbol => symbol.Is == NameKind.Subroutine),
        ];

    /// <summary>What parsing and binding it found.</summary>
    internal Diagnostic[] BindingFindings { get; init; } = [];

    /// <summary>How many findings the model had before those.</summary>
    internal int EarlierFindingCount { get; init; }

    /// <summary>Kept by the rules, for later versions of the model that share this field.</summary>
    internal FieldVerdict? Verdict { get; set; }

    /// <param name="nodes">In source order.</param>
    internal static List<Symbol> CalleesAmong(List<Node> nodes)
    {
        List<Symbol> callees = [];
        Node? activated = null;
        foreach (var each in nodes)
        {
            if (each is Command { Form.Name: "Activate" } command)
            {
                activated = command["subroutine"];
            }
            else if (each is Call { Symbol: Symbol { Is: NameKind.Subroutine } callee } && each != activated)
            {
                callees.Add(callee);
            }
        }

        return callees;
    }

    private static List<Command> CommandsAmong(List<Node> nodes)
    {
        List<Command> commands = [];
        foreach (var each in nodes)
        {
            if (each is Command command)
            {
                commands.Add(command);
            }
        }

        return commands;
    }
}

/// <summary>What the rules found in a field. It holds until a subroutine that the field can start changes.</summary>
internal sealed record FieldVerdict(List<BoundField> Started, List<Diagnostic> Findings);
