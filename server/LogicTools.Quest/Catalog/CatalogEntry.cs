using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Catalog;

/// <summary>
/// Something that QUEST has built in. Checks, completion, hover, the grammar and the reference all read these.
/// </summary>
public abstract class CatalogEntry(string name, Evidence evidence, string description) : ISymbol
{
    public string Name => name;

    public Evidence Evidence => evidence;

    public bool IsDocumented => evidence == Evidence.Documented;

    /// <summary>Markdown.</summary>
    public string Description => description;

    public abstract SymbolKind Kind { get; }

    public abstract string Signature { get; }

    public string Documentation =>
        IsDocumented
            ? description
            : $"{description}\n\n*Inferred: not seen in published QUEST code, so QUEST may differ.*";

    public SourceLocation? Definition => null;
}

public sealed class BuiltinFunction(string name, Signature shape, Evidence evidence, string description)
    : CatalogEntry(name, evidence, description),
        ICallable
{
    public Signature Shape => shape;

    /// <summary>It changes nothing, so a watch may call it.</summary>
    public bool IsPure { get; init; }

    /// <summary>It may let simulated time pass, wait for the user or the outside, or end the run.</summary>
    public bool MayWait { get; init; }

    public bool IsDistribution { get; init; }

    /// <summary>We have seen it used, but never its definition: QUEST may take other arguments too.</summary>
    public bool IsSeenOnlyInUse { get; init; }

    public bool IsCertain => IsDocumented && !IsSeenOnlyInUse;

    public override SymbolKind Kind => SymbolKind.Function;

    public override string Signature => shape.Describe(Name, out _);
}

/// <summary>A constant such as <c>cr</c>, or a variable that QUEST keeps, such as <c>sim_time</c>.</summary>
public sealed class BuiltinValue(string name, SclType type, Evidence evidence, string description)
    : CatalogEntry(name, evidence, description)
{
    public SclType Type => type;

    /// <summary>An int, a double or a string, when the value is known to be QUEST's.</summary>
    public object? Constant { get; init; }

    /// <summary>
    /// A constant whose number in QUEST we do not know. The engine uses this one, and checks use none.
    /// </summary>
    public int? Code { get; init; }

    /// <summary>The set of constants that its <see cref="Code"/> belongs to.</summary>
    public CodeFamily? Family { get; init; }

    public override SymbolKind Kind =>
        Constant is null && Code is null && type != SclType.Null ? SymbolKind.Variable : SymbolKind.Constant;

    public override string Signature => type == SclType.Null ? Name : $"{Name} : {type}";
}

public sealed class BuiltinType(SclType type, Evidence evidence, string description)
    : CatalogEntry(type.ToString(), evidence, description)
{
    public SclType Type => type;

    public override SymbolKind Kind => SymbolKind.Type;

    public override string Signature => Name;
}

public sealed class HandleField(HandleType owner, string name, SclType type, Evidence evidence, string description)
    : CatalogEntry(name, evidence, description)
{
    public HandleType Owner => owner;

    public SclType Type => type;

    /// <summary>The constants that its value is one of; null for an ordinary value.</summary>
    public CodeFamily? Family { get; init; }


    public override SymbolKind Kind => SymbolKind.Field;

    public override string Signature => $"{owner}->{Name} : {type}";
}

/// <summary>A statement built like a sentence.</summary>
public sealed class Sentence(string name, Phrase phrase, Evidence evidence, string description)
    : CatalogEntry(name, evidence, description)
{
    public Phrase Phrase => phrase;

    public string FirstWord => phrase.LeadingWords[0];

    /// <summary>It may let simulated time pass.</summary>
    public bool MayWait { get; init; } = true;

    /// <summary>Its whole syntax is published, so a line that starts like it and then differs is wrong.</summary>
    public bool IsComplete { get; init; }

    public override SymbolKind Kind => SymbolKind.Keyword;

    public override string Signature => phrase.ToString();

    public bool IsOnlyFormStarting(string first, string second) =>
        IsComplete && phrase.LeadingWords.Take(2).SequenceEqual([first, second], StringComparer.OrdinalIgnoreCase);
}
