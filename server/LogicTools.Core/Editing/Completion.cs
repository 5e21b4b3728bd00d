using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>One choice in a completion list. It replaces <paramref name="Replaces"/>, the word being typed.</summary>
public sealed record Completion(string Label, SymbolKind Kind, TextSpan Replaces)
{
    public ISymbol? Symbol { get; init; }

    /// <summary>What to insert in place of the label, in editors that have snippets.</summary>
    public string? Snippet { get; init; }

    /// <summary>Lower ranks are listed first.</summary>
    public int Rank { get; init; }

    /// <summary>An edit elsewhere in the file that the choice needs, such as its declaration.</summary>
    public TextEdit? AlsoEdits { get; init; }

    public static Completion Of(ISymbol symbol, TextSpan replaces, int rank = 0) =>
        new(symbol.Name, symbol.Kind, replaces) { Symbol = symbol, Rank = rank };

    public static string EscapeSnippet(string text) =>
        text.Replace(@"\", @"\\").Replace("$", @"\$").Replace("}", @"\}");
}
