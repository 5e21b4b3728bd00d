using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

public sealed class Label
{
    internal int Position { get; set; } = -1;
}

/// <summary>Assembles one function. Variables must be added before the first temporary.</summary>
/// <param name="observed">Whether statements announce themselves. When they do not, debugging costs nothing.</param>
public sealed class FunctionBuilder(SourceLocation start, bool observed)
{
    private readonly List<Instruction> code = [];
    private readonly List<CodeSite> sites = [];
    private readonly Dictionary<int, Label> targets = [];
    private readonly List<Value> constants = [];
    private readonly Dictionary<(long, object?), int> constantRegisters = [];
    private readonly List<Function> callees = [];
    private readonly List<NativeFunction> natives = [];
    private CodeSite site = new(start, start);
    private int variableCount;
    private int registerCount;

    /// <summary>Setting this back to an earlier value releases the temporaries taken since.</summary>
    public int NextRegister { get; set; }

    public int AddVariable()
    {
        variableCount++;
        return AddTemporaries(1);
    }

    /// <summary>The first of <paramref name="count"/> registers in a row.</summary>
    public int AddTemporaries(int count)
    {
        NextRegister += count;
        registerCount = Math.Max(registerCount, NextRegister);
        return NextRegister - count;
    }

    /// <summary>
    /// A register that always holds the value. Its number is negative until <see cref="Build"/> places it.
    /// </summary>
    public int Constant(Value value)
    {
        if (!constantRegisters.TryGetValue((value.Bits, value.Reference), out var register))
        {
            register = constantRegisters[(value.Bits, value.Reference)] = ~constants.Count;
            constants.Add(value);
        }

        return register;
    }

    /// <summary>
    /// Starts a statement: a place where a debugger can stop, and the line of any error until the next one.
    /// </summary>
    public void BeginStatement(SourceLocation location, bool isImplicit = false)
    {
        site = new(location, location, isImplicit);
        if (observed)
        {
            Emit(OpCode.Statement);
        }
    }

    /// <summary>Sets the line of errors without offering a place to stop.</summary>
    public void ResumeStatement(SourceLocation location) => site = new(location, location);

    public void Emit(OpCode op, int a = 0, int b = 0, int c = 0, SourceLocation? subject = null)
    {
        code.Add(new(op, a, b, c));
        sites.Add(subject is { } place ? site with { Subject = place } : site);
    }

    public void EmitJump(OpCode op, Label target, int left = 0, int right = 0)
    {
        targets[code.Count] = target;
        Emit(op, 0, left, right);
    }

    public void EmitCall(int result, Function callee, int firstArgument, SourceLocation subject)
    {
        Emit(OpCode.Call, result, callees.Count, firstArgument, subject);
        callees.Add(callee);
    }

    public void EmitNative(int result, NativeFunction native, int firstArgument, SourceLocation subject)
    {
        Emit(OpCode.CallNative, result, natives.Count, firstArgument, subject);
        natives.Add(native);
    }

    public void EmitFailure(string message, SourceLocation subject) =>
        Emit(OpCode.Fail, Constant(Value.Of(message)), subject: subject);

    public void Place(Label label) => label.Position = code.Count;

    /// <summary>Checks every register and jump, so that the machine need not.</summary>
    public FunctionBody Build(IDebugInfo? debugInfo)
    {
        // A spare register, so that there is one even for a call with no arguments after the last.
        Value[] registers = [.. new Value[registerCount], .. constants, default];
        int Register(int operand)
        {
            if ((operand < 0 ? registerCount + ~operand : operand) is var number && number < registers.Length)
            {
                return number * Instruction.RegisterBytes;
            }

            throw new InvalidOperationException($"there is no register {operand}");
        }

        int Distance(int from)
        {
            if (targets[from].Position is var to && to >= 0 && to < code.Count)
            {
                return (to - from) * Unsafe.SizeOf<Instruction>();
            }

            throw new InvalidOperationException("a jump leads nowhere");
        }

        if (code is not [.., { Op: OpCode.Return or OpCode.Fail or OpCode.Jump or OpCode.Loop }])
        {
            throw new InvalidOperationException("the code has no end");
        }

        var instructions = new Instruction[code.Count];
        for (var index = 0; index < instructions.Length; index++)
        {
            var (op, a, b, c, _) = code[index];
            var hasSlot =
                op
                    is OpCode.LoadSlot
                        or OpCode.StoreSlot
                        or OpCode.AddressOfSlot
                        or OpCode.LoadNumberSlot
                        or OpCode.StoreNumberSlot
                        or OpCode.LoadGlobal;
            _ = op == OpCode.Call ? Register(c + callees[b].ParameterCount) : 0;
            instructions[index] = new(
                op,
                op is >= OpCode.Jump and <= OpCode.JumpIfOtherReference ? Distance(index) : Register(a),
                op is OpCode.Call or OpCode.CallNative ? b : Register(b),
                hasSlot ? c : Register(c),
                index + 1
            );
        }

        return new(instructions, registers, variableCount, [.. callees], [.. natives], [.. sites], debugInfo);
    }
}
