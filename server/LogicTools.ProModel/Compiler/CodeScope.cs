using LogicTools.Core.Text;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>What the compilers of one function share. Every number in a register is a real.</summary>
internal sealed class CodeScope
{
    private readonly Dictionary<Symbol, int> registers;

    public CodeScope(LogicCompiler compiler, SourceLocation start, IReadOnlyList<Symbol> locals, bool observed)
    {
        Compiler = compiler;
        Locals = locals;
        Code = new(start, observed);
        registers = locals.ToDictionary(local => local, _ => Code.AddVariable());
        Values = new(this);
        Arguments = new(this);
    }

    public LogicCompiler Compiler { get; }
    public IReadOnlyList<Symbol> Locals { get; }
    public FunctionBuilder Code { get; }
    public ExpressionCompiler Values { get; }
    public ArgumentCompiler Arguments { get; }

    public int this[Symbol local] => registers[local];

    public int Constant(double number) => Code.Constant(Value.Of(number));

    /// <summary>
    /// Calls a native function with copies of some registers, and returns the register of its result.
    /// </summary>
    public int Call(Node at, NativeFunction native, params ReadOnlySpan<int> arguments)
    {
        // One temporary can be the argument and the result at once.
        var first = arguments is [var only] && only >= Locals.Count ? only : Gather(arguments);
        Code.EmitNative(first, native, first, at.InMacro ?? at.Site);
        return first;
    }

    /// <summary>Copies registers into a row of temporaries, and returns the first.</summary>
    public int Gather(ReadOnlySpan<int> arguments)
    {
        var first = Code.AddTemporaries(Math.Max(arguments.Length, 1));
        for (var index = 0; index < arguments.Length; index++)
        {
            Code.Emit(OpCode.Move, first + index, arguments[index]);
        }

        return first;
    }

    /// <summary>The engine never guesses: it stops at what it does not know.</summary>
    public int Refuse(Node at, string? why = null)
    {
        Code.EmitFailure(
            why ?? $"cannot run {Wording.Quote(at.First.Text)}, which is not declared, or not understood",
            at.InMacro ?? at.Site
        );
        return Constant(0);
    }
}
