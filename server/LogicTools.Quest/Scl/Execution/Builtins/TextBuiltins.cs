using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution.Builtins;

internal static class TextBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("len", (_, a) => Value.Of(a[0].Text.Length));
        table.Add("substr", (_, a) => Value.Of(Slice(a[0].Text, Offset(a[1].Integer), a[2].Integer)));
        table.Add("leftstr", (_, a) => Value.Of(Slice(a[0].Text, 0, a[1].Integer)));
        table.Add("rightstr", (_, a) => Value.Of(a[0].Text[^Math.Clamp(a[1].Integer, 0, a[0].Text.Length)..]));
        table.Add(
            "index",
            use => (_, a) => Value.Of(IndexOf(a[0].Text, a[1].Text, use.Count > 2 ? Offset(a[2].Integer) : 0) + 1)
        );
        table.Add("asc", (_, a) => Value.Of(a[0].Text is [var first, ..] ? first : 0));
        table.Add(
            "chr",
            (_, a) =>
            {
                if (a[0].Integer is >= 0 and <= char.MaxValue and var code && !char.IsSurrogate((char)code))
                {
                    return Value.Of(((char)code).ToString());
                }

                throw new LogicException($"{a[0].Integer} is not the code of a character");
            }
        );
        table.Add("val", (_, a) => Value.Of(TextValues.Number(a[0].Text)));
        table.Add("str", use => (_, a) => Value.Of(Str(use, a)));
        table.Add(Functions.Formatted.Name, use => (_, a) => Value.Of(InColumn(use, a)));
        table.Add("parse_str", use => (_, a) => Value.Of(ParseStr(use, a)));
    }

    private static int Offset(int position)
    {
        if (position >= 1)
        {
            return position - 1;
        }

        throw new LogicException($"positions in a string count from 1, but this is {position}");
    }

    private static string Slice(string text, int offset, int length) =>
        offset >= text.Length ? "" : text.Substring(offset, Math.Clamp(length, 0, text.Length - offset));

    private static int IndexOf(string text, string part, int offset) =>
        part.Length == 0 || offset > text.Length ? -1 : text.IndexOf(part, offset, StringComparison.Ordinal);

    private static string Str(BuiltinUse use, ReadOnlySpan<Value> arguments)
    {
        if (use.Count == 1)
        {
            return TextValues.Format(arguments[0], use.Types[0]);
        }

        if (use.Types[0] != SclType.String)
        {
            throw new LogicException(
                "with more than one argument, 'str' takes a format first, as in str( '%.2f' , x )"
            );
        }

        return PrintFormat.Apply(
            arguments[0].Text,
            new(arguments[..use.Count].ToArray().Zip(use.Types, TextValues.Box).Skip(1))
        );
    }

    private static string InColumn(BuiltinUse use, ReadOnlySpan<Value> arguments)
    {
        var width = arguments[1].Integer;
        var decimals = use.Count > 2 ? arguments[2].Integer : 0;
        if (width is < 0 or > 999 || decimals is < 0 or > 99)
        {
            throw new LogicException("a width must be from 0 to 999, and the decimals from 0 to 99");
        }

        var text =
            use.Count > 2
                ? PrintFormat.Apply($"%.{decimals}f", new([TextValues.Box(arguments[0], use.Types[0])]))
                : TextValues.Format(arguments[0], use.Types[0]);
        return text.PadLeft(width);
    }

    private static int ParseStr(BuiltinUse use, ReadOnlySpan<Value> arguments)
    {
        // Columns lined up with spaces have no empty cells between them.
        var delimiter = arguments[1].Text;
        var pieces =
            arguments[0].Text.Length == 0
                ? []
                : arguments[0]
                    .Text.Split(
                        delimiter,
                        delimiter == " " ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None
                    );
        var count = Math.Min(pieces.Length, use.Count - 2);
        for (var index = 0; index < count; index++)
        {
            arguments[index + 2].Target = TextValues.Parse(pieces[index], use.Types[index + 2]);
        }

        return count;
    }
}
