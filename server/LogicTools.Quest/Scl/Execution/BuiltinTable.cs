using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>One place in the code that uses a built-in. Its types are known here, so values need no tags.</summary>
internal sealed record BuiltinUse(QuestSession Session, IReadOnlyList<BoundArgument> Arguments, SclType Result)
{
    /// <summary>The words of a sentence, in capitals.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>For a sentence, how its code numbers QUEST's constants.</summary>
    public CodeNumbers? Numbers { get; init; }

    public SclType[] Types { get; } = [.. Arguments.Select(argument => argument.Value.Type)];

    public int Count => Types.Length;

    public bool HasStream => Arguments is [{ Parameter.IsStream: true }, ..];
}

/// <summary>The engine's side of the catalog: how each entry is run.</summary>
internal sealed class BuiltinTable
{
    private readonly Dictionary<string, Func<BuiltinUse, NativeFunction>> implementations = [];

    public bool Implements(CatalogEntry entry) => implementations.ContainsKey(KeyOf(entry));

    public NativeFunction Find(CatalogEntry entry, BuiltinUse use) => implementations[KeyOf(entry)](use);

    public void Add(string name, NativeFunction native) => implementations.Add(name, _ => native);

    public void Add(string name, Func<BuiltinUse, NativeFunction> implement) => implementations.Add(name, implement);

    private static string KeyOf(CatalogEntry entry) =>
        entry is HandleField field ? $"{field.Owner}->{field.Name}" : entry.Name;
}
