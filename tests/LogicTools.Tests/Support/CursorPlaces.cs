using System.Text.RegularExpressions;

namespace LogicTools.Tests.Support;

public static partial class CursorPlaces
{
    /// <summary>
    /// One offset for each kind of place in a text. Two are of a kind when their lines start with the same word, and
    /// have the same shape just before them and just after.
    /// </summary>
    public static IEnumerable<int> OfEachKind(string text) =>
        Enumerable.Range(0, text.Length + 1).DistinctBy(offset => KindOf(text, offset));

    private static string KindOf(string text, int offset)
    {
        var before = text[(text.AsSpan(0, offset).LastIndexOf('\n') + 1)..offset].TrimStart();
        var firstWord = FirstWord().Match(before).Value;
        var next = text[offset..Math.Min(offset + 1, text.Length)];
        return $"{firstWord}|{string.Concat(ShapeOf(before).TakeLast(4))}|{ShapeOf(next)}";
    }

    private static string ShapeOf(string text) => Spaces().Replace(Word().Replace(text, "a"), " ");

    // A variable that is being assigned says nothing of what follows.
    [GeneratedRegex(@"\A\w+(?= +[^ =:,])")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();
}
