using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>
/// What one run keeps for itself while it shares its compiled code with other runs, on other threads.
/// </summary>
public class RunState(int globalCount)
{
    private Frame?[] spareFrames = [];

    /// <summary>The variables that <see cref="OpCode.LoadGlobal"/> reads.</summary>
    public Value[] Globals { get; } = new Value[globalCount];

    /// <summary>The frames of a shared function that have returned, for reuse.</summary>
    internal ref Frame? SpareFramesOf(int function)
    {
        if (function >= spareFrames.Length)
        {
            Array.Resize(ref spareFrames, 2 * (function + 1));
        }

        return ref spareFrames[function];
    }
}
