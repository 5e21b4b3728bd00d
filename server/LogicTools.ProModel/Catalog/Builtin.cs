using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;

namespace LogicTools.ProModel.Catalog;

public enum DataType
{
    /// <summary>Nothing is reported about such a value.</summary>
    Unknown,
    None,
    Integer,
    Real,
    String,
}

/// <summary>
/// A statement or function of ProModel's. Checks, completion, hover, the grammar and the reference all read these.
/// </summary>
public abstract class Builtin(string name, LogicKind validIn, string description) : ISymbol
{
    public string Name => name;

    public LogicKind ValidIn => validIn;

    /// <summary>Where its own page in the manual allows it, and the vendor's table does not.</summary>
    public LogicKind DisputedIn { get; init; }

    public Evidence Evidence { get; init; }

    /// <summary>Markdown.</summary>
    public string Description => description;

    public abstract SymbolKind Kind { get; }

    public abstract string Signature { get; }

    public string Documentation =>
        $"{description}\n\nValid in {validIn.Describe()}."
        + (Evidence == Evidence.Inferred ? "\n\n*Inferred: ProModel may differ.*" : "");

    public SourceLocation? Definition => null;
}

public sealed class StatementForm(string name, string notation, LogicKind validIn, string description)
    : Builtin(name, validIn, description)
{
    public Phrase Phrase { get; } = new(notation);

    /// <summary>Simulated time may pass in it.</summary>
    public bool MayWait { get; init; }

    public override SymbolKind Kind => SymbolKind.Keyword;

    public override string Signature => Phrase.Describe(parameter => $"<{parameter.Name}>").Replace(" ,", ",");
}

public delegate bool ArgumentTest(ReadOnlySpan<double> arguments);

public sealed class BuiltinFunction(
    string name,
    IReadOnlyList<Parameter> parameters,
    DataType result,
    LogicKind validIn,
    string description
) : Builtin(name, validIn, description)
{
    public IReadOnlyList<Parameter> Parameters => parameters;

    public DataType Result => result;

    /// <summary>What its result is the number of.</summary>
    public NameKind? Denotes { get; init; }

    /// <summary>For a distribution, what its arguments must satisfy.</summary>
    public (string Words, ArgumentTest IsMet)? Needs { get; init; }

    /// <summary>The manual writes it without brackets too.</summary>
    public bool NeedsNoBrackets => Name == "SysClock";

    public bool IsRandom => Needs is not null;

    /// <summary>It reads the state of the model, which no Wait Until is woken by.</summary>
    public bool IsSystem => ValidIn != LogicKind.Anywhere;

    public override SymbolKind Kind => SymbolKind.Function;

    public override string Signature =>
        $"{Name}({string.Join(", ", parameters.Select(Describe))}): {result.ToString().ToLowerInvariant()}";

    public static string Describe(Parameter parameter) =>
        parameter.Repeats ? $"{parameter.Name}..."
        : parameter.IsOptional ? $"[{parameter.Name}]"
        : parameter.Name;
}

/// <summary>What a model can give a name to.</summary>
public enum NameKind
{
    Entity,
    Location,
    Resource,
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
    Subroutine,
    Function,
    Distribution,
    Local,
}
