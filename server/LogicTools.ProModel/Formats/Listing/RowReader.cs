using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>
/// Reads the rows of any section but Processing. A record goes on over the rows whose first cell is blank.
/// </summary>
internal sealed partial class RowReader(ModelText model, CellWriter cells, Section section, List<Column> columns)
{
    private static readonly (string Heading, string Field)[] Labelled =
    [
        ("Home", "home"),
        ("Off Shift", "off_shift_node"),
        ("Break", "break_node"),
        ("Empty", "speed_empty"),
        ("Full", "speed_full"),
        ("Pickup", "pickup_time"),
        ("Deposit", "deposit_time"),
        ("Accel", "acceleration"),
        ("Decel", "deceleration"),
    ];

    private readonly string[] path = section.Table.Split('/');
    private readonly Dictionary<string, Record> named = new(StringComparer.OrdinalIgnoreCase);
    private Record? owner;
    private TextSpan? ownerUnit;
    private Record? record;
    private Record? child;

    public void Read(List<(ListingLine Line, List<string> Notes)> rows)
    {
        foreach (var earlier in model.Root.All(path[0]).Where(each => each.Table.Find("name") is not null))
        {
            named.TryAdd(earlier.Name, earlier);
        }

        foreach (var (line, notes) in rows)
        {
            var row = Cut(line);
            if (StartsRecord(row))
            {
                record = Start(line, row);
                record?.Remarks.AddRange(notes);
            }
            else if (
                record is null
                && !line.IsBlank
                && !model.Omissions.Exists(omission => omission.Text.Start > rows[0].Line.Span.Start)
            )
            {
                cells.Omit(line.Trim(line.Span), "this row belongs to no record, so it is left out");
            }

            child = null;
            if (record is not null)
            {
                Fill(line, row);
            }
        }

        if (path is ["location", _])
        {
            DropPrototypes();
        }
    }

    private List<(string Target, TextSpan Cell)> Cut(ListingLine line) =>
        [
            .. from index in Enumerable.Range(0, columns.Count)
            let target = columns[index].Target
            where target is not null
            let start = index == 0 ? line.Span.Start : line.Cut(columns[index].Start)
            let end = index + 1 < columns.Count ? line.Cut(columns[index + 1].Start) : line.Span.End
            select (
                target,
                line.Trim(
                    new(start, Math.Max(start, end)),
                    keepsIndentation: target is "logic" or "text" or "entry" or "exit"
                )
            ),
        ];

    private bool StartsRecord(List<(string Target, TextSpan Cell)> row) =>
        row.Take(path.Length).Any(each => each.Cell.Length > 0);

    private Record? Start(ListingLine line, List<(string Target, TextSpan Cell)> row)
    {
        var key = row[0].Cell;
        var head = model.File.At(line.Trim(line.Span));
        var unit = path[0] == "location" ? UnitName().Match(cells.TextOf(key)) : Match.Empty;
        var name = unit.Success ? unit.Groups[1].Value : cells.TextOf(key);
        if (path.Length == 1 && !unit.Success)
        {
            // The files that arrays and shifts use are listed with no name.
            var isUnnamed = path[0] == "file" && name.StartsWith('(');
            return named[name] = isUnnamed
                ? new(Tables.Root.Child("file")!, null, head)
                : model.Root.Add(path[0], head);
        }

        if (key.Length > 0)
        {
            owner = named.GetValueOrDefault(name);
            ownerUnit = unit.Success ? key with { Start = key.Start + unit.Groups[2].Index } : null;
        }

        if (owner is null)
        {
            cells.Omit(
                key.Length > 0 ? key : head.Span,
                $"there is no {path[0]} {Wording.Quote(name)}, so this row is left out",
                head.Span
            );
            return null;
        }

        var started = owner.Add(path.ElementAtOrDefault(1) ?? "unit", head);
        if (ownerUnit is { } number && (started.Table.Find("number") ?? started.Table.Find("units")) is { } field)
        {
            cells.Put(started, field.Name, number);
        }

        if (key.Length > 0)
        {
            model.Mentions.Add((model.File.At(key with { End = key.Start + name.Length }), owner));
        }

        return started;
    }

