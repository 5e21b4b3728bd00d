using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Execution.Builtins;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Shows values as SCL would write them.</summary>
internal static class DebugValues
{
    private const int LongestText = 10_000;
    private const int PreviewedParts = 6;

    /// <param name="path">An expression for the value, from which those of its parts are made.</param>
    public static DebugValue Describe(QuestSession session, string name, Value value, SclType type, string? path)
    {
        var described = new DebugValue(name, Text(value, type, isNested: false), type.Name) { Expression = path };
        DebugValue Part(string part, string access, Value held, SclType partType) =>
            Describe(session, part, held, partType, path is null ? null : path + access);

        return (type, value.Reference) switch
        {
            _ when type.IsNumber => described with { Truth = type == SclType.Real ? value.Real != 0 : value.Bits != 0 },
            (ArrayType array, Value[] slots) => described with
            {
                IsIndexed = true,
                ChildCount = slots.Length,
                ChildAt = index => Part($"[{index}]", $"[{index}]", slots[index], array.Element),
            },
            (StructureType structure, Value[] slots) => described.WithChildren(structure.Fields, field =>
                Part(field.Name, $".{field.Name}", slots[field.Index], field.Type)
            ),
            (PointerType { Target: StructureType structure }, HeapBlock { Slots: { } slots }) => described.WithChildren(
                structure.Fields,
                field => Part(field.Name, $"->{field.Name}", slots[field.Index], field.Type)
            ) with
            {
                Truth = true,
            },
            (HandleType handle, not null) => described.WithChildren([.. Fields.Of(handle)], field =>
                Part(field.Name, $"->{field.Name}", BuiltinTable.Find(field, new(session, [], field.Type))(null!, [value]), field.Type)
            ) with
            {
                Truth = true,
            },
            _ => described with { Truth = type.IsReference ? value.Reference is not null : null },
        };
    }

    private static string Text(Value value, SclType type, bool isNested)
    {
        static string Preview(IEnumerable<string> parts, int count) =>
            string.Join(", ", parts.Take(PreviewedParts)) + (count > PreviewedParts ? ", ..." : "");
        string FieldsOf(StructureType structure, Value[] slots) =>
            isNested
                ? "{...}"
                : $"{{{Preview(structure.Fields.Select(field => $"{field.Name}: {Text(slots[field.Index], field.Type, true)}"), slots.Length)}}}";

        return (type, value.Reference) switch
        {
            _ when type == SclType.Nothing => "",
            _ when type.IsUnknown => "(of a type that LogicTools does not know)",
            _ when type == SclType.String && value.Text != Values.EndOfFile => Constants.ToSource(
                value.Text.Length > LongestText ? value.Text[..LongestText] + "..." : value.Text
            ),
            (ArrayType array, Value[] slots) => isNested
                ? "[...]"
                : $"[{Preview(slots.Select(slot => Text(slot, array.Element, true)), slots.Length)}]",
            (StructureType structure, Value[] slots) => FieldsOf(structure, slots),
            (PointerType, HeapBlock { FreedAt: { } freed }) =>
                $"{TextValues.Format(value, type)} (freed on line {freed.LineNumber} of {freed.File.Name})",
            (PointerType { Target: StructureType structure }, HeapBlock { Slots: { } slots }) when !isNested =>
                $"{TextValues.Format(value, type)} {FieldsOf(structure, slots)}",
            _ => TextValues.Format(value, type),
        };
    }
}
