using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>The rows of a distribution, an arrival cycle or a table function.</summary>
internal static class Points
{
    /// <summary>The field that says how much of the whole falls to a point.</summary>
    public static string ShareField(Record table) => table.Table.Name == "cycle" ? "value" : "percent";

    /// <summary>One field of every point, with NaN where it is not a constant. Times are in seconds.</summary>
    public static List<double> Column(BoundModel model, Record table, string field) =>
        table.Children.ConvertAll(point => NumberIn(model[point, field]) ?? double.NaN);

    // A cycle's times are in hours unless they say otherwise.
    private static double? NumberIn(Expression? value) =>
        value is Duration { Parts: [(var amount, var seconds)] }
            ? amount.Constant * (seconds ?? 3600)
            : value?.Constant;
}
