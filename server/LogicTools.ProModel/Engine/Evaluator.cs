using System.Runtime.CompilerServices;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>Works out a formula for an actor that may be in the middle of other logic.</summary>
internal sealed class Evaluator(Plant plant)
{
    private const int DeepestFormula = 100;

    /// <summary>One for each formula that is being worked out, since one may need another.</summary>
    private readonly List<Actor> deputies = [];
    private int depth;

    public Value Evaluate(Function function, Actor who, ReadOnlySpan<Value> arguments)
    {
        if (depth == DeepestFormula)
        {
            throw new LogicException("this expression needs its own value");
        }

        if (depth == deputies.Count)
        {
            deputies.Add(new(plant, id: 0));
        }

        var deputy = deputies[depth++];
        deputy.Principal = who.Principal;
        try
        {
            var result = plant.Machine.Evaluate(function, arguments, deputy);
            if (deputy.IsParked)
            {
                throw new LogicException("no time can pass while a field is worked out").At(
                    function.Body.Sites[0].Statement
                );
            }

            return result;
        }
        catch (LogicException error)
        {
            throw error.At(who, error.Location);
        }
        finally
        {
            depth--;
        }
    }
}

internal static class FormulaValues
{
    /// <param name="frame">The logic whose local variables it may read.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(this Formula formula, Actor who, Frame? frame = null) =>
        formula.Code is { } code ? Run(code, who, frame) : formula.Constant.GetValueOrDefault();

    public static long Ticks(this Formula formula, Actor who) => Calendar.ToTicks(formula.Of(who));

    private static double Run(Function code, Actor who, Frame? frame)
    {
        var locals = frame is null ? default : frame.Registers.AsSpan(0, code.ParameterCount);
        return who.Plant.Evaluator.Evaluate(code, who, locals).Real;
    }
}
