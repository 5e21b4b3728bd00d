using System.Globalization;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>Something that a command creates.</summary>
/// <param name="count">For a class, how many elements it has; null when a hole may say.</param>
public sealed class ModelSymbol(SlotKind slot, string name, SourceLocation location, BclCommand creator, int? count)
    : ISymbol
{
    public SlotKind Slot => slot;

    public string Name => name;

    public ElementKind? ElementKind => creator.CreatedKind;

    public int? Count => count;

    public SymbolKind Kind => SymbolKind.Type;

    public string Signature =>
        $"{string.Join(' ', creator.Phrase.LeadingWords)} '{name}'{(count > 1 ? $" NUMBER OF ELEMENTS {count}" : "")}";

    public string Documentation => "";

    public SourceLocation? Definition => location;
}

/// <summary>What the model is known to hold, at one point in a run of commands.</summary>
internal sealed class ModelNames
{
    private const int MostElementsOffered = 20;

    private readonly Dictionary<(SlotKind, string), ModelSymbol> created = [];
    private readonly HashSet<ModelSymbol> certain = [];
    private readonly Dictionary<(SlotKind, string), SourceLocation> takenOnTrust = [];

    /// <summary>The model may hold things that we have not seen created.</summary>
    public bool IsOpen { get; private set; }

    public IEnumerable<ModelSymbol> All => created.Values;

    /// <summary>Splits <c>Lathe_2</c> into its class and its number; null for a name of another form.</summary>
    public static (string Class, int Number)? SplitElement(string name) =>
        name.LastIndexOf('_') is var mark and > 0
        && int.TryParse(name.AsSpan(mark + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? (name[..mark], number)
            : null;

    /// <summary>The names that fit a slot, for completion and for spelling hints.</summary>
    public IEnumerable<(string Name, ISymbol Symbol)> OfKind(SlotKind kind)
    {
        if (kind != SlotKind.Element)
        {
            return All.Where(symbol => symbol.Slot == kind).Select(symbol => (symbol.Name, (ISymbol)symbol));
        }

        return from symbol in All
               where symbol.Slot == SlotKind.Class
               from number in Enumerable.Range(1, Math.Clamp(symbol.Count ?? 1, 0, MostElementsOffered))
               select ($"{symbol.Name}_{number}", (ISymbol)symbol);
    }

    public ModelSymbol? Find(SlotKind kind, string name) => created.GetValueOrDefault(Key(kind, name));

    /// <summary>Whether it exists on every path that leads here.</summary>
    public bool IsCertain(ModelSymbol symbol) => certain.Contains(symbol);

    /// <summary>Notes a use of something that may have been there all along.</summary>
    public void Trust(SlotKind kind, string name, SourceLocation use) => takenOnTrust.TryAdd(Key(kind, name), use);

    /// <summary>Returns an earlier use of the name, which either failed or makes this a duplicate.</summary>
    public SourceLocation? Add(ModelSymbol symbol)
    {
        certain.Add(created[Key(symbol.Slot, symbol.Name)] = symbol);
        return takenOnTrust.Remove(Key(symbol.Slot, symbol.Name), out var use) ? use : null;
    }

    public void Clear()
    {
        Doubt();
        created.Clear();
        IsOpen = false;
    }

    /// <summary>After something that may have changed the model in any way.</summary>
    public void Doubt()
    {
        IsOpen = true;
        certain.Clear();
        takenOnTrust.Clear();
    }

    private static (SlotKind, string) Key(SlotKind kind, string name) => (kind, name.ToUpperInvariant());
}
