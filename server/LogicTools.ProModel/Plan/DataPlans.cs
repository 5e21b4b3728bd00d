using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;

namespace LogicTools.ProModel.Plan;

/// <param name="IsTimeWeighted">Its average is over time, and not over its values.</param>
internal sealed record VariablePlan(string Name, DataType Type, Formula Initial, bool IsTimeWeighted)
{
    public required bool HasTimeSeries { get; init; }
}

internal sealed record AttributePlan(string Name, DataType Type, bool BelongsToLocation);

internal sealed record ArrayPlan
{
    public required string Name { get; init; }
    public required DataType Type { get; init; }

    /// <summary>A cell that it imports may be a formula, which is worked out each time that it is read.</summary>
    public required bool HoldsExpressions { get; init; }
    public required IReadOnlyList<Formula> Sizes { get; init; }
    public required SourceLocation SizesSource { get; init; }

    /// <summary>A replication starts with the cells of the one before.</summary>
    public required bool IsKept { get; init; }
    public required SheetRange? Import { get; init; }
    public required SheetRange? Export { get; init; }
    public required bool ExportsLastOnly { get; init; }
}

/// <summary>A cell of a sheet, counted from 0.</summary>
internal readonly record struct SheetCell(int Row, int Column);

/// <param name="Sheet">Null for the first.</param>
/// <param name="End">Null when the array's size decides.</param>
internal sealed record SheetRange(
    SourceLocation Source,
    string Path,
    string? Sheet,
    SheetCell Start,
    SheetCell? End,
    bool IsEnabled
);

internal enum FileKind
{
    Read,
    Write,
    EntityLocation,
    Arrival,
    Shift,
    Dll,
    Excel,
}

/// <param name="Prompt">What to ask when the file is missing.</param>
/// <param name="IsWrittenAtEnd">The termination logic writes to it.</param>
internal sealed record FilePlan(
    int Index,
    string Name,
    SourceLocation Source,
    FileKind Kind,
    string? Path,
    string? Prompt,
    bool IsWrittenAtEnd
);

/// <param name="Seed">Null for the stream's own number.</param>
/// <param name="IsReset">Every replication draws the same numbers.</param>
internal sealed record StreamPlan(Formula Number, Formula? Seed, bool IsReset);

internal readonly record struct PointPlan(Formula X, Formula Y);

/// <summary>A table function, or a user distribution, whose X is a percentage.</summary>
internal sealed record PointsPlan(
    string Name,
    IReadOnlyList<PointPlan> Points,
    bool IsCumulative = false,
    bool IsDiscrete = false
);

/// <summary>The variables, arrays and location attributes whose changes wake one <c>Wait Until</c>.</summary>
internal sealed class WatchPlan(IReadOnlyList<NamedRow> rows)
{
    public IReadOnlyList<NamedRow> Rows => rows;
}
