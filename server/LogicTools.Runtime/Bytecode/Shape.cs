namespace LogicTools.Runtime.Bytecode;

/// <summary>The layout of an array or structure: how many slots, and which of them hold further aggregates.</summary>
public sealed class Shape
{
    /// <summary>The most values in one variable, nested ones included.</summary>
    public const long Largest = 20_000_000;

    private readonly int length;
    private readonly Shape? element;
    private readonly IReadOnlyList<Shape?> fields;

    private Shape(int length, Shape? element, IReadOnlyList<Shape?> fields)
    {
        this.length = length;
        this.element = element;
        this.fields = fields;
        var nested = (length * (element?.Size ?? 0)) + fields.Sum(field => field?.Size ?? 0);
        Size = Math.Min(length + nested, Largest + 1);
    }

    /// <summary>Slots in all, counted only as far as one past <see cref="Largest"/>.</summary>
    public long Size { get; }

    /// <param name="element">Null for an element that fits one slot.</param>
    public static Shape Array(int length, Shape? element) => new(length, element, []);

    public static Shape Structure(IReadOnlyList<Shape?> fields) => new(fields.Count, null, fields);

    public Value[] Create()
    {
        var slots = new Value[length];
        for (var index = 0; index < (element is null ? fields.Count : length); index++)
        {
            slots[index].Reference = (element ?? fields[index])?.Create();
        }

        return slots;
    }
}
