namespace LogicTools.Core.Diagnostics;

public enum Severity
{
    Info,
    Warning,

    /// <summary>The code is certainly wrong. What may be valid in the vendor's product is a warning at most.</summary>
    Error,
}

public static class SeverityNames
{
    public static string Name(this Severity severity) =>
        severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "info",
        };
}
