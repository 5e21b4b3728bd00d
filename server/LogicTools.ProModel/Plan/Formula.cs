using LogicTools.ProModel.Engine;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Plan;

/// <summary>An expression that the engine works out by itself, such as a field of a table. A time comes out in ticks.</summary>
internal sealed class Formula(double constant, Function? function = null)
{
    public double? Constant => function is null ? constant : null;

    /// <param name="frame">The logic whose local variables it may read.</param>
    public double Of(Actor who, Frame? frame = null) =>
        function is null
            ? constant
            : who.Plant.Compiler.Evaluate(function, who, frame is null ? default : frame.Registers.AsSpan(0, function.ParameterCount)).Real;

    public long Ticks(Actor who) => Calendar.ToTicks(Of(who));
}
