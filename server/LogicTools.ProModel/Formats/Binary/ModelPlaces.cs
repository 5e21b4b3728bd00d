using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// Says where a place in the text is in ProModel's own editor: <c>Process 3 (Gear at Lathe), operation, line 4</c>.
/// </summary>
internal static class ModelPlaces
{
    public static string Describe(Record root, SourceLocation location)
    {
        List<string> parts = [];
        var record = root;
        while (record.Children.FindLast(child => child.Extent.Touches(location.Span.Start)) is { } inner)
        {
            record = inner;
            parts.Add(NameOf(record));
        }

        // A routing block is no row in ProModel, so it is named only when none of its lines is.
        if (record.Table.Name == "route")
        {
            parts.RemoveAt(parts.Count - 2);
        }

        // A finding about a whole row starts at its first field.
        if (location.Span != record.Head.Span)
        {
            parts.AddRange(FieldAt(record, location));
        }

        var place = parts.Count == 0 ? "model" : string.Join(", ", parts);
        return char.ToUpperInvariant(place[0]) + Wording.Printable(place[1..]);
    }

    private static string NameOf(Record record)
    {
        var table = record.Table.Name;
        var noun = table switch
        {
            "network" => "path network",
            "distribution" => "user distribution",
            "function" => "table function",
            "cycle" => "arrival cycle",
            "file" => "external file",
            "shift" => "shift assignment",
            "routing" => "routing block",
            "point" => "row",
            _ => table.Replace('_', ' '),
        };
        var key = record.Table.Head is [{ Field.Name: "name" or "number" or "node" } first, ..]
            ? first.Field.Name
            : null;
        return table switch
        {
            "model" => "General Information",
            "doubt" or "blank" => "model",
            "process" or "arrival" =>
                $"{noun} {NumberOf(record)} ({record.Text("entity")} at {record.Text("location")})",
            "route" => $"routing {NumberOf(record)} ({record.Text("output")} to {record.Text("destination")})",
            "segment" => $"segment {record.Text("from")} to {record.Text("end")}",
            "set" => $"parameter {record.Text("macro")}",
            _ when record.Table.IsSingle => noun,
            _ when key is not null => $"{noun} {record.Text(key)}",
            _ => $"{noun} {NumberOf(record)}",
        };
    }

    private static int NumberOf(Record record)
    {
        // ProModel lists the lines of all of a process's blocks as one table.
        var rows = record.Table.Name == "route" ? record.Parent!.Parent!.Descendants : record.Parent!.Children;
        bool Counts(Record row) =>
            row.Table == record.Table || (row.Table.Name == "blank" && row.Word("table") == record.Table.Name);
        return rows.TakeWhile(row => row != record).Count(Counts) + 1;
    }

    private static IEnumerable<string> FieldAt(Record record, SourceLocation location)
    {
        var (name, value) = record.Values.FirstOrDefault(each => each.Value.Location.Span.Touches(location.Span.Start));
        if (name is null or "name")
        {
            yield break;
        }

        var kind = record.Table[name].Kind;
        yield return (record.Table.Name, name) switch
        {
            ("route", "logic") => "move logic",
            ("route", "argument") => "rule",
            (_, not ("logic" or "operation")) when kind == ParameterKind.Logic => $"{name.Replace('_', '-')} logic",
            _ => name.Replace('_', ' '),
        };

        // A block starts at its brace, on the line before the logic's first.
        if (kind is ParameterKind.Logic or ParameterKind.MacroText)
        {
            yield return $"line {Math.Max(location.Start.Line - value.Location.Start.Line, 1)}";
        }
    }
}
