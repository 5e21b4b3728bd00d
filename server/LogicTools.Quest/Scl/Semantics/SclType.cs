using LogicTools.Core.Editing;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Semantics;

public class SclType(string name)
{
    public static readonly SclType Integer = new("Integer");
    public static readonly SclType Real = new("Real");
    public static readonly SclType String = new("String");
    public static readonly SclType Null = new("NULL");

    /// <summary>The result of a procedure.</summary>
    public static readonly SclType Nothing = new("nothing");

    /// <summary>The result of a built-in such as <c>max</c>: an Integer when all its arguments are, else a Real.</summary>
    public static readonly SclType Number = new("Number");

    public static readonly SclType Unknown = new UnknownType("unknown");

    public string Name => name;

    public bool IsNumber => this == Integer || this == Real;

    public bool IsAggregate => this is ArrayType or StructureType;

    /// <summary>Whether it can be NULL.</summary>
    public bool IsReference => this is PointerType or HandleType || this == Null;

    /// <summary>Nothing is ever reported about a value of such a type.</summary>
    public virtual bool IsUnknown => false;

    /// <summary>Two files may each declare a structure; with one name and the same fields, it is one type. Array lengths do not count.</summary>
    public bool IsSameAs(SclType other) => this == other || AreSame(this, other, []);

    public override string ToString() => name;

    private static bool AreSame(SclType left, SclType right, HashSet<(SclType, SclType)> assumed) =>
        (left, right) switch
        {
            _ when left == right || left.IsUnknown || right.IsUnknown => true,
            (PointerType first, PointerType second) => AreSame(first.Target, second.Target, assumed),
            (ArrayType first, ArrayType second) => AreSame(first.Element, second.Element, assumed),
            (StructureType first, StructureType second) => !assumed.Add((left, right))
                || (
                    first.Name.Equals(second.Name, StringComparison.OrdinalIgnoreCase)
                    && first.Fields.Count == second.Fields.Count
                    && first.Fields.Zip(second.Fields).All(pair => AreSame(pair.First.Type, pair.Second.Type, assumed))
                ),
            _ => false,
        };
}

public sealed class UnknownType(string name) : SclType(name)
{
    public override bool IsUnknown => true;
}

public sealed class HandleType(string name) : SclType(name);

/// <summary>The types that a built-in's parameter takes.</summary>
public sealed class TypeFamily(string name, Func<SclType, bool> contains) : SclType(name)
{
    public bool Contains(SclType type) => type.IsUnknown || contains(type);
}

public sealed class PointerType(SclType target) : SclType($"@{target}")
{
    public SclType Target => target;
}

/// <param name="length">Null for an array of any length, or one whose length we cannot work out.</param>
public sealed class ArrayType(SclType element, int? length)
    : SclType(length is null ? $"Array[] of {element}" : $"Array[ {length} ] of {element}")
{
    public SclType Element => element;

    public int? Length => length;
}

public sealed class StructureType(string name, SourceLocation definition) : SclType(name), ISymbol
{
    private readonly Dictionary<string, FieldSymbol> fieldsByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<FieldSymbol> fields = [];

    public IReadOnlyList<FieldSymbol> Fields => fields;

    /// <summary>Some of its lines could not be read, so it may have more fields.</summary>
    public bool IsIncomplete { get; internal set; }

    public SymbolKind Kind => SymbolKind.Type;

    public string Signature =>
        string.Concat(fields.Select(each => $"   {each.Signature}\n").Prepend($"structure {Name}\n").Append("endstructure"));

    public string Documentation => HeadComment.Of(definition);

    public SourceLocation? Definition => definition;

    public FieldSymbol? Field(string fieldName) => fieldsByName.GetValueOrDefault(fieldName);

    internal FieldSymbol AddField(SourceLocation fieldName, SclType type)
    {
        fields.Add(fieldsByName[fieldName.Text] = new(fieldName, type, fields.Count));
        return fields[^1];
    }
}
