using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Simulation;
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
    public static DebugValue Describe(
        QuestSession session,
        string name,
        Value value,
        SclType type,
        string? path,
        Probe? probe = null
    )
    {
        var described = new DebugValue(name, Text(value, type, isNested: false), type.Name)
        {
            Expression = path,

            // A number's slot may still hold an old reference, and a reference's an old number.
            Probe = type.IsAggregate
                ? null
                : probe.Then(held =>
                    type.IsNumber
                        ? held with
                        {
                            Reference = null,
                        }
                        : Value.Of(type == SclType.String ? held.Text : held.Reference)
                ),
        };
        DebugValue Part(string part, string access, Value held, SclType partType, Probe? inner) =>
            Describe(session, part, held, partType, path is null ? null : path + access, inner);

        return (type, value.Reference) switch
        {
            _ when type.IsNumber => described with { Truth = type == SclType.Real ? value.Real != 0 : value.Bits != 0 },
            (ArrayType array, Value[] slots) => described with
            {
                IsIndexed = true,
                ChildCount = slots.Length,
                ChildAt = index => Part($"[{index}]", $"[{index}]", slots[index], array.Element, probe.Slot(index)),
            },
            (StructureType structure, Value[] slots) => described.WithChildren(
                structure.Fields,
                field => Part(field.Name, $".{field.Name}", slots[field.Index], field.Type, probe.Slot(field.Index))
            ),
            (PointerType { Target: StructureType structure }, HeapBlock { Slots: { } slots }) => described.WithChildren(
                structure.Fields,
                field => Part(field.Name, $"->{field.Name}", slots[field.Index], field.Type, probe.Slot(field.Index))
            ) with
            {
                Truth = true,
            },
            (HandleType handle, ModelObject thing) => described.WithChildren(
                [
                    .. Fields
                        .Of(handle)
                        .Select(field => (field.Name, field.Type, Value: HandleAccess.Read(field, thing, session))),
                    .. thing.Attributes.All,
                ],
                field =>
                    Part(
                        field.Name,
                        $"->{field.Name}",
                        field.Value,
                        field.Type,
                        thing.Attributes.Find(field.Name) is null
                            ? null
                            : AttributeProbe(
                                thing is Part ? Probes.Part(thing.Name)
                                    : thing is Element ? Probes.Element(thing.Name)
                                    : probe,
                                field.Name
                            )
                    )
            ) with
            {
                Truth = true,
            },
            _ => described with { Truth = type.IsReference ? value.Reference is not null : null },
        };
    }

    /// <summary>The clock, the element whose logic the frame is in, and the model's lists.</summary>
    public static DebugValue DescribeModel(QuestSession session, Frame frame)
    {
        DebugValue List(string name, IReadOnlyList<ModelObject> things, HandleType type, string lookup) =>
            new DebugValue(name, $"{things.Count}").WithChildren(
                things,
                thing =>
                    Describe(
                        session,
                        thing.Name,
                        Value.Of(thing),
                        type,
                        $"{lookup}( {Constants.ToSource(thing.Name)} )"
                    ) with
                    {
                        Text = Summary(session, thing),
                    }
            );

        var logic = session.Simulation?.Logics.Find(each => each.Frames.Contains(frame));
        DebugValue[] parts =
        [
            Describe(session, "sim_time", Value.Of(session.Simulation?.Seconds ?? 0), SclType.Real, "sim_time"),
            Describe(session, "celem", Value.Of(logic?.Station.Element), Types.Element, "celem"),
            Describe(session, "cpart", Value.Of(logic?.Part), Types.Part, "cpart"),
            List("Elements", [.. session.Model.Elements], Types.Element, "get_element"),
            List("Part classes", [.. session.Model.PartClasses], Types.PartClass, "get_part_class"),
            List("Processes", [.. session.Model.Processes], Types.Process, "get_process"),
        ];
        return new DebugValue("Model", "").WithChildren(parts, part => part);
    }

    private static Probe? AttributeProbe(Probe? owner, string name) =>
        owner.Then(handle =>
            handle.Reference is ModelObject thing ? thing.Attributes.Find(name)?.Value ?? default : (Value?)null
        );

    private static string Summary(QuestSession session, ModelObject thing) =>
        (thing, session.Simulation) switch
        {
            (Element element, { } running) when running.StationOf(element) is var station =>
                $"{station.States.Current.Noun()}, {Wording.Count(station.Count, "part")}",
            (Element element, _) => element.Kind.Noun(),
            (PartClass parts, { } running) => $"{running.CountsOf(parts).InSystem} in the model",
            (Process process, { } running) => $"{running.CountsOf(process).Completed} completed",
            _ => "",
        };

    private static string Text(Value value, SclType type, bool isNested)
    {
        static string Preview(IEnumerable<string> parts, int count) =>
            string.Join(", ", parts.Take(PreviewedParts)) + (count > PreviewedParts ? ", ..." : "");
        string FieldsOf(StructureType structure, Value[] slots)
        {
            var fields = structure.Fields.Select(field =>
                $"{field.Name}: {Text(slots[field.Index], field.Type, true)}"
            );
            return isNested ? "{...}" : $"{{{Preview(fields, slots.Length)}}}";
        }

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
