using System.Globalization;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Model;

/// <summary>Between values and the text that logic prints and reads. The user's locale has no say in it.</summary>
internal static class TextValues
{
    public static string Format(Value value, SclType type) =>
        value.Reference switch
        {
            _ when type == SclType.Integer => value.Bits.ToString(CultureInfo.InvariantCulture),
            _ when type == SclType.Real => Constants.Format(value.Real),
            _ when type == SclType.String => value.Text == Values.EndOfFile ? "$EOF" : value.Text,
            null => "NULL",
            HeapBlock block => $"{type} #{block.Id}",
            var handle => handle.ToString()!,
        };

    public static Value Parse(string text, SclType type) =>
        type == SclType.String ? Value.Of(text)
        : type == SclType.Real ? Value.Of(Number(text))
        : Value.Of(Machine.Truncate(Number(text)));

    /// <summary>
    /// Blank text is 0. Anything else that is not a number is an error, since reading it as 0 would hide bad data.
    /// </summary>
    public static double Number(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return 0;
        }

        if (
            double.TryParse(text.Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
        )
        {
            return number;
        }

        var hint =
            text.Contains(',') && text.Any(char.IsAsciiDigit) ? "; write it with a decimal point and no commas" : "";
        throw new LogicException($"{(text == Values.EndOfFile ? "$EOF" : Wording.Quote(text))} is not a number{hint}");
    }

    /// <summary>An int, a double or a string.</summary>
    public static object Box(Value value, SclType type) =>
        type == SclType.Integer ? value.Integer
        : type == SclType.Real ? (object)value.Real
        : Format(value, type);
}
