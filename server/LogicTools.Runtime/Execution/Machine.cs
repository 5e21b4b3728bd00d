using System.Runtime.CompilerServices;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>The register machine that runs every language's logic.</summary>
public sealed partial class Machine(IStatementObserver? observer, CancellationToken cancellation)
{
    public const int TurnsBetweenChecks = 4096;

    private readonly Heap heap = new();
    private IStatementObserver? observer = observer;
    private int turnsUntilCheck = TurnsBetweenChecks;
    private long checksLeft = long.MaxValue;

    /// <summary>Raised every few thousand turns of loops, calls and events. A handler may block, or throw.</summary>
    public event Action? Pulse;

    /// <summary>Storage for a variable that outlives calls.</summary>
    public Value[] Create(Shape shape) => heap.Create(shape);

    /// <summary>Runs the fiber until its outermost call returns or it parks.</summary>
    /// <exception cref="LogicException">The logic failed. Its frames stay as they were.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public void Run(Fiber fiber)
    {
        try
        {
            fiber.IsParked = false;
            Execute(fiber);
        }
        catch (LogicException error) when (error.Fiber is null)
        {
            error.At(fiber);
            throw;
        }
    }

    /// <summary>Lets a run be stopped or paused while none of the user's statements run.</summary>
    /// <param name="waiting">The fiber to show at such a pause.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BetweenEvents(Fiber waiting)
    {
        CountTurn();
        observer?.BetweenEvents(waiting);
    }

    public void Break(Fiber fiber) => observer?.Break(fiber);

    public void CommandFailed(Fiber fiber, string message) => observer?.CommandFailed(fiber, message);

    /// <summary>
    /// Calls a function to its end beside whatever is running, unseen by the observer, as a watch needs.
    /// </summary>
    public Value Evaluate(Function function, ReadOnlySpan<Value> arguments, Fiber? fiber = null)
    {
        const int MostTurns = 20_000_000;
        var saved = (observer, checksLeft);
        observer = null;
        checksLeft = MostTurns / TurnsBetweenChecks;
        fiber ??= new Fiber(0, function.Name);
        try
        {
            fiber.Push(function, arguments);
            Run(fiber);
            return fiber.Result;
        }
        finally
        {
            (observer, checksLeft) = saved;
            fiber.Unwind();
        }
    }

    /// <summary>Drops the fraction.</summary>
    /// <exception cref="LogicException">The number does not fit in 32 bits.</exception>
    public static int Truncate(double real)
    {
        if (real is > int.MinValue - 1.0 and < int.MaxValue + 1.0)
        {
            return (int)real;
        }

        throw Faults.Overflow(real);
    }

    // Nothing runs for long without a loop or a call, so those are the only places that need to look up.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountTurn()
    {
        if (--turnsUntilCheck == 0)
        {
            CheckWhetherToStop();
        }
    }

    private void CheckWhetherToStop()
    {
        turnsUntilCheck = TurnsBetweenChecks;
        cancellation.ThrowIfCancellationRequested();
        if (checksLeft == long.MaxValue)
        {
            Pulse?.Invoke();
        }
        else if (--checksLeft < 0)
        {
            throw new LogicException("this takes too long to evaluate");
        }
    }
}
