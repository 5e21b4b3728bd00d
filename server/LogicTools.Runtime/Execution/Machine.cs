using System.Runtime.CompilerServices;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>The register machine that runs every language's logic.</summary>
public sealed class Machine(IStatementObserver? observer, CancellationToken cancellation)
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

    /// <summary>Calls a function to its end beside whatever is running, unseen by the observer, as a watch needs.</summary>
    public Value Evaluate(Function function, ReadOnlySpan<Value> arguments, Fiber? fiber = null)
    {
        const int MostTurns = 20_000_000;
        var saved = (observer, checksLeft);
        (observer, checksLeft) = (null, MostTurns / TurnsBetweenChecks);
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

    // One method, because a call for each instruction would cost more than the instruction.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Execute(Fiber fiber)
    {
    EnterTopFrame:
        var frame = fiber.Top!;
        var code = frame.Body.Code;
        var r = frame.Registers;
        var next = frame.NextInstruction;
        while (true)
        {
            ref readonly var i = ref code[next++];
            frame.NextInstruction = next;
            switch (i.Op)
            {
                case OpCode.Move:
                    r[i.A] = r[i.B];
                    break;
                case OpCode.MoveNumber:
                    r[i.A].Bits = r[i.B].Bits;
                    break;

                case OpCode.AddInteger:
                    r[i.A].Bits = Fit(r[i.B].Bits + r[i.C].Bits);
                    break;
                case OpCode.SubtractInteger:
                    r[i.A].Bits = Fit(r[i.B].Bits - r[i.C].Bits);
                    break;
                case OpCode.MultiplyInteger:
                    r[i.A].Bits = Fit(r[i.B].Bits * r[i.C].Bits);
                    break;
                case OpCode.DivideInteger:
                    r[i.A].Bits = r[i.C].Bits != 0 ? Fit(r[i.B].Bits / r[i.C].Bits) : throw Faults.DivisionByZero(frame);
                    break;
                case OpCode.ModuloInteger:
                    r[i.A].Bits = r[i.C].Bits != 0 ? r[i.B].Bits % r[i.C].Bits : throw Faults.DivisionByZero(frame);
                    break;
                case OpCode.AddReal:
                    r[i.A].Real = r[i.B].Real + r[i.C].Real;
                    break;
                case OpCode.SubtractReal:
                    r[i.A].Real = r[i.B].Real - r[i.C].Real;
                    break;
                case OpCode.MultiplyReal:
                    r[i.A].Real = r[i.B].Real * r[i.C].Real;
                    break;
                case OpCode.DivideReal:
                    r[i.A].Real = r[i.C].Real != 0 ? r[i.B].Real / r[i.C].Real : throw Faults.DivisionByZero(frame);
                    break;
                case OpCode.ModuloReal:
                    r[i.A].Real = r[i.C].Real != 0 ? r[i.B].Real % r[i.C].Real : throw Faults.DivisionByZero(frame);
                    break;
                case OpCode.PowerReal:
                    r[i.A].Real =
                        Math.Pow(r[i.B].Real, r[i.C].Real) is var power && double.IsFinite(power) ? power : throw Faults.NotANumber(frame);
                    break;
                case OpCode.Concatenate:
                    r[i.A].Reference = heap.Concatenate(r[i.B].Text, r[i.C].Text);
                    break;
                case OpCode.CompareText:
                    r[i.A].Bits = string.CompareOrdinal(r[i.B].Text, r[i.C].Text);
                    break;
                case OpCode.IntegerToReal:
                    r[i.A].Real = r[i.B].Bits;
                    break;
                case OpCode.RealToInteger:
                    r[i.A].Bits = Truncate(r[i.B].Real);
                    break;

                case OpCode.Loop:
                    CountTurn();
                    next = i.A;
                    break;
                case OpCode.Jump:
                case OpCode.JumpIfEqualInteger when r[i.B].Bits == r[i.C].Bits:
                case OpCode.JumpIfUnequalInteger when r[i.B].Bits != r[i.C].Bits:
                case OpCode.JumpIfLessInteger when r[i.B].Bits < r[i.C].Bits:
                case OpCode.JumpIfAtMostInteger when r[i.B].Bits <= r[i.C].Bits:
                case OpCode.JumpIfEqualReal when r[i.B].Real == r[i.C].Real:
                case OpCode.JumpIfUnequalReal when r[i.B].Real != r[i.C].Real:
                case OpCode.JumpIfLessReal when r[i.B].Real < r[i.C].Real:
                case OpCode.JumpIfAtMostReal when r[i.B].Real <= r[i.C].Real:
                case OpCode.JumpIfSameReference when r[i.B].Reference == r[i.C].Reference:
                case OpCode.JumpIfOtherReference when r[i.B].Reference != r[i.C].Reference:
                    next = i.A;
                    break;

                case OpCode.LoadSlot:
                    r[i.A] = r[i.B].Slots[i.C];
                    break;
                case OpCode.StoreSlot:
                    r[i.B].Slots[i.C] = r[i.A];
                    break;
                case OpCode.AddressOfSlot:
                    r[i.A] = Value.Address(r[i.B].Slots, i.C);
                    break;
                case OpCode.LoadElement:
                    r[i.A] = Element(frame, r[i.B].Slots, r[i.C].Bits);
                    break;
                case OpCode.StoreElement:
                    Element(frame, r[i.B].Slots, r[i.C].Bits) = r[i.A];
                    break;
                case OpCode.AddressOfElement:
                    _ = Element(frame, r[i.B].Slots, r[i.C].Bits);
                    r[i.A] = Value.Address(r[i.B].Slots, r[i.C].Bits);
                    break;
                case OpCode.LoadIndirect:
                    r[i.A] = r[i.B].Target;
                    break;
                case OpCode.StoreIndirect:
                    r[i.B].Target = r[i.A];
                    break;
                case OpCode.LoadNumberSlot:
                    r[i.A].Bits = r[i.B].Slots[i.C].Bits;
                    break;
                case OpCode.StoreNumberSlot:
                    r[i.B].Slots[i.C].Bits = r[i.A].Bits;
                    break;
                case OpCode.LoadNumberElement:
                    r[i.A].Bits = Element(frame, r[i.B].Slots, r[i.C].Bits).Bits;
                    break;
                case OpCode.StoreNumberElement:
                    Element(frame, r[i.B].Slots, r[i.C].Bits).Bits = r[i.A].Bits;
                    break;
                case OpCode.LoadNumberIndirect:
                    r[i.A].Bits = r[i.B].Target.Bits;
                    break;
                case OpCode.StoreNumberIndirect:
                    r[i.B].Target.Bits = r[i.A].Bits;
                    break;
                case OpCode.AddressOfRegister:
                    r[i.A] = Value.Address(r, i.B);
                    break;

                case OpCode.NewAggregate:
                    r[i.A].Reference = heap.Create((Shape)r[i.B].Reference!);
                    break;
                case OpCode.CopyAggregate:
                    Heap.Copy(r[i.A].Slots, r[i.B].Slots);
                    break;
                case OpCode.CloneAggregate:
                    r[i.A].Reference = heap.Clone(r[i.B].Slots);
                    break;
                case OpCode.Allocate:
                    r[i.A].Reference = heap.Allocate((Shape)r[i.B].Reference!);
                    break;
                case OpCode.Free:
                    Free(frame, (HeapBlock?)r[i.A].Reference);
                    break;
                case OpCode.Dereference:
                    r[i.A].Reference = Dereference(frame, (HeapBlock?)r[i.B].Reference);
                    break;
                case OpCode.RequireHandle when r[i.A].Reference is null:
                    throw Faults.Null(frame);

                case OpCode.Call:
                    CountTurn();
                    var callee = frame.Body.Callees[i.B];
                    fiber.Push(callee, r.AsSpan(i.C, callee.ParameterCount));
                    goto EnterTopFrame;
                case OpCode.CallNative:
                    r[i.A] = frame.Body.Natives[i.B](fiber, r.AsSpan(i.C));
                    if (fiber.IsParked || fiber.Top is null)
                    {
                        return;
                    }

                    if (fiber.Top != frame)
                    {
                        goto EnterTopFrame;
                    }

                    break;
                case OpCode.Return:
                    if (fiber.Pop() is not { } caller)
                    {
                        fiber.Result = r[i.A];
                        return;
                    }

                    caller.Registers[caller.Body.Code[caller.NextInstruction - 1].A] = r[i.A];
                    goto EnterTopFrame;
                case OpCode.Fail:
                    throw new LogicException(r[i.A].Text);
                case OpCode.Statement:
                    observer?.BeforeStatement(fiber);
                    break;
            }
        }
    }

    /// <summary>Drops the fraction.</summary>
    /// <exception cref="LogicException">The number does not fit in 32 bits.</exception>
    public static int Truncate(double real) =>
        real is > int.MinValue - 1.0 and < int.MaxValue + 1.0 ? (int)real : throw Faults.Overflow(real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Fit(long integer) => (int)integer == integer ? integer : throw Faults.Overflow(integer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Value Element(Frame frame, Value[] array, long index)
    {
        if ((ulong)index >= (ulong)array.Length)
        {
            throw Faults.Index(frame, index, array.Length);
        }

        return ref array[index];
    }

    private static Value[] Dereference(Frame frame, HeapBlock? block) => block?.Slots ?? throw Faults.BadPointer(frame, block);

    private static void Free(Frame frame, HeapBlock? block)
    {
        Dereference(frame, block);
        block!.Slots = null;
        block.FreedAt = frame.Site.Statement;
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
