using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>When a logic of a model runs, and for what.</summary>
public readonly record struct Whereabouts(double Clock, string TimeUnit, string? Entity, string? Place)
{
    public string Time => FormattableString.Invariant($"{Clock:G15} {TimeUnit}");
}

/// <summary>One running logic: a chain of frames. It waits by being parked, with no thread or task behind it.</summary>
/// <param name="state">Needed by a fiber that calls shared functions.</param>
public class Fiber(int id, string name, RunState? state = null)
{
    public const int DeepestCall = 10_000;

    private long calls;
    private int depth;

    public int Id => id;

    public RunState? State => state;

    public virtual string Name => name;

    /// <summary>Null when the logic has returned.</summary>
    public Frame? Top { get; private set; }

    /// <summary>Set by a native function to make the machine leave this fiber after the call.</summary>
    public bool IsParked { get; set; }

    /// <summary>What the outermost call returned.</summary>
    public Value Result { get; internal set; }

    /// <summary>Null outside a model.</summary>
    public virtual Whereabouts? Whereabouts => null;

    /// <summary>The place to name when none of the user's code is running.</summary>
    public virtual SourceLocation? Origin => null;

    /// <summary>It will never run again.</summary>
    public virtual bool HasEnded => false;

    /// <summary>For a debugger: the moment of its latest statement, or 0.</summary>
    internal long LastMoment { get; set; }

    /// <summary>The innermost call of the user's own code.</summary>
    public Frame? Visible => Frames.FirstOrDefault(frame => frame.IsVisible);

    /// <summary>Innermost first.</summary>
    public IEnumerable<Frame> Frames
    {
        get
        {
            for (var frame = Top; frame is not null; frame = frame.Caller)
            {
                yield return frame;
            }
        }
    }

    /// <summary>Starts a call. When a native function does this, the callee's result becomes the native's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Frame Push(Function function, ReadOnlySpan<Value> arguments)
    {
        if (depth == DeepestCall)
        {
            throw TooDeep(function);
        }

        var frame = Top?.Callee is { } ready && ready.Function == function ? ready : TakeFrame(function);
        var registers = frame.Registers;
        for (var index = 0; index < arguments.Length; index++)
        {
            registers[index].CopyFrom(arguments[index]);
        }

        for (var index = arguments.Length; index < frame.Body.VariableCount; index++)
        {
            registers[index] = default;
        }

        frame.NextInstruction = 0;
        frame.LastMoment = 0;
        frame.Serial = ++calls;
        depth++;
        return Top = frame;
    }

    /// <summary><see cref="Push"/>, for a native function to return.</summary>
    public Value Call(Function function, ReadOnlySpan<Value> arguments)
    {
        Push(function, arguments);
        return default;
    }

    /// <summary>Goes on with another's calls, which that one then no longer has. This one must have none.</summary>
    public void TakeCallsOf(Fiber other)
    {
        Top = other.Top;
        depth = other.depth;
        calls = Math.Max(calls, other.calls);
        other.Top = null;
        other.depth = 0;
    }

    /// <summary>Ends every call without running more of it, and releases what the calls own.</summary>
    public void Unwind()
    {
        while (Top is not null)
        {
            Pop();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Frame? Pop()
    {
        var frame = Top!;
        if (frame.Resources is { } resources)
        {
            frame.Resources = null;
            resources.Dispose();
        }

        var caller = Top = frame.Caller;
        if (--depth == 0)
        {
            Spare(frame);
        }

        return caller;
    }

    private void Spare(Frame frame)
    {
        ref var spares = ref SpareFramesOf(frame.Function);
        frame.Caller = spares;
        spares = frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Frame? SpareFramesOf(Function function) =>
        ref function.SharedIndex is { } index ? ref state!.SpareFramesOf(index) : ref function.SpareFrames;

    private Frame TakeFrame(Function function)
    {
        ref var spares = ref SpareFramesOf(function);
        var frame = spares ?? new Frame(function, state);
        spares = frame.Caller;
        frame.Caller = Top;
        if (Top is not null)
        {
            if (Top.Callee is { } other)
            {
                Spare(other);
            }

            Top.Callee = frame;
        }

        return frame;
    }

    private static LogicException TooDeep(Function function) =>
        new($"calls are nested more than {DeepestCall:N0} deep; does '{function.Name}' call itself without end?");
}
