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
            return new(source, ticks, Draw: null);
        }

        if (time.Value.Bare is Duration { Parts: [var part] } && DrawOf(part.Amount.Bare, code) is { } draw)
        {
            return new(source, ArgumentCompiler.TicksIn(code, part.Seconds, unit: null), draw);
        }

        return null;
    }

    private static DrawPlan? DrawOf(Expression amount, LogicCompiler code)
    {
        if (amount is not Call call || call.Symbol is not BuiltinFunction { IsRandom: true } distribution)
        {
            return null;
        }

        var arguments = CallCompiler.ConstantArguments(code, distribution, call.Arguments);
        return arguments is null ? null : new(call.InMacro ?? call.Site, distribution, arguments);
    }
}
