using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Compiler;

/// <summary>Turns one field of a record into what a plan holds: a formula, a function or an index.</summary>
internal sealed class FieldCompiler(LogicCompiler code)
{
    public LogicCompiler Code => code;

    public BoundModel Model => code.Model;

    /// <summary>Distance a minute, for entities and resources that have no speed of their own.</summary>
    public double DefaultSpeed => Model.Text.Options.Word("distance_units") == "feet" ? 150 : 50;

    public static bool HasTimeSeries(Record record) => record.Word("stats") is "time_series" or "by_unit";

    /// <summary>The rows that declare names of one kind, in the order of their indexes.</summary>
    public IEnumerable<Record> Rows(NameKind kind) => Model.Names[kind].Select(symbol => symbol.Record!);

    /// <param name="unit">That of a time that has none, when it is not the model's.</param>
    public Formula Number(Record record, string field, double byDefault, string? unit = null) =>
        OptionalNumber(record, field, unit) ?? new(byDefault);

    public Formula? OptionalNumber(Record record, string field, string? unit = null) =>
        Model[record, field] is { } value ? code.FormulaOf(value, record.Table[field], unit) : null;

    /// <summary>For a field with commas between its values.</summary>
    public List<Formula> Numbers(Record record, string field)
    {
        var value = Model[record, field]!;
        var items = value is Sequence list ? list.Items : [value];
        return [.. items.Select(item => code.FormulaOf(item, record.Table[field]))];
    }

    public Function? Logic(Record record, string field) => code.LogicOf(record, field);

    public CostRate Cost(Record record) =>
        new(Number(record, "cost_rate", 0), code.Time.TicksIn(Durations.SecondsPerUnit[record.Word("cost_per")]));

    /// <summary>The index of the row that a field names. Null when the field is absent, or is <c>All</c>.</summary>
    public int? OptionalIndex(Record record, string field) => Indexes(record, field) is [var first, ..] ? first : null;

    public int Index(Record record, string field) =>
        OptionalIndex(record, field) ?? throw Unresolved(record.LocationOf(field));

    /// <summary>For a field with commas between its names.</summary>
    public List<int> Indexes(Record record, string field)
    {
        var names = Model[record, field]?.Descendants().OfType<NameUse>() ?? [];
        return [.. names.Select(name => (name.Symbol as Symbol)?.Index ?? throw Unresolved(name.Site))];
    }

    public UnitFilter Units(Record record)
    {
        var units = FieldFormats.ReadUnits(Model.ExpandedText(record, "units"));
        if (units is null)
        {
            throw Unresolved(record.LocationOf("units"));
        }

        return units.Invoke;
    }

    // The checks let a name pass that the settings list, but the engine has no row for it.
    private static LaunchException Unresolved(SourceLocation at) =>
        new(
            "not run, because of 1 error",
            [UndeclaredNameRule.Rule.At(at, $"the model does not declare {Wording.Quote(at.Text)}")]
        );
}
