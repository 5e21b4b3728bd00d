using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>What a model takes from spreadsheets.</summary>
internal sealed class Sheets(Plant plant)
{
    private readonly Dictionary<Record, Dictionary<(EntityType, Location), Formula>> byEntityAndLocation = [];

    public void Import(ModelArray array)
    {
        var record = array.Symbol.Record!;
        if (record.Text("import") is not { } path || record.Is("disable_import"))
        {
            return;
        }

        At(record.LocationOf("import"), () =>
        {
            var sheet = new DataSheet(plant.Host, path, record.Text("import_sheet"));
            var cells = ArrayCells.Of(array, "import", isAcross: sheet.Rows.Count == 1);
            if (!array.HoldsText && cells.All(cell => cell.Column == 0))
            {
                sheet.RequireClearColumns();
            }

            foreach (var (offset, row, column) in cells)
            {
                var text = array.HoldsText ? sheet.Text(row, column) : sheet.Value(row, column);
                if (array.HoldsText)
                {
                    sheet.RequireLegible(row, column);
                    array.Set(offset, Value.Of(text));
                }
                else if (record.Word("type") == "expression" && text.Length > 0)
                {
                    array.Cells[offset] = Value.Of(
                        plant.Compiler.FormulaOf(text, SlotKind.Number, sheet.Where(row, column))
                    );
                }
                else
                {
                    array.Set(offset, Value.Of(NumberIn(text, sheet.Where(row, column))));
                }
            }

            var blanks =
                array.HoldsText ? [] : cells.Where(cell => sheet.Value(cell.Row, cell.Column) == "").Take(2).ToList();
            if (blanks is [var blank, ..])
            {
                var others = blanks.Count > 1 ? ", as are others" : "";
                var where = sheet.Where(blank.Row, blank.Column);
                plant.Host.Warn($"warning: {where} is empty{others}, so '{array.Symbol.Name}' gets 0 there");
            }
        });
    }

    public IEnumerable<Arrival> ArrivalsIn(Record file)
    {
        List<Arrival> arrivals = [];
        At(file.Head, () =>
        {
            var path = plant.Files.PathOf(file, mustExist: true);
            var sheet = new DataSheet(plant.Host, path, null);
            var hasHeadings = plant.Model.Names.Find(sheet.Text(0, 0)) is not { Is: NameKind.Entity };
            foreach (
                var row in Enumerable
                    .Range(0, sheet.Rows.Count)
                    .Skip(hasHeadings ? 1 : 0)
                    .Where(row => sheet.Rows[row].Any(cell => cell.Length > 0))
            )
            {
                string Where(int column, int? line = null) => sheet.Where(line ?? row, column);
                Formula? Field(int column, SlotKind kind) =>
                    sheet.Value(row, column) is { Length: > 0 } text
                        ? plant.Compiler.FormulaOf(text, kind, Where(column))
                        : null;
                var attributes =
                    from column in Enumerable.Range(0, sheet.Rows[row].Length).Skip(6)
                    where sheet.Value(row, column).Length > 0
                    let attribute = Named(sheet.Text(0, column), NameKind.Attribute, Where(column, 0))
                    select (
                        attribute.Index,
                        Numbers.Fit(Field(column, SlotKind.Number)!.Of(plant.Main), attribute.Type == DataType.Integer)
                    );
                arrivals.Add(
                    new(
                        file.Head,
                        plant.EntityTypes[Named(sheet.Text(row, 0), NameKind.Entity, Where(0)).Index],
                        plant.Locations[Named(sheet.Text(row, 1), NameKind.Location, Where(1)).Index],
                        Field(2, SlotKind.Number) ?? new(1),
                        Field(3, SlotKind.Time) ?? new(0),
                        Field(4, SlotKind.Number),
                        Field(5, SlotKind.Time)
                    )
                    {
                        Attributes = [.. attributes],
                    }
                );
            }
        });
        return arrivals;
    }

    /// <summary>A cell of a file that has entities across and locations down.</summary>
    public Formula Lookup(Record file, EntityType type, Location location)
    {
        if (!byEntityAndLocation.TryGetValue(file, out var cells))
        {
            var path = plant.Files.PathOf(file, mustExist: true);
            var sheet = new DataSheet(plant.Host, path, null);
            cells = byEntityAndLocation[file] = [];
            foreach (
                var (row, column) in sheet
                    .Rows.Index()
                    .Skip(1)
                    .SelectMany(
                        line => line.Item.Index().Skip(1).Where(cell => cell.Item.Length > 0),
                        (line, cell) => (line.Index, cell.Index)
                    )
            )
            {
                var key = (
                    plant.EntityTypes[Named(sheet.Text(0, column), NameKind.Entity, sheet.Where(0, column)).Index],
                    plant.Locations[Named(sheet.Text(row, 0), NameKind.Location, sheet.Where(row, 0)).Index]
                );
                cells[key] = plant.Compiler.FormulaOf(
                    sheet.Value(row, column),
                    SlotKind.Number,
                    sheet.Where(row, column)
                );
            }
        }

        return cells.GetValueOrDefault((type, location))
            ?? throw new LogicException($"'{file.Name}' has no value for '{type.Name}' at '{location.Name}'");
    }

    private static void At(SourceLocation place, Action action)
    {
        try
        {
            action();
        }
        catch (LogicException error)
        {
            throw error.At(place);
        }
    }

    private double NumberIn(string text, string where) =>
        text.Length == 0
            ? 0
            : Numbers.Parse(text)
                ?? (
                    plant.Model.Names.Find(text) is { Is: NameKind.Entity or NameKind.Location or NameKind.Resource } symbol
                        ? plant.NumberOf(symbol)
                        : throw new LogicException($"{where} holds {Wording.Quote(text)}, which is not a number")
                );

    private Symbol Named(string name, NameKind kind, string where) =>
        plant.Model.Names.Find(name) is { } symbol && symbol.Is == kind
            ? symbol
            : throw new LogicException($"{where} holds {Wording.Quote(name)}, which is not {Wording.WithArticle(kind.Noun())}");
}
