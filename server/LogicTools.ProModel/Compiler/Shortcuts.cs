using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Compiler;

/// <summary>
/// Finds the processes that are simple enough for the engine to skip its general steps. A shortcut changes no result.
/// It has no statements to stop at or to trace, so a plan that is observed has none.
/// </summary>
internal static class Shortcuts
{
    public static ProcessPlan AddTo(ProcessPlan plan, BoundProcess process, LogicCompiler code)
    {
        if (code.IsObserved)
        {
            return plan;
        }

        var operation = code.Model.FieldOf(process.Record, "operation")?.Node;
        return plan with { LoneWait = LoneWaitOf(operation, code), DirectRoute = DirectRouteOf(plan) };
    }

    /// <summary>Null unless the time is one draw from a distribution with constant arguments.</summary>
    public static DrawnTimePlan? DrawnTimeOf(Expression? time, LogicCompiler code)
    {
        if (code.IsObserved || time?.Bare is not Duration { Parts: [var part] })
        {
            return null;
        }

        if (part.Amount.Bare is not Call call || call.Symbol is not BuiltinFunction { IsRandom: true } distribution)
        {
            return null;
        }

        var ticksPerUnit = ArgumentCompiler.TicksIn(code, part.Seconds, unit: null);
        var arguments = CallCompiler.ConstantArguments(code, distribution, call.Arguments);
        return arguments is null ? null : new(call.InMacro ?? call.Site, distribution, arguments, ticksPerUnit);
    }

    private static DirectRoutePlan? DirectRouteOf(ProcessPlan process)
    {
        if (process is not { RoutesItself: false, Blocks: [{ IsNewEntity: false, Quantity.Constant: 1 } block] })
        {
            return null;
        }

        if (block.Choices is not [[{ Rule: RouteRule.First, MoveLogic: null, Dependents: [] } route]])
        {
            return null;
        }

        if (route.Output?.Code is not null || route.Destination?.Code is not null)
        {
            return null;
        }

        return route.Priority.Constant is { } priority
            ? new((int?)route.Output?.Constant - 1, (int?)route.Destination?.Constant, (int)priority)
            : null;
    }

    private static LoneWaitPlan? LoneWaitOf(Node? operation, LogicCompiler code)
    {
        if (operation is not Block { Statements: [Command { Form.Name: "Wait", Arguments: [var time] } wait] })
        {
            return null;
        }

        var source = StatementCompiler.StopsOf(wait).Last();
        if (ArgumentCompiler.ConstantOf(code, time.Parameter, time.Value) is { } ticks)
        {
            return new(source, ticks, Drawn: null);
        }

        return DrawnTimeOf(time.Value, code) is { } drawn ? new(source, Ticks: 0, drawn) : null;
    }
}
