using LogicTools.Quest.Scl.Semantics;
using static LogicTools.Core.Languages.Evidence;
using static LogicTools.Quest.Catalog.Types;

namespace LogicTools.Quest.Catalog;

public static class Fields
{
    public static IReadOnlyList<HandleField> All { get; } =
    [
        new(Element, "name", SclType.String, Documented, "The element's name, such as `Lathe_1`."),
        new(Element, "type", SclType.Integer, Inferred, "Its kind, such as `MACHINE`."),
        new(Element, "eclass", ElementClass, Inferred, "Its class."),
        new(Element, "in_parts", new ArrayType(Part, null), Inferred, "The parts that it has taken in and not passed on."),
        new(Element, "out_parts", new ArrayType(Part, null), Inferred, "The parts that are ready to leave it."),
        new(ElementClass, "name", SclType.String, Documented, "The class's name."),
        new(ElementClass, "type", SclType.Integer, Documented, "The kind of its elements, such as `MACHINE`."),
        new(ElementClass, "next_eclass", ElementClass, Documented, "The model's next element class, or `NULL`."),
        new(Part, "name", SclType.String, Inferred, "The part's name."),
        new(Part, "pclass", PartClass, Inferred, "Its class."),
        new(PartClass, "name", SclType.String, Inferred, "The class's name."),
        new(Process, "name", SclType.String, Documented, "The process's name."),
        new(Process, "next", Process, Documented, "The model's next process, or `NULL`."),
        new(Command, "part_handle", Part, Documented, "The part to load or unload."),
    ];

    private static readonly ILookup<HandleType, HandleField> ByOwner = All.ToLookup(field => field.Owner);

    public static IEnumerable<HandleField> Of(HandleType owner) => ByOwner[owner];

    public static HandleField? Find(HandleType owner, string name) =>
        Of(owner).FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
