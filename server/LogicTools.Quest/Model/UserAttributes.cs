using LogicTools.Quest.Catalog;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Model;

/// <summary>The user attributes of one thing. Each starts with the value that the thing's class has.</summary>
internal sealed class UserAttributes(UserAttributes? template)
{
    private readonly OrderedDictionary<string, Entry> entries = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The thing's own.</summary>
    public IEnumerable<(string Name, SclType Type, Value Value)> All =>
        entries.Select(pair => (pair.Key, pair.Value.Type, pair.Value.Cell[0]));

    public (SclType Type, Value Value)? Find(string name) =>
        entries.TryGetValue(name, out var entry) ? (entry.Type, entry.Cell[0]) : template?.Find(name);

    /// <summary>
    /// The one slot that SCL reads and writes. BCL has only Reals, so SCL's declaration decides between the two
    /// numbers.
    /// </summary>
    public Value[] CellFor(string name, SclType type, Func<Value> zero)
    {
        if (!entries.TryGetValue(name, out var entry))
        {
            var inherited = type.IsAggregate ? null : template?.Find(name);
            entries[name] = entry = new(inherited?.Type ?? type, [inherited?.Value ?? zero()]);
        }

        if (!entry.Type.IsSameAs(type))
        {
            entry.Cell[0] = Convert(name, entry.Cell[0], entry.Type, type);
            entries[name] = entry = entry with { Type = type };
        }

        return entry.Cell;
    }

    public void Set(string name, SclType type, Value value)
    {
        if (
            entries.TryGetValue(name, out var entry)
            && entry.Type.IsNumber == type.IsNumber
            && !entry.Type.IsAggregate
            && !entry.Type.IsReference
            && (entry.Type != SclType.Integer || double.IsInteger(value.Real))
        )
        {
            entry.Cell[0] = Convert(name, value, type, entry.Type);
        }
        else
        {
            entries[name] = new(type, [value]);
        }
    }

    private static Value Convert(string name, Value value, SclType from, SclType to)
    {
        if (from == to)
        {
            return value;
        }

        if (from == SclType.Integer && to == SclType.Real)
        {
            return Value.Of((double)value.Integer);
        }

        if (from == SclType.Real && to == SclType.Integer && double.IsInteger(value.Real))
        {
            return Value.Of(Machine.Truncate(value.Real));
        }

        throw new LogicException(
            $"the attribute '{name}' is declared as {to}, but holds the {from} {TextValues.Format(value, from)}"
        );
    }

    private sealed record Entry(SclType Type, Value[] Cell);
}
