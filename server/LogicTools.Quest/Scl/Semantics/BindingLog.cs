using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>What binding one scope found, beside its tree.</summary>
public sealed class BindingLog
{
    public List<Diagnostic> Diagnostics { get; } = [];

    public List<Occurrence> Occurrences { get; } = [];

    /// <summary>Names that mean nothing. Whether and how to report them is a rule's job.</summary>
    public List<UnresolvedName> Unresolved { get; } = [];

    /// <summary>Calls of USERDEF subroutines that have no Extern entry.</summary>
    public List<(SourceLocation Location, SubroutineSymbol Subroutine)> UndeclaredCalls { get; } = [];

    /// <summary>Counts the parts of includes and defines bound so far, which can double at each level.</summary>
    internal int Expansions { get; set; }
}

/// <summary>How many names mean nothing.</summary>
/// <param name="Uses">Each time that one is written.</param>
/// <param name="Names">Those that are reported, which is once in a subroutine.</param>
internal readonly record struct UnresolvedCount(int Uses, int Names);

public enum NameUse
{
    Value,
    Assigned,
    Called,
    Type,
    Field,
    Statement,
}

/// <param name="Owner">For a field, the type that lacks it.</param>
public sealed record UnresolvedName(SourceLocation Location, NameUse Use, Scope Scope, SclType? Owner = null)
{
    public string Name { get; } = Location.Text;
}
