namespace LogicTools.Core.Diagnostics;

/// <summary>Findings that belong to no one language.</summary>
public static class CommonRules
{
    public static readonly Rule UnreadableFile = new(
        "unreadable-file",
        Severity.Warning,
        "A file that is binary, damaged, too large or locked."
    )
    {
        Why = "The file was not checked.",
        Remedy = "Save it as plain text, or list it under `exclude` in the settings.",
    };

    public static readonly Rule UnknownEncoding = new(
        "unknown-encoding",
        Severity.Info,
        "A file that seems to have been read in the wrong encoding."
    )
    {
        Why = "Its strings and comments are garbled. An editor that saves it in that state may lose them.",
        Remedy = "Set `encoding` in the settings, and `files.encoding` in VS Code.",
    };

    public static readonly Rule LimitExceeded = new(
        "limit-exceeded",
        Severity.Warning,
        "Code that is past one of the limits of LogicTools."
    )
    {
        Why = "The code may be valid, but that part is neither checked nor run.",
        Remedy = "Split the expression, block or file.",
    };

    public static readonly Rule UnknownRule = new(
        "unknown-rule",
        Severity.Warning,
        "A suppression comment that is misspelled, or names no known rule."
    )
    {
        Why = "It suppresses nothing.",
        Example = "-- logictools-disable-file unused-varible",
        Remedy = "Correct the spelling.",
    };

    public static readonly Rule UnusedSuppression = new(
        "unused-suppression",
        Severity.Warning,
        "A suppression comment with nothing to suppress."
    )
    {
        Why = "It would hide a later mistake.",
        Example = "-- logictools-disable-file unused-variable",
        Remedy = "Remove it.",
        MarksUnneededCode = true,
    };

    public static readonly Rule InvalidSettings = new(
        "invalid-settings",
        Severity.Error,
        "A mistake in `logictools.json`."
    )
    {
        Why = "The command line stops with exit code 2. The editor goes on with the settings that it could read.",
        Remedy = "Correct the setting.",
    };

    public static IReadOnlyList<Rule> All { get; } =
    [UnreadableFile, UnknownEncoding, LimitExceeded, UnknownRule, UnusedSuppression, InvalidSettings];
}
