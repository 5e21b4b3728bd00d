using System.Globalization;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// Arithmetic on values known before the run. What would be a run-time error is left unknown, as null.
/// </summary>
public static class Constants
{
    private const int LongestText = 1 << 16;

    public static bool? Truth(object? value) =>
        value switch
        {
            int integer => integer != 0,
            double real => real != 0,
            _ => null,
        };

    public static object? Convert(object? value, SclType type) =>
        value switch
        {
            int integer when type == SclType.Real => (double)integer,
            double real when type == SclType.Integer => Math.Abs(real) <= int.MaxValue ? (int)real : null,
            _ => value,
        };

    /// <summary>A whole number too large for an Integer is a Real.</summary>
    public static object ParseNumber(string digits)
    {
        var isHex = digits is ['0', 'x' or 'X', ..];
        if (
            int.TryParse(
                isHex ? digits[2..] : digits,
                isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None,
                CultureInfo.InvariantCulture,
                out var integer
            )
        )
        {
            return integer;
        }

        return isHex ? double.PositiveInfinity : double.Parse(digits, CultureInfo.InvariantCulture);
    }

    /// <summary>Fifteen digits, so that 0.1 + 0.2 prints as 0.3.</summary>
    public static string Format(double real) =>
        (real + 0.0).ToString("G15", CultureInfo.InvariantCulture).Replace('E', 'e');

    public static string ToSource(object value) =>
        value switch
        {
            string text => text.Contains('\'') && !text.Contains('"') ? $"\"{text}\"" : $"'{text}'",
            double real => Format(real),
            _ => ((int)value).ToString(CultureInfo.InvariantCulture),
        };

    public static object? Fold(object? left, Operator operation, object? right) =>
        (left, right) switch
        {
            (null, _) or (_, null) => null,
            _ when operation == Operator.And => Truth(left) == true && Truth(right) == true ? 1 : 0,
            _ when operation == Operator.Or => Truth(left) == true || Truth(right) == true ? 1 : 0,
            (string first, string second) when operation == Operator.Add => first.Length + second.Length <= LongestText
                ? first + second
                : null,
            (string first, string second) => Compare(string.CompareOrdinal(first, second), operation),
            (int first, int second) when operation < Operator.Equal => Convert(
                Calculate(first, operation, second),
                SclType.Integer
            ),
            (int first, int second) => Compare(first.CompareTo(second), operation),
            (double first, double second) => operation < Operator.Equal
                ? Calculate(first, operation, second)
                : Compare(first.CompareTo(second), operation),
            _ => null,
        };

    private static double? Calculate(double left, Operator operation, double right)
    {
        var result = operation switch
        {
            Operator.Add => left + right,
            Operator.Subtract => left - right,
            Operator.Multiply => left * right,
            Operator.Divide => left / right,
            Operator.Modulo => left % right,
            _ => Math.Pow(left, right),
        };
        return double.IsFinite(result) ? result : null;
    }

    private static int Compare(int order, Operator operation) =>
        operation switch
        {
            Operator.Equal => order == 0,
            Operator.Unequal => order != 0,
            Operator.Less => order < 0,
            Operator.AtMost => order <= 0,
            Operator.Greater => order > 0,
            _ => order >= 0,
        }
            ? 1
            : 0;
}
