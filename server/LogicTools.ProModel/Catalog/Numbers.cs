using System.Globalization;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Catalog;

internal static class Numbers
{
    /// <summary>The value as a variable, an attribute or a cell holds it.</summary>
    public static double Fit(double value, bool isInteger)
    {
        if (isInteger)
        {
            return Machine.Truncate(value);
        }

        if (!double.IsFinite(value))
        {
            throw new LogicException("the value is too large for a real");
        }

        return value;
    }

    public static string Text(double value) =>
        (value + 0.0).ToString(
            value is 0 || Math.Abs(value) is >= 1e-4 and < 1e15 ? "0.######" : "G6",
            CultureInfo.InvariantCulture
        );

    /// <summary>Further decimals are cut, not rounded.</summary>
    public static string Cut(double value, int decimals)
    {
        var text = value.ToString($"F{decimals + 9}", CultureInfo.InvariantCulture)[..^9].TrimEnd('.');
        return text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-');
    }

    public static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;
}
