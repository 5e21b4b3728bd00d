using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>Anything that a name can mean, as an editor shows it.</summary>
public interface ISymbol
{
    string Name { get; }

    SymbolKind Kind { get; }

    /// <summary>Its declaration in the language's own syntax.</summary>
    string Signature { get; }

    /// <summary>Markdown, with any of the user's text already escaped.</summary>
    string Documentation { get; }

    /// <summary>Null for what is built in.</summary>
    SourceLocation? Definition { get; }
}

public enum SymbolKind
{
    Keyword,
    Constant,
    Variable,
    Field,
    Function,
    Type,
    File,
}

public readonly record struct Occurrence(SourceLocation Location, ISymbol Symbol)
{
    /// <summary>
    /// This occurrence declares the name. An Extern entry counts, though the definition is elsewhere.
    /// </summary>
    public bool IsDeclaration { get; } = Location == Symbol.Definition;
}
