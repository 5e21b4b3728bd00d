namespace LogicTools.Quest.Catalog;

public class SclType(string name)
{
    public static readonly SclType Integer = new("Integer");
    public static readonly SclType Real = new("Real");
    public static readonly SclType String = new("String");
    public static readonly SclType Null = new("NULL");

    /// <summary>The result of a procedure.</summary>
    public static readonly SclType Nothing = new("nothing");

    /// <summary>
    /// The result of a built-in such as <c>max</c>: an Integer when all its arguments are, else a Real.
    /// </summary>
    public static readonly SclType Number = new("Number");

    public static readonly SclType Unknown = new UnknownType("unknown");

    public string Name => name;

    public bool IsNumber => this == Integer || this == Real;

    public virtual bool IsAggregate => this is ArrayType;

    /// <summary>Whether it can be NULL.</summary>
    public bool IsReference => this is PointerType or HandleType || this == Null;

    /// <summary>Nothing is ever reported about a value of such a type.</summary>
    public virtual bool IsUnknown => false;

    /// <summary>
    /// Two files may each declare a structure; with one name and the same fields, it is one type. Array lengths do not
    /// count.
    /// </summary>
    public bool IsSameAs(SclType other) => this == other || AreSame(this, other, []);

    public override string ToString() => name;

    private protected static bool AreSame(SclType left, SclType right, HashSet<(SclType, SclType)> assumed) =>
        (left, right) switch
        {
            _ when left == right || left.IsUnknown || right.IsUnknown => true,
            (PointerType first, PointerType second) => AreSame(first.Target, second.Target, assumed),
            (ArrayType first, ArrayType second) => AreSame(first.Element, second.Element, assumed),
            _ => left.HasSameParts(right, assumed),
        };

    /// <summary>Only a type that users declare can be the same as another declaration.</summary>
    private protected virtual bool HasSameParts(SclType other, HashSet<(SclType, SclType)> assumed) => false;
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
