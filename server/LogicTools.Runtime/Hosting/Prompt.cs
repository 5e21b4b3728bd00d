using System.Globalization;
using LogicTools.Core.Text;

namespace LogicTools.Runtime.Hosting;

/// <summary>A question for the user: free text when there are no choices.</summary>
public sealed record Prompt(string Title, IReadOnlyList<string> Choices)
{
    /// <summary>The choices are paths: a file's name alone picks it, and any other path is an answer too.</summary>
    public bool PicksFile { get; init; }

    /// <summary>What the logic goes on with when the user cancels.</summary>
    public string? Default { get; init; }

    /// <summary>What each choice stands for, when that is a number.</summary>
    public IReadOnlyList<double> Values { get; init; } = [];

    /// <summary>The title, then the choices numbered from 1.</summary>
    public string Listing =>
        string.Concat(
            Choices
                .Select((choice, index) => $"  {index + 1}. {Wording.Printable(choice)}\n")
                .Prepend($"{Wording.Printable(Title)}\n")
        );

    /// <summary>
    /// What a typed answer means: a choice by its text, or else by its number. Null when it means none.
    /// </summary>
    public string? Match(string answer)
    {
        if (Choices.Count == 0)
        {
            return answer;
        }

        var typed = answer.Trim();
        return Choices.FirstOrDefault(choice => choice == answer)
            ?? Choices.FirstOrDefault(choice => choice.Trim().Equals(typed, StringComparison.OrdinalIgnoreCase))
            ?? Choices.FirstOrDefault(choice =>
                PicksFile && Path.GetFileName(choice).Equals(typed, StringComparison.OrdinalIgnoreCase)
            )
            ?? (
                int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                    ? Choices.ElementAtOrDefault(number - 1)
                    : null
            )
            ?? (PicksFile ? typed : null);
    }
}
