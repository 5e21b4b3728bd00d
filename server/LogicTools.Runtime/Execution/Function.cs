using LogicTools.Core.Text;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>
/// A compiled subroutine. Unless it is shared, it belongs to one run, whose variables its constants may point into.
/// </summary>
/// <param name="compile">Called at the first call, so that functions can refer to each other before they exist.</param>
public sealed class Function(string name, int parameterCount, Func<FunctionBody> compile)
{
    private readonly Lock compiling = new();
    private FunctionBody? body;
    private Frame? spareFrames;

    public string Name => name;

    public int ParameterCount => parameterCount;

    /// <summary>Its number among the functions that several runs share; null when it belongs to one.</summary>
    public int? SharedIndex { get; init; }

    public FunctionBody Body
    {
        get
        {
            lock (compiling)
            {
                return body ??= compile();
            }
        }
    }

    /// <summary>Frames that have returned, for reuse: a call allocates nothing in steady state.</summary>
    internal ref Frame? SpareFrames => ref spareFrames;
}

/// <param name="InitialRegisters">Parameters, variables and temporaries, all zero; then the constants.</param>
/// <param name="VariableCount">How many registers, parameters included, must be zero again for a new call.</param>
/// <param name="Sites">For each instruction, where it came from.</param>
public sealed record FunctionBody(
    Instruction[] Code,
    Value[] InitialRegisters,
    int VariableCount,
    Function[] Callees,
    NativeFunction[] Natives,
    CodeSite[] Sites,
    IDebugInfo? DebugInfo
);

/// <param name="Subject">What an error at this instruction is about, such as the pointer that was NULL.</param>
/// <param name="IsImplicit">A place to stop that is not a statement, such as the end of a subroutine.</param>
public sealed record CodeSite(SourceLocation Statement, SourceLocation Subject, bool IsImplicit = false);
