using System.Globalization;

namespace LogicTools.Reports;

internal static class Figures
{
    /// <summary>Stands for a mean over nothing.</summary>
    public const string Absent = "-";

    /// <summary>On an axis, where neighbours may differ only in a late digit.</summary>
    public static string Tick(double value) => (value + 0.0).ToString("#,0.##########", CultureInfo.InvariantCulture);

    /// <summary>To two decimals, or for a small number to three digits.</summary>
    public static string Text(double value) =>
        (value + 0.0).ToString(Math.Abs(value) is > 0 and < 0.1 ? "0.#####" : "#,0.##", CultureInfo.InvariantCulture);

    /// <summary>In a table: a count whole, and anything else to at most four decimals.</summary>
    public static string Cell(double value) =>
        (value + 0.0).ToString(double.IsInteger(value) ? "0" : "0.00##", CultureInfo.InvariantCulture);
}
