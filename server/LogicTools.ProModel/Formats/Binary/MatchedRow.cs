using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>One row of a model: as it was read from the file, as its text was, and as its text is now.</summary>
internal sealed record MatchedRow(Record Stored, Record Before, Record After)
{
    public const string UseProModel = "make that change in ProModel";

    public static InvalidDataException Refusal(SourceLocation at, string reason) =>
        new($"on line {at.LineNumber}, {reason}");

    /// <summary>Refuses the edit of a field of this row.</summary>
    public InvalidDataException Refusal(Field field, string reason) =>
        Refusal(After.LocationOf(field.Name), $"the '{field.Name}' of this {Noun(After.Table)} {reason}");

    /// <summary>All the rows under this one. Those of a table go by their position, as they do in the file.</summary>
    /// <exception cref="InvalidDataException">A row was added, removed or moved.</exception>
    public List<MatchedRow> Descendants()
    {
        List<MatchedRow> rows = [];
        foreach (var table in Stored.Table.Children)
        {
            var before = Before.All(table.Name).ToList();
            var after = After.All(table.Name).ToList();
            RequireSameCount(table, before, after);
            RequireSameOrder(table, before, after);
            foreach (var (stored, was, now) in Stored.All(table.Name).Zip(before, after))
            {
                var row = new MatchedRow(stored, was, now);
                rows.Add(row);
                rows.AddRange(row.Descendants());
            }
        }

        return rows;
    }

    private static string Noun(Table table) => table.Name.Replace('_', ' ');

    // Taken for two renames, a move would give each row the graphics of the other.
    private static void RequireSameOrder(Table table, List<Record> before, List<Record> after)
    {
        if (table.Declares is null && table.Name != "node")
        {
            return;
        }

        var oldNames = before.Select(row => row.Name).ToHashSet();
        var moved = after.Where((row, index) => row.Name != before[index].Name && oldNames.Contains(row.Name));
        if (moved.FirstOrDefault() is { } first)
        {
            throw Refusal(first.Head, $"rows cannot change places in a .mod file, nor swap their names; {UseProModel}");
        }
    }

    private void RequireSameCount(Table table, List<Record> before, List<Record> after)
    {
        if (after.Count == before.Count)
        {
            return;
        }

        var different = after.Where((row, index) => index >= before.Count || row.Head.Text != before[index].Head.Text);
        var at = different.FirstOrDefault() ?? after.LastOrDefault() ?? After;
        var change = after.Count > before.Count ? "added to" : "removed from";
        throw Refusal(at.Head, $"{Wording.WithArticle(Noun(table))} cannot be {change} a .mod file; {UseProModel}");
    }
}