    private void Fill(ListingLine line, List<(string Target, TextSpan Cell)> row)
    {
        if (!line.IsBlank)
        {
            record!.Extent = record.Extent with { End = line.Span.End };
        }

        if (record!.Table.Name == "unit")
        {
            // A unit's row is worth keeping only for a capacity of its own.
            var capacity = row.Find(each => each.Target == "capacity").Cell;
            if (
                capacity.Length > 0
                && !cells.TextOf(capacity).Equals(owner!.Text("capacity"), StringComparison.OrdinalIgnoreCase)
            )
            {
                cells.Put(record, "capacity", capacity);
            }
            else if (record["capacity"] is null)
            {
                owner!.Children.Remove(record);
            }

            return;
        }

        foreach (
            var (target, cell) in row.Where(each =>
                each.Target != "^" && (each.Cell.Length > 0 || !each.Target.AsSpan().ContainsAny('*', '.'))
            )
        )
        {
            if (target.StartsWith('*'))
            {
                TakeApart(target[1..], line, cell);
            }
            else if (target.Split('.') is [var table, var field])
            {
                cells.Put(child ??= record.Add(table, model.File.At(cell)), field, cell);
            }
            else
            {
                cells.Put(record, target, cell);
            }
        }
    }

    private void TakeApart(string kind, ListingLine line, TextSpan cell)
    {
        var text = cells.TextOf(cell);
        TextSpan Part(Capture capture) =>
            line.Trim(new(cell.Start + capture.Index, cell.Start + capture.Index + capture.Length));
        List<TextSpan> Split(char sign) => [.. Regex.Matches(text, $"(?<=^|{sign})[^{sign}]*").Select(Part)];
        switch (kind)
        {
            case "rules" when Split(',') is { Count: <= 3 } parameters:
                parameters
                    .Zip(["incoming", "queuing", "unit_selection"])
                    .ToList()
                    .ForEach(parameter => cells.Put(record!, parameter.Second, parameter.First));
                break;
            case "entity search":
                cells.Put(record!, "entity_search", cell);
                break;
            case "length" when child is not null:
                cells.Put(child, record!.Word("basis"), cell);
                break;
            case "quantity" when Split(';') is { Count: <= 2 } parts:
                parts.Zip(["quantity", "cycle"]).ToList().ForEach(part => cells.Put(record!, part.Second, part.First));
                break;
            case "initial cost":
                cells.Put(record!, "initial_cost", cell);
                break;
            case "cost" when Rate().Match(text) is { Success: true } rate:
                var isPerUse =
                    rate.Groups[2].Value.ToUpperInvariant() is "USE" or "USO"
                    && record!.Table.Find("cost_per_use") is not null;
                cells.Put(record!, isPerUse ? "cost_per_use" : "cost_rate", Part(rate.Groups[1]));
                if (rate.Groups[2].Success && !isPerUse)
                {
                    cells.Put(record!, "cost_per", Part(rate.Groups[2]));
                }

                break;
            case "disable"
                when Vocabulary.Skeleton(text) is var word
                    && word[..Math.Min(word.Length, 3)] is var start
                    && start is "non" or "no" or "nin" or "nen" or "imp" or "exp" or "bot" or "amb":
                foreach (
                    var way in ((string[])["import", "export"]).Where(way =>
                        way.StartsWith(start, StringComparison.Ordinal) || start is "bot" or "amb"
                    )
                )
                {
                    cells.Put(record!, $"disable_{way}", cell, "yes");
                }

                break;
            case "path" when Vocabulary.Means(text, "Return") && text.StartsWith('('):
                cells.Put(record!, "return_home", cell, "yes");
                break;
            case "path"
            or "motion"
                when LabelledValue().Match(text) is { Success: true } pair
                    && Array.Find(Labelled, each => Vocabulary.Means(pair.Groups[1].Value, each.Heading)).Field
                        is { } field:
                cells.Put(record!, field, Part(pair.Groups[2]));
                break;
            case "path" when record!["network"] is null && !text.Contains(':'):
                cells.Put(record, "network", cell);
                break;
            default:
                cells.OmitCell(cell, $"the {kind} of {Wording.WithArticle(record!.Table.Name)}");
                break;
        }
    }

    // A location with units is only their pattern, so where the units have rows, its own row says nothing more.
    private void DropPrototypes()
    {
        foreach (
            var location in model
                .Root.All("location")
                .Where(location => location.All(path[1]).Any(each => each.Values.ContainsKey("units")))
        )
        {
            location.Children.RemoveAll(each => each.Table.Name == path[1] && !each.Values.ContainsKey("units"));
        }
    }

    [GeneratedRegex(@"^(.+)\.(\d+)$")]
    private static partial Regex UnitName();

    [GeneratedRegex(@"^(.+?)(?:/\s*([^\d/()]+))?$")]
    private static partial Regex Rate();

    [GeneratedRegex(
        @"^([^:]+):(.+?)(?:\s+(?:[fmp]p(?:m|ss)|se[cg]\w*))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LabelledValue();
}
