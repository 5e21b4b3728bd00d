using System.Globalization;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Automation;
using static LogicTools.ProModel.Automation.Column;
using Record = LogicTools.ProModel.Records.Record;

namespace LogicTools.ProModel.Automation;

/// <summary>The manual's tables. Most are ours under their numbers; the others are worked out here.</summary>
internal sealed class Views
{
    private static readonly int[] GraphicTables = [36, 45, 46, 47, 49, 55, 60, 61, 62];
    private static readonly (int Table, int Field)[] GraphicFields =
    [
        (3, 1),
        (3, 2),
        (4, 31),
        (18, 4),
        (18, 10),
        (23, 26),
        (23, 38),
        (54, 3),
        (54, 4),
    ];

    /// <summary>Fields that the manual has and our models lack, as ranges.</summary>
    private static readonly (int Table, int First, int Last)[] Lacking =
    [
        (6, 10, 20),
        (10, 14, 15),
        (10, 17, 17),
        (23, 1, 41),
    ];

    private readonly Dictionary<int, View> views = [];
    private readonly Record root;

    public Views(Record root, Func<(string Path, bool IsModified)> state)
    {
        this.root = root;
        AddChildrenOf(Tables.Root, 0);
        OptionViews.AddTo(views, root, state);
        views[20] = RouteView.Of(views[20]);
        AddWholeNumbers();
        AddParameters();
        AddList(57, parent: 53, column: 3, "destinations");
        AddList(58, parent: 33, column: 3, "locations");
        AddList(59, parent: 34, column: 2, "nodes");
        AddReference(38, 10, "location");
        AddReference(39, 11, "resource");
        AddReference(40, 13, "calendar");
        views[4].Columns[11] = views[4].Columns[10];
        views[53].Columns[2] = Of(SegmentOf, SetSegment);
    }

    public View this[int table] =>
        views.GetValueOrDefault(table)
        ?? throw (
            GraphicTables.Contains(table)
                ? new AutomationException(
                    ResultCode.GraphicsNotImplemented,
                    $"table {table} holds graphics, which our models lack"
                )
            : table == 50 ? new(ResultCode.NotImplemented, "our models have no table of defaults")
            : new AutomationException(ResultCode.InvalidTable, $"there is no table {table}")
        );

    public Column ColumnOf(int table, int field) =>
        this[table].Columns.GetValueOrDefault(field) ?? throw (
            GraphicFields.Contains((table, field))
                ? new AutomationException(
                    ResultCode.GraphicsNotImplemented,
                    $"field {field} of table {table} is about graphics, which our models lack"
                )
            : Lacking.Any(range => range.Table == table && field >= range.First && field <= range.Last)
                ? new(ResultCode.NotImplemented, $"our models lack field {field} of table {table}")
            : (table, field) == (1, 1)
                ? new(ResultCode.Obsolete, "field 1 of a location is not used; its name is field 2")
            : new AutomationException(ResultCode.InvalidField, $"table {table} has no field {field}")
        );

    /// <summary>After the last of its kind, so that a file stays in order.</summary>
    public static Record AddChild(Record parent, Table table, Record? before)
    {
        var record = new Record(table, parent, parent.Head);
        var last = parent.Children.FindLastIndex(child => child.Table == table);
        parent.Children.Insert(
            before is not null ? parent.Children.IndexOf(before)
                : last >= 0 ? last + 1
                : parent.Children.Count,
            record
        );
        return record;
    }

    private void AddChildrenOf(Table owner, int parent)
    {
        foreach (var table in owner.Children)
        {
            if (table.Number > 0)
            {
                views[table.Number] = ViewOf(table, parent);
            }

            AddChildrenOf(table, table.Number > 0 ? table.Number : parent);
        }
    }

