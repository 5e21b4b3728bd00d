using System.Globalization;
using System.Text.RegularExpressions;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.Runtime.Debugging;

/// <summary>Finds a variable in a run. It holds nothing of any one run, so it serves every replay.</summary>
/// <returns>
/// Reads the variable, given the fiber that has just run or is about to; null when it does not exist for that fiber.
/// </returns>
public delegate Func<Fiber, Value?> Probe(IRun run);

/// <summary>It is at a statement, at the start of a function, or on a variable.</summary>
public sealed partial record Breakpoint(int Id)
{
    /// <summary>The real path of a file, and the offset at which a statement starts.</summary>
    public (string Path, int Offset)? Place { get; init; }
    public string? FunctionName { get; init; }
    public (string Name, Probe Probe)? Data { get; init; }
    public string? Condition { get; init; }
    public Func<long, bool>? HitTest { get; init; }

    /// <summary>Printed in place of stopping, with each expression in braces worked out.</summary>
    public string? LogMessage { get; init; }

    /// <summary>Reads <c>5</c>, <c>&gt;= 5</c>, <c>% 5</c> and the like. Null for anything else.</summary>
    public static Func<long, bool>? ReadHitTest(string text) =>
        HitCount().Match(text) is not { Success: true } match
        || long.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) is var count && count == 0
            ? null
            : match.Groups[1].Value switch
            {
                ">=" => hits => hits >= count,
                ">" => hits => hits > count,
                "<=" => hits => hits <= count,
                "<" => hits => hits < count,
                "%" => hits => hits % count == 0,
                _ => hits => hits == count,
            };

    internal string Expand(Func<string, string> evaluate) =>
        Placeholder().Replace(LogMessage!, match => evaluate(match.Groups[1].Value));

    [GeneratedRegex(@"^\s*(>=|<=|==|=|>|<|%)?\s*([0-9]{1,15})\s*$")]
    private static partial Regex HitCount();

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex Placeholder();
}

/// <summary>
/// All that can stop a run. A change makes a new one, so that a running thread never sees half of it.
/// </summary>
public sealed record StopConditions(
    IReadOnlyList<Breakpoint> Breakpoints,
    bool OnError = true,
    bool OnFailedCommand = false
);
