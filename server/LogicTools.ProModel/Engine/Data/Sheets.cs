using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>What a model takes from spreadsheets.</summary>
internal sealed class Sheets(Plant plant)
{
    private readonly Dictionary<int, Dictionary<(EntityType, Location), Formula>> byEntityAndLocation = [];

    public void Import(ModelArray array)
    {
        if (array.Plan.Import is not { IsEnabled: true } range)
        {
            return;
        }

        At(
            range.Source,
            () =>
            {
                var sheet = new DataSheet(plant.Host, range.Path, range.Sheet);
                var cells = ArrayCells.Of(array, range, isAcross: sheet.Rows.Count == 1);
                if (!array.HoldsText && cells.All(cell => cell.Column == 0))
                {
                    sheet.RequireClearColumns();
                }

                if (!array.HoldsText && array.Sizes.Length > 1 && range.End is null)
                {
                    sheet.RequireNoRowPushedOut(cells.First().Row, cells.Last().Row);
                }

                foreach (var (offset, row, column) in cells)
                {
                    var text = array.HoldsText ? sheet.Text(row, column) : sheet.Value(row, column);
                    if (array.HoldsText)
                    {
                        sheet.RequireLegible(row, column);
                        array.Set(offset, Value.Of(text));
                    }
                    else if (array.Plan.HoldsExpressions && text.Length > 0)
                    {
                        array.Cells[offset] = Value.Of(plant.Plan.Data.CompileNumber(text, sheet.Where(row, column)));
                    }
                    else
                    {
                        array.Set(offset, Value.Of(NumberIn(text, sheet.Where(row, column))));
                    }
                }

                var blanks = array.HoldsText
                    ? []
                    : cells.Where(cell => sheet.Value(cell.Row, cell.Column) == "").Take(2).ToList();
                if (blanks is [var blank, ..])
                {
                    var others = blanks.Count > 1 ? ", as are others" : "";
                    var where = sheet.Where(blank.Row, blank.Column);
                    plant.Host.Warn($"warning: {where} is empty{others}, so '{array.Plan.Name}' gets 0 there");
                }
            }
        );
    }

    public List<ArrivalPlan> ArrivalsIn(FilePlan file)
    {
        List<ArrivalPlan> arrivals = [];
        At(
            file.Source,
            () =>
            {
                var sheet = new DataSheet(plant.Host, plant.Files.PathOf(file.Index, mustExist: true), null);
                var hasHeadings = plant.Plan.Data.Find(sheet.Text(0, 0)) is not { Kind: NameKind.Entity };
                for (var row = hasHeadings ? 1 : 0; row < sheet.Rows.Count; row++)
                {
                    if (sheet.Rows[row].Any(cell => cell.Length > 0))
                    {
                        arrivals.Add(ArrivalIn(file, sheet, row));
                    }
                }
            }
        );
        return arrivals;
    }

    /// <summary>A cell of a file that has entities across and locations down.</summary>
    public Formula Lookup(int file, EntityType type, Location location)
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
                    plant.EntityTypes[IndexOf(sheet.Text(0, column), NameKind.Entity, sheet.Where(0, column))],
                    plant.Locations[IndexOf(sheet.Text(row, 0), NameKind.Location, sheet.Where(row, 0))]
                );
                cells[key] = plant.Plan.Data.CompileNumber(sheet.Value(row, column), sheet.Where(row, column));
            }
        }

        return cells.GetValueOrDefault((type, location))
            ?? throw new LogicException(
                $"'{plant.Plan.Files[file].Name}' has no value for '{type.Name}' at '{location.Name}'"
            );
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

    // The columns are those of the Arrivals table. Each later one is an attribute, which its heading names.
    private ArrivalPlan ArrivalIn(FilePlan file, DataSheet sheet, int row)
    {
        const int FirstAttributeColumn = 6;
        var data = plant.Plan.Data;
        Formula? Cell(int column, Func<string, string, Formula> compile) =>
            sheet.Value(row, column) is { Length: > 0 } text ? compile(text, sheet.Where(row, column)) : null;
        var arrival = new ArrivalPlan(
            file.Source,
            IndexOf(sheet.Text(row, 0), NameKind.Entity, sheet.Where(row, 0)),
            IndexOf(sheet.Text(row, 1), NameKind.Location, sheet.Where(row, 1)),
            Quantity: Cell(2, data.CompileNumber) ?? new(1),
            FirstTime: Cell(3, data.CompileTime) ?? new(0),
            Occurrences: Cell(4, data.CompileNumber),
            Frequency: Cell(5, data.CompileTime)
        );
        List<AttributeValue> attributes = [];
        for (var column = FirstAttributeColumn; column < sheet.Rows[row].Length; column++)
        {
            if (sheet.Value(row, column).Length > 0)
            {
                var attribute = IndexOf(sheet.Text(0, column), NameKind.Attribute, sheet.Where(0, column));
                var value = plant.ValueOf(Cell(column, data.CompileNumber)!);
                attributes.Add(
                    new(attribute, Numbers.Fit(value, plant.Plan.Attributes[attribute].Type == DataType.Integer))
                );
            }
        }

        return arrival with
        {
            Attributes = attributes,
        };
    }

    /// <summary>A name stands for its number, as it does in logic.</summary>
    private double NumberIn(string text, string where)
    {
        if ((text.Length == 0 ? 0 : Numbers.Parse(text)) is { } number)
        {
            return number;
        }

        return plant.Plan.Data.Find(text) switch
        {
            { Kind: NameKind.Location } location => plant.NumberOfLocation(location.Index),
            { Kind: NameKind.Entity or NameKind.Resource } other => other.Index + 1,
            _ => throw new LogicException($"{where} holds {Wording.Quote(text)}, which is not a number"),
        };
    }

    private int IndexOf(string name, NameKind kind, string where)
    {
        if (plant.Plan.Data.Find(name) is not { } row || row.Kind != kind)
        {
            throw new LogicException(
                $"{where} holds {Wording.Quote(name)}, which is not {Wording.WithArticle(kind.Noun())}"
            );
        }

        return row.Index;
    }
}
