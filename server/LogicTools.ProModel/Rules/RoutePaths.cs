using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>How the paths through an operation meet the <c>Route</c> statements for its main entity.</summary>
internal sealed class RoutePaths
{
    private readonly BoundProcess process;
    private readonly Dictionary<Command, bool> isAlwaysSecond = [];

    public RoutePaths(BoundModel model, BoundProcess process)
    {
        this.process = process;
        var walker = new PathWalker<bool>(model, Step);
        var ends = walker.Walk(process.Operation!.Node, false);
        if (!walker.IsUnsure)
        {
            MayEndUnrouted = ends.Contains(false);
            Repeated = [.. isAlwaysSecond.Where(pair => pair.Value).Select(pair => pair.Key)];
        }
    }

    public bool MayEndUnrouted { get; }

    /// <summary>Those that every path reaches with the main entity routed already.</summary>
    public IReadOnlyList<Command> Repeated { get; } = [];

    /// <summary>The processes whose routing was read without a mistake.</summary>
    public static IEnumerable<BoundProcess> Intact(BoundModel model) =>
        model.Processes.Where(process => !process.Record.IsBroken && !process.Blocks.Any(block => block.IsBroken));

    private bool? Step(Command command, bool isRouted)
    {
        if (command.Form.Name != "Route")
        {
            return EntityFlow.LeavesLogic(command) || command.Form.Name == "Ungroup" ? null : isRouted;
        }

        var block = command["block"]!.Constant is { } number
            ? process.Blocks.ElementAtOrDefault((int)number - 1)
            : null;
        if (block?.Is("new_entity") == true)
        {
            return isRouted;
        }

        isAlwaysSecond[command] = isAlwaysSecond.GetValueOrDefault(command, true) && isRouted && block is not null;
        return true;
    }
}
