using LogicTools.Core.Editing;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Shows a subroutine's frames to a debugger.</summary>
internal sealed class SclInspector(
    QuestSession session,
    BoundSubroutine subroutine,
    Dictionary<VariableSymbol, int> registers
) : IFrameInspector
{
    public IReadOnlyList<DebugValue> Scopes(Frame frame)
    {
        List<VariableSymbol> Shared(Scope scope) =>
            [.. scope.Names.Values.OfType<VariableSymbol>().Where(variable => !variable.IsInFrame)];
        var locals = new DebugValue("Locals", "").WithChildren(
            [.. registers.Keys, .. Shared(subroutine.Scope)],
            variable => Describe(variable, frame)
        );
        var globals = new DebugValue("Globals", "").WithChildren(
            Shared(subroutine.Symbol.Unit),
            variable => Describe(variable, frame)
        );
        return
        [
            locals,
            .. globals.ChildCount > 0 ? [globals] : Array.Empty<DebugValue>(),
            .. session.Model.Classes.Count > 0
                ? [DebugValues.DescribeModel(session, frame)]
                : Array.Empty<DebugValue>(),
        ];
    }

    public Func<Frame, DebugValue> Compile(string expression, bool mayChangeState) =>
        Watch.ForDebugger(
            session,
            TextExpression.Bind(subroutine.Symbol.Unit, subroutine.Scope, expression),
            expression,
            mayChangeState,
            registers
        );

    public IEnumerable<ISymbol> Symbols =>
        [.. subroutine.Scope.Chain.SelectMany(scope => scope.Names.Values), .. Values.All, .. Functions.All];

    public Action<Frame> CompileAssignment(string target, string value) =>
        Watch.Assigning(
            session,
            TextExpression.Bind(subroutine.Symbol.Unit, subroutine.Scope, target),
            TextExpression.Bind(subroutine.Symbol.Unit, subroutine.Scope, value),
            registers
        );

    private DebugValue Describe(VariableSymbol variable, Frame frame)
    {
        try
        {
            var held = registers.TryGetValue(variable, out var register)
                ? frame.Registers[register]
                : session.Linker.CellFor(variable, subroutine.Symbol.Unit)[0];
            Value value = SubroutineCompiler.KindOf(variable) == PlaceKind.Indirect ? held.Target : held;
            var probe = !registers.ContainsKey(variable)
                ? Probes.Shared(variable, subroutine.Symbol.Unit)
                : DebugValue.LocalProbe(
                    session.Simulation?.Logics.Find(logic => logic.Frames.Contains(frame)) ?? session.Main,
                    frame,
                    register
                );
            return DebugValues.Describe(
                session,
                variable.Name,
                value,
                variable.Type,
                variable.Name,
                SubroutineCompiler.KindOf(variable) == PlaceKind.Indirect
                    ? probe.Then(address => address.Target)
                    : probe
            );
        }
        catch (LogicException error)
        {
            return new(variable.Name, $"({error.Message})", variable.Type.Name);
        }
    }
}
