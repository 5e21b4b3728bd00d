using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Compiler;

/// <summary>Plans the tables that hold a model's data.</summary>
internal sealed class DataCompiler(FieldCompiler fields)
{
    private readonly BoundModel model = fields.Model;

    public List<VariablePlan> Variables() =>
        [
            .. model
                .Names[NameKind.Variable]
                .Select(variable => new VariablePlan(
                    variable.Name,
                    variable.Type,
                    fields.Number(variable.Record!, "initial", 0),
                    IsTimeWeighted: variable.Record!.Word("basis") == "time"
                )
                {
                    HasTimeSeries = FieldCompiler.HasTimeSeries(variable.Record),
                }),
        ];

    public List<AttributePlan> Attributes() =>
        [
            .. model
                .Names[NameKind.Attribute]
                .Select(attribute => new AttributePlan(attribute.Name, attribute.Type, attribute.IsLocationAttribute)),
        ];

    public List<ArrayPlan> Arrays() => [.. model.Names[NameKind.Array].Select(ArrayOf)];

    public List<FilePlan> Files() => [.. model.Names[NameKind.File].Select(FileOf)];

    public List<StreamPlan> Streams() =>
        [
            .. model
                .Root.All("stream")
                .Select(stream => new StreamPlan(
                    fields.Number(stream, "number", 0),
                    fields.OptionalNumber(stream, "seed"),
                    stream.Is("reset")
                )),
        ];

    public List<PointsPlan> Functions() =>
        [
            .. fields
                .Rows(NameKind.Function)
                .Select(function => new PointsPlan(function.Name, PointsOf(function, "argument"))),
        ];

    public List<PointsPlan> Distributions() =>
        [
            .. fields
                .Rows(NameKind.Distribution)
                .Select(distribution => new PointsPlan(
                    distribution.Name,
                    PointsOf(distribution, "percent"),
                    distribution.Is("cumulative"),
                    IsDiscrete: distribution.Word("type") == "discrete"
                )),
        ];

    private static SheetRange? RangeOf(Record array, string direction, bool isEnabled)
    {
        if (array.Text(direction) is not { } path)
        {
            return null;
        }

        var start = CellOf(array.Text($"{direction}_start")) ?? default;
        var end = CellOf(array.Text($"{direction}_end"));
        return new(array.LocationOf(direction), path, array.Text($"{direction}_sheet"), start, end, isEnabled);
    }

    private static SheetCell? CellOf(string? name) =>
        name is not null && FieldFormats.ReadCell(name) is var (row, column) ? new(row, column) : null;

    private List<PointPlan> PointsOf(Record table, string first) =>
        table.Children.ConvertAll(point => new PointPlan(
            fields.Number(point, first, 0),
            fields.Number(point, "value", 0)
        ));

    private ArrayPlan ArrayOf(Symbol symbol)
    {
        var array = symbol.Record!;
        var exports = !array.Is("disable_export") && !model.Text.Options.Is("disable_array_export");
        return new()
        {
            Name = symbol.Name,
            Type = symbol.Type,
            HoldsExpressions = array.Word("type") == "expression",
            Sizes = fields.Numbers(array, "dimensions"),
            SizesSource = model[array, "dimensions"]!.Site,
            IsKept = array.Word("persist") == "keep",
            Import = RangeOf(array, "import", isEnabled: !array.Is("disable_import")),
            Export = RangeOf(array, "export", exports),
            ExportsLastOnly = array.Is("export_last_only"),
        };
    }

    private FilePlan FileOf(Symbol symbol)
    {
        var file = symbol.Record!;
        var atEnd = model.FieldOf(model.Text.Options, "termination")?.Commands ?? [];
        var isWrittenAtEnd = atEnd.Any(command =>
            command.Form.Name is "Write" or "WriteLine" or "XWrite"
            && command.First.StartsLine
            && command["file"]!.Bare.Symbol == symbol
        );
        return new(
            symbol.Index,
            file.Name,
            file.Head,
            file.Choice<FileKind>("type"),
            file.Text("path"),
            file.Text("prompt"),
            isWrittenAtEnd
        );
    }
}
