namespace LogicTools.Runtime.Statistics;

/// <summary>The statistics that a vendor's own product recorded for one run, under our names for them.</summary>
/// <param name="Product">Who recorded them, as a heading says it.</param>
public sealed record RecordedRun(string Product, string Scenario, IReadOnlyList<RecordedFigure> Figures)
{
    /// <summary>Sentences on what the file holds besides, and what is therefore not compared.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>Names one figure of a run's results.</summary>
public readonly record struct FigureName(string Table, string Record, string Field);

/// <param name="TimeUnit">Such as <c>min</c>; null when the figure is no time.</param>
public sealed record RecordedFigure(FigureName Name, double Value, string? TimeUnit = null);

/// <summary>A language whose vendor's results files can be read.</summary>
public interface IRecordedRunReader
{
    /// <exception cref="InvalidDataException">It is damaged, or is another kind of file.</exception>
    RecordedRun ReadRecordedRun(byte[] bytes);
}
