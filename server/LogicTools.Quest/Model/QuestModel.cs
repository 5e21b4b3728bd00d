using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Model;

/// <summary>Things of one kind, by name in any case, and in the order in which they were created.</summary>
internal sealed class Registry<T>(SlotKind kind) : IEnumerable<T>
    where T : ModelObject
{
    private readonly OrderedDictionary<string, T> items = new(StringComparer.OrdinalIgnoreCase);

    public int Count => items.Count;

    /// <exception cref="LogicException">There is no such thing.</exception>
    public T this[string name] =>
        Find(name)
        ?? throw new LogicException($"there is no {kind.Noun()} {Wording.Quote(name)}{Spelling.Hint(Suggest(name))}");

    public T? Find(string name) => items.GetValueOrDefault(name);

    public T? At(int index) => index < items.Count ? items.GetAt(index).Value : null;

    /// <summary>Null for the last, and for one of a model that has been cleared.</summary>
    public T? After(T item) => Find(item.Name) == item ? At(items.IndexOf(item.Name) + 1) : null;

    public T Add(T item)
    {
        if (!items.TryAdd(item.Name, item))
        {
            throw new LogicException($"the {kind.Noun()} {Wording.Quote(item.Name)} exists already");
        }

        return item;
    }

    public IEnumerator<T> GetEnumerator() => items.Values.GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();

    private string? Suggest(string name) =>
        kind == SlotKind.Element && Find($"{name}_1") is { } first ? first.Name : Spelling.Closest(name, items.Keys);
}

/// <summary>What BCL builds. It holds nothing that belongs to one run of it.</summary>
internal sealed class QuestModel
{
    public Registry<ElementClass> Classes { get; } = new(SlotKind.Class);

    public Registry<Element> Elements { get; } = new(SlotKind.Element);

    public Registry<PartClass> PartClasses { get; } = new(SlotKind.PartClass);

    public Registry<Process> Processes { get; } = new(SlotKind.Process);

    public Registry<Failure> Failures { get; } = new(SlotKind.Failure);

    public Registry<Shift> Shifts { get; } = new(SlotKind.Shift);

    public List<Connection> Connections { get; } = [];

    public long Seed { get; set; }
}
