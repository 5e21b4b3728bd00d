using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Simulation;

/// <summary>What the engine needs to know of the user's logics before they run, read from their code.</summary>
internal sealed class LogicTraits
{
    private readonly Dictionary<SubroutineSymbol, Traits> known = [];

    public bool WaitsForEvents(Element element, ElementProperty logic) =>
        element[logic] is SubroutineSymbol procedure && Of(procedure).WaitsForEvents;

    /// <summary>Whether its process logic is the user's, and never calls what would spend a LOAD TIME.</summary>
    public bool SkipsHandling(Element element) =>
        element[ElementProperties.ProcessLogic] is SubroutineSymbol procedure
        && element.Kind switch
        {
            ElementKind.Sink => true,
            ElementKind.Machine => !Of(procedure).Calls.Contains("do_process"),
            ElementKind.Labor or ElementKind.Agv => !Of(procedure).Calls.Contains("do_command"),
            _ => !Of(procedure).Calls.Overlaps(["pass", "produce", "do_process"]),
        };

    /// <summary>Whether its logics may move parts, or make room, in elements that it is not connected to.</summary>
    public bool ReachesAnywhere(Element element) =>
        element
            .Properties.Values.Concat(element.Class.Properties.Values)
            .OfType<SubroutineSymbol>()
            .Any(procedure => Of(procedure).ReachesAnywhere);

    private static bool ReachesAnywhere(BoundNode node) =>
        node switch
        {
            BoundSentence { Form.Name: var name } => name == Sentences.RequireExact.Name
                || name == Sentences.TransferToElement.Name,
            BoundCall { Callee: BuiltinFunction builtin } => builtin.Name is "destroy" or "bcl",
            BoundCall { Callee: SubroutineSymbol { Syntax: null } } => true,
            _ => false,
        };

    private Traits Of(SubroutineSymbol procedure)
    {
        if (!known.TryGetValue(procedure, out var traits))
        {
            var nodes = procedure.Bound.Body.Reach().ToList();
            var waitsForEvents = nodes.OfType<BoundSentence>().Any(each => each.Form == Sentences.WaitUntilEvent);
            var calls = nodes.OfType<BoundCall>().Select(call => call.Callee.Name).ToHashSet();
            traits = known[procedure] = new(waitsForEvents, nodes.Exists(ReachesAnywhere), calls);
        }

        return traits;
    }

    private sealed record Traits(bool WaitsForEvents, bool ReachesAnywhere, HashSet<string> Calls);
}
