using static LogicTools.Core.Languages.Evidence;

namespace LogicTools.Quest.Catalog;

public static class Types
{
    public static readonly HandleType Element = new("Element");
    public static readonly HandleType ElementClass = new("Element_Class");
    public static readonly HandleType Part = new("Part");
    public static readonly HandleType PartClass = new("Part_Class");
    public static readonly HandleType Process = new("Process");
    public static readonly HandleType Command = new("Agv_Cmd");

    public static IReadOnlyList<BuiltinType> All { get; } =
    [
        new(SclType.Integer, Documented, "A whole number, or a truth value. Our engine gives it 32 bits."),
        new(SclType.Real, Documented, "A number with a fraction."),
        new(SclType.String, Documented, "Text. Its characters count from 1, and comparing it respects case."),
        new(Element, Documented, "A handle to one machine, buffer, source or other element."),
        new(ElementClass, Documented, "A handle to a class of elements."),
        new(Part, Documented, "A handle to one part."),
        new(PartClass, Inferred, "A handle to a class of parts."),
        new(Process, Documented, "A handle to a process: its time, what it needs and what it makes."),
        new(Command, Documented, "A handle to a command that a controller gave to a labor or an AGV."),
    ];

    private static readonly Dictionary<string, BuiltinType> ByName = SclCatalog.ByName(All);

    /// <summary>What built-ins take that no one SCL type describes.</summary>
    private static readonly TypeFamily[] Families =
    [
        new("Any", _ => true),
        new("Simple", type => type.IsNumber || type == SclType.String),
        new("Condition", type => type.IsNumber || type.IsReference),
        new("Printable", type => !type.IsAggregate),
        new("Pointer", type => type is PointerType),
        new("Handle", type => type is HandleType || type == SclType.Null),
        new("Strings", type => type == SclType.String || (type is ArrayType array && array.Element == SclType.String)),
    ];

    public static BuiltinType? Named(string name) => ByName.GetValueOrDefault(name);

    /// <summary>Reads a type in a catalog entry.</summary>
    internal static SclType Parse(string text) =>
        text.Split("Array[] of ") is ["", var element]
            ? new ArrayType(Parse(element), null)
            : Named(text)?.Type ?? (text == "Number" ? SclType.Number : Families.Single(family => family.Name == text));
}
