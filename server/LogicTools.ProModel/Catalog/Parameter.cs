using System.Globalization;
using LogicTools.Core.Text;

namespace LogicTools.ProModel.Catalog;

/// <summary>What a statement, a function or a table takes in one of its places.</summary>
public enum ParameterKind
{
    Number,

    /// <summary>A number whose fraction is dropped, 0 or more.</summary>
    Count,
    Priority,
    Stream,
    Time,
    Condition,

    /// <summary>A string or a number.</summary>
    Message,

    // The name of something. The first four may also be worked out, as in Loc(n).
    Entity,
    Location,
    Resource,
    LocationOrResource,
    Network,
    Node,
    Attribute,
    Array,
    Variable,
    File,
    Downtime,
    Cycle,
    Calendar,
    Macro,
    Label,

    /// <summary>Something that can be assigned.</summary>
    Target,
    Call,
    TimeUnit,

    // Resources, as Get, Use, Move With and Free list them.
    Requests,
    Uses,
    Carriers,
    Holdings,

    /// <summary>The menu of a Prompt.</summary>
    Menu,

    // Only in tables.
    Logic,
    Name,
    Choice,
    Text,

    /// <summary>Tokens that mean something only where they are used.</summary>
    MacroText,
}

/// <summary>One value that a statement, a function or a table takes: its name, its kind and its range.</summary>
public record Parameter(string Name, ParameterKind Kind)
{
    /// <summary>A word that may stand in place of a value: <c>All</c>, <c>Exit</c> or <c>Inf</c>.</summary>
    public string? Also { get; init; }

    public (double Lowest, double Highest) Range { get; init; } =
        Kind switch
        {
            ParameterKind.Count => (0, int.MaxValue),
            ParameterKind.Priority => (0, 999),
            ParameterKind.Stream => (1, 100),
            _ => (double.NegativeInfinity, double.PositiveInfinity),
        };

    public bool IsOptional { get; init; }

    /// <summary>It takes several, with commas between.</summary>
    public bool Repeats { get; init; }

    public bool NamesSomething => Kind is >= ParameterKind.Entity and <= ParameterKind.Label;

    public string Expectation =>
        Kind switch
        {
            ParameterKind.Number or ParameterKind.Count => "a number",
            ParameterKind.LocationOrResource => "a location or a resource",
            ParameterKind.Target => "a variable, an attribute or an array's cell",
            ParameterKind.Call => "a call of a subroutine",
            ParameterKind.TimeUnit => "sec, min, hr, day or wk",
            >= ParameterKind.Requests and <= ParameterKind.Holdings => "a resource",
            _ => Wording.WithArticle(Kind.ToString().ToLowerInvariant()),
        };

    /// <summary>
    /// Reads a catalog's <c>name</c> and <c>Kind</c>, where the kind may end in <c>/Word</c> or
    /// <c>/lowest..highest</c>.
    /// </summary>
    public static Parameter Parse(string name, string notation)
    {
        var parts = notation.Split('/', 2);
        var parameter = new Parameter(name.TrimEnd('?', '.'), Enum.Parse<ParameterKind>(parts[0]))
        {
            IsOptional = name[^1] is '?' or '.',
            Repeats = name[^1] == '.',
        };
        return parts is not [_, var extra] ? parameter
            : extra.Split("..") is [var lowest, var highest]
                ? parameter with
                {
                    Range = (
                        double.Parse(lowest, CultureInfo.InvariantCulture),
                        double.Parse(highest, CultureInfo.InvariantCulture)
                    ),
                }
            : parameter with { Also = extra };
    }

    /// <summary>
    /// Why the number cannot stand here, or null. The checks and the engine say it in the same words.
    /// </summary>
    public string? ProblemWith(double number)
    {
        var used = Kind == ParameterKind.Number ? number : Math.Truncate(number);
        if (used >= Range.Lowest && used <= Range.Highest)
        {
            return null;
        }

        var hasNoTop = Range.Highest >= int.MaxValue && number < Range.Lowest;
        var range = hasNoTop ? $"{Range.Lowest} or more" : $"from {Range.Lowest} to {Range.Highest}";
        return FormattableString.Invariant($"the {Name.Replace('_', ' ')} must be {range}, not {number:G15}");
    }
}