    private View ViewOf(Table table, int parent) =>
        new(
            parent,
            owner => [.. owner.All(table.Name).Select(record => new Row(record))],
            table.Fields.Where(field => field.Number > 0).ToDictionary(field => field.Number, Of)
        )
        {
            Name = table.Find("name") is null ? null : row => row.Record.Name,
            Remove = (owner, row) => owner.Children.Remove(row.Record),
            Add = (owner, before) =>
            {
                if (table.IsSingle && owner.Single(table.Name) is not null)
                {
                    throw new AutomationException(ResultCode.MethodNotApplicable, $"there is a '{table.Name}' already");
                }

                var record = AddChild(owner, table, before?.Record);
                if (table.Find("name")?.Kind is ParameterKind.Name or ParameterKind.Text or ParameterKind.Node)
                {
                    var taken = root
                        .Children.Concat(owner.Children)
                        .Select(each => each.Table.Find("name") is null ? "" : each.Name)
                        .ToHashSet(StringComparer.OrdinalIgnoreCase);
                    Put(
                        record,
                        "name",
                        Enumerable
                            .Range(1, taken.Count + 1)
                            .Select(number => $"{table.Name}{number}")
                            .First(name => !taken.Contains(name))
                    );
                }
            },
        };

    /// <summary>Integers in the manual, where we also allow a macro.</summary>
    private void AddWholeNumbers()
    {
        foreach (var (table, column, field) in new[] { (1, 4, "units"), (17, 1, "number"), (17, 2, "seed") })
        {
            views[table].Columns[column] = Of(
                row =>
                {
                    if (
                        !int.TryParse(
                            row.Record.Text(field) ?? (table == 17 ? row.Record.Text("number") : null) ?? "1",
                            CultureInfo.InvariantCulture,
                            out var number
                        )
                    )
                    {
                        throw new AutomationException(
                            ResultCode.DataTypeMismatch,
                            $"'{field}' is {Wording.Quote(row.Record.Text(field)!)} here, which is no integer"
                        );
                    }

                    return number;
                },
                (row, number) =>
                {
                    if (number is not (> 0 and < 1000))
                    {
                        throw new AutomationException(ResultCode.ValueNotApplicable, $"'{field}' cannot be {number}");
                    }

                    Put(row.Record, field, $"{number}");
                }
            );
        }
    }

    private static bool Sets(Record set, Record macro) =>
        macro.Name.Equals(set.Text("macro"), StringComparison.OrdinalIgnoreCase);

    private bool IsParameter(Record macro) =>
        (macro["parameter"] ?? macro["prompt"] ?? macro["minimum"] ?? macro["maximum"]) is not null
        || root.All("scenario").SelectMany(scenario => scenario.Children).Any(set => Sets(set, macro));

    private void AddParameters()
    {
        var macros = views[11].Columns;
        var text = views[11].Columns[2];
        List<Record> Parameters() => [.. root.All("macro").Where(IsParameter)];
        macros[9] = Of(
            row => (row.Record["minimum"] ?? row.Record["maximum"]) is null ? 3 : 2,
            (row, type) =>
            {
                if (type is not (2 or 3))
                {
                    throw new AutomationException(
                        ResultCode.ValueNotApplicable,
                        $"the type is 2 (a range) or 3 (unrestricted), not {type}"
                    );
                }

                Put(row.Record, "parameter", row.Record["parameter"]?.Text ?? row.Record.Name);
                Array.ForEach(
                    type == 3 ? ["minimum", "maximum"] : Array.Empty<string>(),
                    field => Put(row.Record, field, null)
                );
            }
        );
        foreach (var (number, column) in macros.Where(each => each.Key is >= 5 and <= 9).ToList())
        {
            macros[number] = column with
            {
                Read = row =>
                {
                    if (!IsParameter(row.Record))
                    {
                        throw new AutomationException(
                            ResultCode.FieldNotApplicable,
                            $"{Wording.Quote(row.Record.Name)} is no scenario parameter"
                        );
                    }

                    return column.Read(row);
                },
            };
        }

        views[21] = new(0, _ => Parameters().ConvertAll(macro => new Row(macro)), new() { [1] = text })
        {
            Name = row => row.Record.Name,
        };

        Record? SetOf(Row row) => row.Record.Children.Find(set => Sets(set, Parameters()[row.Item]));
        var value = Of(
            row => SetOf(row)?["value"]?.Text.Trim() ?? (string)text.Read(new(Parameters()[row.Item])),
            (row, given) =>
            {
                var set = SetOf(row) ?? row.Record.Add("set", row.Record.Head);
                Put(set, "macro", set.Text("macro") ?? Parameters()[row.Item].Name);
                Put(set, "value", given);
            }
        );
        views[56] = new(
            22,
            scenario => [.. Parameters().Select((_, index) => new Row(scenario, index))],
            new() { [1] = value }
        )
        {
            Name = row => Parameters()[row.Item].Name,
        };
    }

