using LogicTools.Core.Editing;

namespace LogicTools.Quest.Catalog;

/// <summary>Finds SCL's built-ins by name.</summary>
public static class SclCatalog
{
    private static readonly Dictionary<string, BuiltinFunction> FunctionsByName = ByName(Functions.All);
    private static readonly Dictionary<string, BuiltinValue> ValuesByName = ByName(Values.All);

    public static IEnumerable<CatalogEntry> All =>
        [.. Types.All, .. Values.All, .. Functions.All, .. Fields.All, .. Sentences.All];

    public static BuiltinFunction? Function(string name) => FunctionsByName.GetValueOrDefault(name);

    public static BuiltinValue? Value(string name) => ValuesByName.GetValueOrDefault(name);

    internal static Dictionary<string, T> ByName<T>(IEnumerable<T> entries)
        where T : ISymbol => entries.ToDictionary(entry => entry.Name, StringComparer.OrdinalIgnoreCase);
}
