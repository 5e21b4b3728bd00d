using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Quest.Scl.Execution.Builtins;

/// <summary>The handles and lists through which SCL sees the live model.</summary>
internal static class HandleBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        void Global(string name, Func<QuestSession, object?> read) =>
            table.Add(name, use => (_, _) => ExpressionCompiler.ValueOf(read(use.Session)));
        void Lookup(string name, Func<QuestModel, string, object?> find) =>
            table.Add(name, use => (_, a) => Value.Of(find(use.Session.Model, a[0].Text)));
        void Field<T>(HandleType owner, string name, Func<T, QuestSession, object?> read) =>
            table.Add(
                $"{owner}->{name}",
                use => (_, a) => ExpressionCompiler.ValueOf(read((T)a[0].Reference!, use.Session))
            );
        void Live(string name, Func<Station?, object?> read) =>
            Field<Element>(Types.Element, name, (element, session) => read(session.Simulation?.StationOf(element)));

        Global("first_element_class", session => session.Model.Classes.At(0));
        Global("first_element", session => session.Model.Elements.At(0));
        Global("first_part_class", session => session.Model.PartClasses.At(0));
        Global("first_process", session => session.Model.Processes.At(0));
        Global("celem", session => session.CurrentLogic?.Station.Element);
        Global("cpart", session => session.CurrentLogic?.Part);
        Global("sim_time", session => session.Simulation?.Seconds ?? 0);
        Lookup("get_element", (model, name) => model.Elements.Find(name));
        Lookup("get_element_class", (model, name) => model.Classes.Find(name));
        Lookup("get_part_class", (model, name) => model.PartClasses.Find(name));
        Lookup("get_process", (model, name) => model.Processes.Find(name));

        Array.ForEach(
            [Types.Element, Types.ElementClass, Types.Part, Types.PartClass, Types.Process],
            owner => Field<ModelObject>(owner, "name", (named, _) => named.Name)
        );
        Field<Element>(Types.Element, "type", (element, _) => (int)element.Kind);
        Field<Element>(Types.Element, "eclass", (element, _) => element.Class);
        Field<Element>(Types.Element, "next_element", (element, session) => session.Model.Elements.After(element));
        Field<Element>(Types.Element, "inputs", (element, _) => EndedByNull(element.Inputs.Select(link => link.From)));
        Field<Element>(Types.Element, "outputs", (element, _) => EndedByNull(element.Outputs.Select(link => link.To)));
        Field<Element>(Types.Element, "num_inputs", (element, _) => element.Inputs.Count);
        Field<Element>(Types.Element, "num_outputs", (element, _) => element.Outputs.Count);
        Live("in_parts", station => EndedByNull(station?.InParts ?? []));
        Live("out_parts", station => EndedByNull(station?.OutParts ?? []));
        Live("num_parts", station => station?.Count ?? 0);
        Live("state", station => (int)(station?.States.Current ?? default));
        Field<ElementClass>(Types.ElementClass, "type", (owner, _) => (int)owner.Kind);
        Field<ElementClass>(Types.ElementClass, "next_eclass", (owner, session) => session.Model.Classes.After(owner));
        Field<ElementClass>(Types.ElementClass, "elements", (owner, _) => EndedByNull(owner.Elements));
        Field<ElementClass>(Types.ElementClass, "num_elements", (owner, _) => owner.Elements.Count);
        Field<Part>(Types.Part, "pclass", (part, _) => part.Class);
        Field<Part>(Types.Part, "element", (part, _) => part.Holder?.Element);
        Field<Part>(Types.Part, "creation_time", (part, _) => part.BornAt / QuestSimulation.TicksPerSecond);
        Field<PartClass>(Types.PartClass, "next_pclass", (parts, session) => session.Model.PartClasses.After(parts));
        Field<Process>(Types.Process, "next", (process, session) => session.Model.Processes.After(process));
        Field<Command>(Types.Command, "part_handle", (command, _) => command.Part);
        Field<Command>(Types.Command, "type", (command, _) => (int)command.Type);
        Field<Command>(Types.Command, "element", (command, _) => command.Place.Element);
        Field<Command>(Types.Command, "destination", (command, _) => command.Destination?.Element);
    }

    private static Value[] EndedByNull(IEnumerable<ModelObject> things) => [.. things.Select(Value.Of), default];
}