    /// <summary>A subtable that we write as one field, with commas.</summary>
    private void AddList(int table, int parent, int column, string field)
    {
        List<string> Items(Record record) => [.. record.Text(field)?.Split(',', StringSplitOptions.TrimEntries) ?? []];
        void Change(Record record, Action<List<string>> change)
        {
            var items = Items(record);
            change(items);
            Put(record, field, string.Join(", ", items));
        }

        var item = Of(
            row => Items(row.Record)[row.Item],
            (row, name) =>
            {
                if (name.Trim() == "" || name.Contains(','))
                {
                    throw new AutomationException(ResultCode.ValueNotApplicable, "give one name");
                }

                Change(row.Record, items => items[row.Item] = name);
            }
        );
        views[table] = new(
            parent,
            owner => [.. Items(owner).Select((_, index) => new Row(owner, index))],
            new() { [column] = item }
        )
        {
            Name = row => Items(row.Record)[row.Item],
            Add = (owner, before) => Change(owner, items => items.Insert(before?.Item ?? items.Count, "unnamed")),
            Remove = (owner, row) => Change(owner, items => items.RemoveAt(row.Item)),
        };
    }

    /// <summary>The manual has a row's number where we have its name.</summary>
    private void AddReference(int table, int column, string keyword) =>
        views[table].Columns[column] = Of(
            row =>
                root.All(keyword)
                    .ToList()
                    .FindIndex(each => each.Name.Equals(row.Record.Name, StringComparison.OrdinalIgnoreCase)) + 1,
            (row, number) =>
                Put(
                    row.Record,
                    "name",
                    root.All(keyword).ElementAtOrDefault(number - 1)?.Name ?? throw new AutomationException(
                            ResultCode.ValueNotApplicable,
                            $"there is no {keyword} {number}"
                        )
                )
        );

    private static string? OtherEnd(Record segment, Record mapping) =>
        mapping.Text("from") is not { } from ? null
        : from.Equals(segment.Text("from"), StringComparison.OrdinalIgnoreCase) ? segment.Text("end")
        : from.Equals(segment.Text("end"), StringComparison.OrdinalIgnoreCase) ? segment.Text("from")
        : null;

    private static int SegmentOf(Row mapping) =>
        mapping
            .Record.Parent!.All("segment")
            .ToList()
            .FindIndex(segment =>
                OtherEnd(segment, mapping.Record)
                    ?.Equals(mapping.Record.Text("through"), StringComparison.OrdinalIgnoreCase) == true
            ) + 1;

    private static void SetSegment(Row mapping, int number) =>
        Put(
            mapping.Record,
            "through",
            (
                mapping.Record.Parent!.All("segment").ElementAtOrDefault(number - 1) is { } segment
                    ? OtherEnd(segment, mapping.Record)
                    : null
            )
                ?? throw new AutomationException(
                    ResultCode.ValueNotApplicable,
                    $"no segment {number} touches the mapping's node"
                )
        );
}
