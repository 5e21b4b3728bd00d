using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// The names that a file or a subroutine declares. Types and user attributes have names of their own.
/// </summary>
public class Scope(Scope? parent)
{
    public Scope? Parent => parent;

    public Dictionary<string, Symbol> Names { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, StructureType> Structures { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, VariableSymbol> Attributes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Every entry in header or name-first form, even one whose name means a definition in the same file.
    /// </summary>
    public List<SubroutineSymbol> ExternEntries { get; } = [];

    /// <summary>
    /// Words from declarations that could not be read. They may be names, so their use is never reported.
    /// </summary>
    public HashSet<string> DoubtfulNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The files whose declarations are here.</summary>
    public List<SourceFile> Files { get; } = [];

    /// <summary>A file that it includes was not found, or not read, and could declare anything.</summary>
    public bool HasUnseenNames { get; set; }

    /// <summary>This scope, then those around it.</summary>
    public IEnumerable<Scope> Chain => parent is null ? [this] : [this, .. parent.Chain];

    public Symbol? Find(string name) => Names.GetValueOrDefault(name) ?? parent?.Find(name);

    public StructureType? FindStructure(string name) =>
        Structures.GetValueOrDefault(name) ?? parent?.FindStructure(name);

    public VariableSymbol? FindAttribute(string name) =>
        Attributes.GetValueOrDefault(name) ?? parent?.FindAttribute(name);
}
