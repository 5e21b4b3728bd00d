namespace LogicTools.Core.Settings;

/// <param name="Indent">One level; null for the language's own.</param>
public sealed record FormatSettings(string? Indent = null, KeywordCase KeywordCase = KeywordCase.Preserve);

public enum KeywordCase
{
    Preserve,
    Upper,
    Lower,
    Usual,
}
