using System.Globalization;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Automation;
using static LogicTools.ProModel.Automation.Column;
using Record = LogicTools.ProModel.Records.Record;

namespace LogicTools.ProModel.Automation;

/// <summary>
/// Table 20 has all the routes of a process in one list, with a flag where each of our blocks starts.
/// </summary>
internal static class RouteView
{
    public static View Of(View routes)
    {
        var columns = routes.Columns;
        columns[9] = Column.Of(row => BlockOf(row).Children[0] == row.Record ? 1 : 0, StartBlock);
        foreach (var field in Tables.Root.Child("process")!.Child("routing")!.Fields)
        {
            var own = Column.Of(field);
            columns[field.Number] = new(
                own.Type,
                row => own.Read(new(BlockOf(row))),
                (row, value) => own.Write!(new(BlockOf(row)), value)
            );
        }

        // Another rule has no use for the argument of this one.
        var rule = columns[12];
        columns[12] = rule with
        {
            Write = (row, code) =>
            {
                Put(row.Record, "argument", code.Equals(rule.Read(row)) ? row.Record["argument"]?.Text : null);
                rule.Write!(row, code);
            },
        };
        columns[13] = Column.Of(
            row =>
                Numbers.Parse(Argument(row, "probability"))
                ?? throw new AutomationException(ResultCode.DataTypeMismatch, "this probability is not a plain number"),
            (row, share) =>
            {
                if (share is not (>= 0 and <= 1))
                {
                    throw new AutomationException(ResultCode.ValueNotApplicable, "a probability is from 0 to 1");
                }

                SetArgument(row, "probability", share.ToString("0.###############", CultureInfo.InvariantCulture));
            }
        );
        columns[14] = Column.Of(row => Argument(row, "condition"), (row, text) => SetArgument(row, "condition", text));
        return routes with
        {
            Rows = process => [.. process.Children.SelectMany(block => block.Children).Select(route => new Row(route))],
            Add = Add,
            Remove = Remove,
        };
    }

    // A route keeps its first block as its parent, even after it has moved to another.
    private static Record BlockOf(Row route) =>
        route.Record.Parent!.Parent!.Children.First(block => block.Children.Contains(route.Record));

    private static string Argument(Row row, string rule)
    {
        if (row.Record.Word("rule") != rule)
        {
            throw new AutomationException(ResultCode.FieldNotApplicable, $"the rule of this route is not '{rule}'");
        }

        return row.Record["argument"]?.Text ?? "0";
    }

    private static void SetArgument(Row row, string rule, string text)
    {
        Argument(row, rule);
        Put(row.Record, "argument", text);
    }

    private static void Add(Record process, Row? before)
    {
        var block = before is { } next
            ? BlockOf(next)
            : process.Children.LastOrDefault() ?? process.Add("routing", process.Head);
        var route = Views.AddChild(block, block.Table.Children[0], before?.Record);
        Put(route, "output", process.Text("entity") ?? "All");
        Put(route, "destination", "Exit");
    }

    private static void Remove(Record process, Row row)
    {
        BlockOf(row).Children.Remove(row.Record);
        process.Children.RemoveAll(block => block.Children.Count == 0);
    }

    private static void StartBlock(Row row, int flag)
    {
        var block = BlockOf(row);
        var blocks = block.Parent!.Children;
        var index = block.Children.IndexOf(row.Record);
        if (flag != 0 && index > 0)
        {
            var later = new Record(block.Table, block.Parent, block.Head);
            later.Children.AddRange(block.Children[index..]);
            block.Children.RemoveAll(later.Children.Contains);
            blocks.Insert(blocks.IndexOf(block) + 1, later);
        }
        else if (flag == 0 && index == 0 && blocks[0] != block)
        {
            blocks[blocks.IndexOf(block) - 1].Children.AddRange(block.Children);
            blocks.Remove(block);
        }
    }
}
