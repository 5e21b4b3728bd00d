using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Compiler;

/// <summary>
/// Routing blocks that can only be meant for new entities, and are not marked so. Each always runs after the main
/// entity has gone, and names another type, which is when ProModel's editor sets the mark by itself. Models from
/// before there was such a mark have them.
/// </summary>
internal static class UnmarkedBlocks
{
    public static IEnumerable<Record> In(BoundModel model, BoundProcess process)
    {
        if (process.Blocks.Count < 2 || process.Entity is null || process.RoutesItself)
        {
            return [];
        }

        bool NamesAnotherType(Record route) => model.Named(route, "output") is { } output && output != process.Entity;
        var afterMain = process.Blocks.Where(block => !block.Is("new_entity")).Skip(1);
        return afterMain.Where(block => block.Children.TrueForAll(NamesAnotherType));
    }

    public static IEnumerable<string> Warnings(BoundModel model) =>
        from process in model.Processes
        from block in In(model, process)
        select $"the main entity has been routed already at {block.Head.File.Name}:{block.Head.LineNumber}, "
            + "so that block is taken to give new entities; ProModel may stop there";
}
