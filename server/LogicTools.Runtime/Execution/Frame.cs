using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>One call in progress. Its registers are its own array, so an address into them is stable.</summary>
public sealed class Frame
{
    internal Frame(Function function, RunState? state)
    {
        State = state;
        Function = function;
        Body = function.Body;
        Registers = [.. Body.InitialRegisters];
        Code = Body.Code;
    }

    public Function Function { get; }

    /// <summary>The run that it is part of, where code is shared between runs.</summary>
    public RunState? State { get; }

    public FunctionBody Body { get; }

    public Value[] Registers { get; }

    public Frame? Caller { get; internal set; }

    /// <summary>
    /// Rises with each call on a fiber, so a frame's callers are exactly the live frames with lower numbers.
    /// </summary>
    public long Serial { get; internal set; }

    /// <summary>What the call owns, such as its streams; disposed when it returns.</summary>
    public IDisposable? Resources { get; set; }

    /// <summary>The instruction that is running, or that made the call.</summary>
    public CodeSite Site => Body.Sites[Math.Max(NextInstruction - 1, 0)];

    /// <summary>False for the engine's own functions.</summary>
    public bool IsVisible => Body.DebugInfo is not null;

    /// <summary>
    /// For a debugger: the moment of its latest statement, or 0, and that of the statement to step back to.
    /// </summary>
    internal long LastMoment { get; set; }
    internal long PreviousMoment { get; set; }

    internal Instruction[] Code { get; }

    /// <summary>The frame of its latest call, which is ready for another call of the same function.</summary>
    internal Frame? Callee { get; set; }

    internal int NextInstruction { get; set; }
}
