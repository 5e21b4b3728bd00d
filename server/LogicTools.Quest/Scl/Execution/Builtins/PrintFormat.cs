using System.Globalization;
using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution.Builtins;

/// <summary>
/// C's printf formats <c>%d %i %f %e %g %s %%</c>, with the flags <c>- + 0</c>, a width and a precision.
/// </summary>
internal static partial class PrintFormat
{
    /// <param name="values">Each an int, a double or a string.</param>
    public static string Apply(string format, Queue<object> values)
    {
        var text = Specifier().Replace(format, match => match.Value == "%%" ? "%" : Convert(match, values));
        if (values.Count != 0)
        {
            throw new LogicException(
                $"the format {Wording.Quote(format)} has no place for {Wording.Count(values.Count, "value")}"
            );
        }

        return text;
    }

    private static string Convert(Match specifier, Queue<object> values)
    {
        if (!values.TryDequeue(out var value))
        {
            throw new LogicException($"there is no value for '{specifier.Value}'");
        }

        int? Digits(string group) =>
            specifier.Groups[group] is { Length: > 0 } digits
                ? int.Parse(digits.Value, CultureInfo.InvariantCulture)
                : null;
        var flags = specifier.Groups["flags"].Value;
        var width = Digits("width") ?? 0;
        var precision = Digits("precision");
        var text = (specifier.Groups["kind"].Value, Constants.Convert(value, SclType.Real)) switch
        {
            ("s", string some) => some[..Math.Min(precision ?? some.Length, some.Length)],
            ("d" or "i", double number) => Machine
                .Truncate(number)
                .ToString($"D{precision}", CultureInfo.InvariantCulture),
            ("f", double number) => number.ToString($"F{precision ?? 6}", CultureInfo.InvariantCulture),
            ("e", double number) => number.ToString(
                $"0.{new string('0', precision ?? 6)}e+00",
                CultureInfo.InvariantCulture
            ),
            ("g", double number) => number.ToString($"g{Math.Max(precision ?? 6, 1)}", CultureInfo.InvariantCulture),
            _ => throw new LogicException(
                $"LogicTools cannot format {(value is string ? "a String" : "a number")} with "
                    + $"{Wording.Quote(specifier.Value)}"
            ),
        };
        var sign =
            value is string ? ""
            : text.StartsWith('-') ? "-"
            : flags.Contains('+') ? "+"
            : "";
        var rest = sign == "-" ? text[1..] : text;
        return flags.Contains('-') ? (sign + rest).PadRight(width)
            : flags.Contains('0') && value is not string ? sign + rest.PadLeft(Math.Max(width - sign.Length, 0), '0')
            : (sign + rest).PadLeft(width);
    }

    [GeneratedRegex(
        @"%(?<flags>[-+0]*)(?<width>[0-9]{0,3})(\.(?<precision>[0-9]{0,2}))?l?(?<kind>.?)",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Specifier();
}
