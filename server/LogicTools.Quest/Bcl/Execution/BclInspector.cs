using LogicTools.Core.Editing;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Bcl.Execution;

/// <summary>Shows a script's frames to a debugger. Expressions there are SCL, over the compiled files.</summary>
internal sealed class BclInspector(QuestSession session) : IFrameInspector
{
    public IReadOnlyList<DebugValue> Scopes(Frame frame) =>
        [
            new DebugValue("Last command", "").WithChildren(
                Values.BclVariables,
                variable =>
                    DebugValues.Describe(
                        session,
                        variable.Name,
                        session.Linker.CellFor(variable)[0],
                        variable.Type,
                        null
                    )
            ),
            DebugValues.DescribeModel(session, frame),
        ];

    public Func<Frame, DebugValue> Compile(string expression, bool mayChangeState) =>
        Watch.ForDebugger(session, session.Compiled.Bind(expression), expression, mayChangeState, null);

    public IEnumerable<ISymbol> Symbols =>
        [.. session.Compiled.Units.SelectMany(unit => unit.Names.Values), .. Values.All, .. Functions.All];

    public Action<Frame> CompileAssignment(string target, string value) =>
        Watch.Assigning(session, session.Compiled.Bind(target), session.Compiled.Bind(value), null);
}
