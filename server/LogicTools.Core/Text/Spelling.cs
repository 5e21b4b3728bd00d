using System.Numerics;

namespace LogicTools.Core.Text;

/// <summary>Finds the word that was probably meant. Case is ignored, as our languages ignore it.</summary>
public static class Spelling
{
    private const int LongestWord = 128;

    /// <summary>
    /// The closest candidate, if one is close enough. The earlier wins a tie, so list the likeliest first.
    /// </summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        if (word.Length is < 3 or > LongestWord)
        {
            return null;
        }

        string? best = null;
        var allowed = word.Length switch
        {
            < 6 => 1,
            < 12 => 2,
            _ => 3,
        };
        var letters = LettersOf(word);
        foreach (var candidate in candidates)
        {
            // Each letter that only one of the two has takes a slip, which rules out most candidates cheaply.
            if (Math.Abs(candidate.Length - word.Length) > allowed || Unshared(letters, LettersOf(candidate)) > allowed)
            {
                continue;
            }

            var distance = Distance(word, candidate);
            if (distance > 0 && distance <= allowed)
            {
                best = candidate;
                allowed = distance - 1;
            }
        }

        return best;
    }

    /// <summary>The end of a message: "; did you mean 'x'?", or nothing.</summary>
    public static string Hint(string? suggestion) => suggestion is null ? "" : $"; did you mean '{suggestion}'?";

    /// <summary>A bit for each character of the word. Several characters share a bit.</summary>
    private static ulong LettersOf(string word)
    {
        var letters = 0UL;
        foreach (var character in word)
        {
            letters |= 1UL << (char.ToUpperInvariant(character) % 64);
        }

        return letters;
    }

    private static int Unshared(ulong left, ulong right) =>
        Math.Max(BitOperations.PopCount(left & ~right), BitOperations.PopCount(right & ~left));

    // Edit distance in which swapping two neighbours is one slip, as it is at a keyboard.
    private static int Distance(string left, string right)
    {
        Span<int> twoBack = stackalloc int[right.Length + 1];
        Span<int> previous = stackalloc int[right.Length + 1];
        Span<int> current = stackalloc int[right.Length + 1];
        for (var j = 0; j <= right.Length; j++)
        {
            previous[j] = j;
        }

        for (var i = 1; i <= left.Length; i++)
        {
            current[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                var replaced = previous[j - 1] + (Same(left[i - 1], right[j - 1]) ? 0 : 1);
                current[j] = Math.Min(replaced, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && Same(left[i - 1], right[j - 2]) && Same(left[i - 2], right[j - 1]))
                {
                    current[j] = Math.Min(current[j], twoBack[j - 2] + 1);
                }
            }

            previous.CopyTo(twoBack);
            current.CopyTo(previous);
        }

        return previous[right.Length];
    }

    private static bool Same(char left, char right) => char.ToUpperInvariant(left) == char.ToUpperInvariant(right);
}
