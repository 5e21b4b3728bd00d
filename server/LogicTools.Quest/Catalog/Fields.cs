using static LogicTools.Core.Languages.Evidence;
using static LogicTools.Quest.Catalog.Types;

namespace LogicTools.Quest.Catalog;

public static class Fields
{
    public static IReadOnlyList<HandleField> All { get; } =
    [
        new(Element, "name", SclType.String, Documented, "The element's name, such as `Lathe_1`."),
        new(Element, "type", SclType.Integer, Inferred, "Its kind, such as `MACHINE`.")
        {
            Family = CodeFamily.ElementKind,
        },
        new(Element, "eclass", ElementClass, Inferred, "Its class."),
        new(Element, "next_element", Element, Inferred, "The model's next element, or `NULL`."),
        new(
            Element,
            "in_parts",
            new ArrayType(Part, null),
            Inferred,
            "The parts that it has taken in and not passed on, then a `NULL`."
        ),
        new(
            Element,
            "out_parts",
            new ArrayType(Part, null),
            Inferred,
            "The parts that are ready to leave it, then a `NULL`."
        ),
        new(Element, "num_parts", SclType.Integer, Inferred, "How many parts it holds."),
        new(Element, "inputs", new ArrayType(Element, null), Inferred, "The elements that feed it, then a `NULL`."),
        new(
            Element,
            "outputs",
            new ArrayType(Element, null),
            Inferred,
            "The elements that it feeds, then a `NULL`. Output 1 has index 0."
        ),
        new(Element, "num_inputs", SclType.Integer, Inferred, "How many inputs it has."),
        new(Element, "num_outputs", SclType.Integer, Inferred, "How many outputs it has."),
        new(Element, "state", SclType.Integer, Inferred, "What it is doing, such as `BUSY_STATE`.")
        {
            Family = CodeFamily.State,
        },
        new(ElementClass, "name", SclType.String, Documented, "The class's name."),
        new(ElementClass, "type", SclType.Integer, Documented, "The kind of its elements, such as `MACHINE`.")
        {
            Family = CodeFamily.ElementKind,
        },
        new(ElementClass, "next_eclass", ElementClass, Documented, "The model's next element class, or `NULL`."),
        new(ElementClass, "elements", new ArrayType(Element, null), Inferred, "Its elements, then a `NULL`."),
        new(ElementClass, "num_elements", SclType.Integer, Inferred, "How many elements it has."),
        new(Part, "name", SclType.String, Inferred, "The part's name."),
        new(Part, "pclass", PartClass, Inferred, "Its class."),
        new(Part, "element", Element, Inferred, "The element that holds it; `NULL` once it is destroyed."),
        new(
            Part,
            "creation_time",
            SclType.Real,
            Inferred,
            "When it was made; for a product, when the oldest of its parts was."
        ),
        new(PartClass, "next_pclass", PartClass, Inferred, "The model's next part class, or `NULL`."),
        new(PartClass, "name", SclType.String, Inferred, "The class's name."),
        new(Process, "name", SclType.String, Documented, "The process's name."),
        new(Process, "next", Process, Documented, "The model's next process, or `NULL`."),
        new(Command, "part_handle", Part, Documented, "The part to load or unload."),
        new(Command, "type", SclType.Integer, Inferred, "What is to be done, such as `LOAD_CMD`.")
        {
            Family = CodeFamily.CommandType,
        },
        new(Command, "element", Element, Inferred, "Where it is to be done."),
        new(Command, "destination", Element, Inferred, "Where the part is going."),
    ];

    private static readonly ILookup<HandleType, HandleField> ByOwner = All.ToLookup(field => field.Owner);

    public static IEnumerable<HandleField> Of(HandleType owner) => ByOwner[owner];

    public static HandleField? Find(HandleType owner, string name) =>
        Of(owner).FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
