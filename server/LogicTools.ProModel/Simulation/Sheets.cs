using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Logic.Execution;
using LogicTools.ProModel.Logic.Semantics;
using LogicTools.ProModel.Models;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Tables;

namespace LogicTools.ProModel.Simulation;

/// <summary>What a model takes from spreadsheets, and gives to them.</summary>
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
            var sheet = Sheet.Read(plant.Host, path, record.Text("import_sheet"));
            var cells = Cells(array, "import", isAcross: sheet.Rows.Count == 1);
            var blanks = array.HoldsText ? [] : cells.Where(cell => sheet[cell.Row, cell.Column] == "").Take(2).ToList();
            if (blanks is [var blank, ..])
            {
                plant.Host.Warn(
                    $"warning: cell {Sheet.CellName(blank.Row, blank.Column)} of '{path}' is empty{(blanks.Count > 1 ? ", as are others" : "")}, so '{array.Symbol.Name}' gets 0 there"
                );
            }

            foreach (var (offset, row, column) in cells)
            {
                var (text, where) = (sheet[row, column], $"cell {Sheet.CellName(row, column)} of '{path}'");
                if (array.HoldsText)
                {
                    array.Set(offset, Value.Of(Sheet.Unguard(text)));
                }
                else if (record.Word("type") == "expression" && text.Length > 0)
                {
                    array.Cells[offset] = Value.Of(plant.Compiler.FormulaOf(text, SlotKind.Number, where));
                }
                else
                {
                    array.Set(offset, Value.Of(NumberIn(text, where)));
                }
            }
        });
    }

    public void Export(ModelArray array)
    {
        var (record, trial) = (array.Symbol.Record!, plant.Options.Trial);
        if (
            record.Text("export") is not { } path
            || record.Is("disable_export")
            || plant.Model.Text.Options.Is("disable_array_export")
            || (record.Is("export_last_only") && !trial.IsLast)
        )
        {
            return;
        }

        At(record.LocationOf("export"), () =>
        {
            var cells = Cells(array, "export", isAcross: false).ToList();
            var rows = cells
                .GroupBy(cell => cell.Row, cell => array.Get(cell.Offset, plant.Main))
                .Select(row => row.Select(value => array.HoldsText ? value.Text : (object)value.Real).ToArray());

            // Each replication of an experiment gets a sheet, or a file, of its own.
            var suffix = trial.IsAlone
                ? ""
                : $"{(trial.Scenario == Trial.Baseline ? "" : "_" + string.Concat(trial.Scenario.Where(char.IsLetterOrDigit).Take(15)))}{(record.Is("export_last_only") ? "" : $"_{trial.Replication}")}";
            var (file, sheet) = Sheet.IsWorkbook(path)
                ? (path, suffix == "" ? record.Text("export_sheet") : (record.Text("export_sheet") ?? "Sheet") + suffix)
                : (path.Insert(path.Length - Path.GetExtension(path).Length, suffix), null);
            Sheet.Write(plant.Host, file, sheet, (cells[0].Row, cells[0].Column), rows);
        });
    }

    public IEnumerable<Arrival> ArrivalsIn(Record file)
    {
        List<Arrival> arrivals = [];
        At(file.Head, () =>
        {
            var path = plant.Files.PathOf(file, mustExist: true);
            var sheet = Sheet.Read(plant.Host, path, null);
            var hasHeadings = plant.Model.Names.Find(sheet[0, 0]) is not { Is: NameKind.Entity };
            foreach (
                var row in Enumerable
                    .Range(0, sheet.Rows.Count)
                    .Skip(hasHeadings ? 1 : 0)
                    .Where(row => sheet.Rows[row].Any(cell => cell.Length > 0))
            )
            {
                string Where(int column, int? line = null) => $"cell {Sheet.CellName(line ?? row, column)} of '{path}'";
                Formula? Field(int column, SlotKind kind) =>
                    sheet[row, column] is { Length: > 0 } text ? plant.Compiler.FormulaOf(text, kind, Where(column)) : null;
                var attributes =
                    from column in Enumerable.Range(0, sheet.Rows[row].Length).Skip(6)
                    where sheet[row, column].Length > 0
                    let attribute = Named(sheet[0, column], NameKind.Attribute, Where(column, 0))
                    select (
                        attribute.Index,
                        Numbers.Fit(Field(column, SlotKind.Number)!.Of(plant.Main), attribute.Type == DataType.Integer)
                    );
                arrivals.Add(
                    new(
                        file.Head,
                        plant.EntityTypes[Named(sheet[row, 0], NameKind.Entity, Where(0)).Index],
                        plant.Locations[Named(sheet[row, 1], NameKind.Location, Where(1)).Index],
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
            var sheet = Sheet.Read(plant.Host, path, null);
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
                string Where(int down, int across) => $"cell {Sheet.CellName(down, across)} of '{path}'";
                var key = (
                    plant.EntityTypes[Named(sheet[0, column], NameKind.Entity, Where(0, column)).Index],
                    plant.Locations[Named(sheet[row, 0], NameKind.Location, Where(row, 0)).Index]
                );
                cells[key] = plant.Compiler.FormulaOf(sheet[row, column], SlotKind.Number, Where(row, column));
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

    /// <summary>The last dimension goes across, and all before it go down. One dimension goes down, unless its range is a row.</summary>
    private static IEnumerable<(int Offset, int Row, int Column)> Cells(ModelArray array, string direction, bool isAcross)
    {
        var record = array.Symbol.Record!;
        var start = FieldFormats.ReadCell(record.Text($"{direction}_start") ?? "A1")!.Value;
        var end = record.Text($"{direction}_end") is { } last ? FieldFormats.ReadCell(last) : null;
        var width = array.Sizes.Length > 1 || (end is null ? isAcross : end.Value.Row == start.Row) ? array.Sizes[^1] : 1;
        return Enumerable
            .Range(0, array.Cells.Length)
            .Select(offset => (Offset: offset, Row: start.Row + (offset / width), Column: start.Column + (offset % width)))
            .Where(cell => cell.Offset == 0 || !(cell.Row > end?.Row || cell.Column > end?.Column));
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
