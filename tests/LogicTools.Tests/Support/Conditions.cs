using System.Globalization;
using System.Runtime.ExceptionServices;
using System.Text;

namespace LogicTools.Tests.Support;

/// <summary>Surroundings that must not change a result.</summary>
public static class Conditions
{
    public static TheoryData<string, string> EncodingsAndLineEnds
    {
        get
        {
            TheoryData<string, string> rows = [];
            foreach (
                var encoding in new[]
                {
                    "utf-8",
                    "utf-8+mark",
                    "utf-16",
                    "utf-16+mark",
                    "utf-16BE+mark",
                    "windows-1252",
                }
            )
            {
                Array.ForEach(
                    ["LF", "CRLF", "CR", "mixed", "no last", "Ctrl-Z"],
                    lineEnds => rows.Add(encoding, lineEnds)
                );
            }

            return rows;
        }
    }

    public static byte[] Store(string text, string encoding, string lineEnds)
    {
        string[] ends = ["\r\n", "\n", "\r\n", "\r"];
        text = lineEnds switch
        {
            "CRLF" => text.Replace("\n", "\r\n"),
            "CR" => text.Replace('\n', '\r'),
            "mixed" => string.Concat(
                text.TrimEnd('\n').Split('\n').Select((line, index) => line + ends[index % ends.Length])
            ),
            "no last" => text.TrimEnd('\n'),
            "Ctrl-Z" => text + "\u001A",
            _ => text,
        };
        var name = encoding.Split('+')[0];
        var codec = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return
        [
            .. encoding.EndsWith("+mark", StringComparison.Ordinal) ? codec.GetPreamble() : [],
            .. codec.GetBytes(text),
        ];
    }

    public static T InCulture<T>(string culture, Func<T> action) =>
        OnSmallStack(() =>
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new(culture);
            return action();
        });

    /// <summary>On a thread with the 1 MB of stack that Windows gives, where Linux gives 8.</summary>
    public static T OnSmallStack<T>(Func<T> action)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = action();
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
            },
            1 << 20
        );
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }

    public static string Repeat(this string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
