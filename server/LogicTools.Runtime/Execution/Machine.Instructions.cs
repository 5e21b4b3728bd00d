using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

// What each instruction does. Registers and jumps go unchecked here, because FunctionBuilder has checked them.
public sealed partial class Machine
{
    // One method, because a call for each instruction would cost more than the instruction. A frame learns its place
    // only before something that may fail or look at it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Execute(Fiber fiber)
    {
        var frame = fiber.Top!;
    EnterFrame:
        ref var r = ref MemoryMarshal.GetArrayDataReference(frame.Registers);
        ref var i = ref frame.Code[frame.NextInstruction];
        while (true)
        {
            switch (i.Op)
            {
                case OpCode.Move:
                    R(ref r, i.A).CopyFrom(R(ref r, i.B));
                    break;
                case OpCode.MoveNumber:
                    R(ref r, i.A).Bits = R(ref r, i.B).Bits;
                    break;
                case OpCode.AddInteger:
                    R(ref r, i.A).Bits = Fit(R(ref r, i.B).Bits + R(ref r, i.C).Bits, frame, i);
                    break;
                case OpCode.AddReal:
                    R(ref r, i.A).Real = R(ref r, i.B).Real + R(ref r, i.C).Real;
                    break;
                case OpCode.SubtractInteger:
                    R(ref r, i.A).Bits = Fit(R(ref r, i.B).Bits - R(ref r, i.C).Bits, frame, i);
                    break;
                case OpCode.SubtractReal:
                    R(ref r, i.A).Real = R(ref r, i.B).Real - R(ref r, i.C).Real;
                    break;
                case OpCode.MultiplyInteger:
                    R(ref r, i.A).Bits = Fit(R(ref r, i.B).Bits * R(ref r, i.C).Bits, frame, i);
                    break;
                case OpCode.MultiplyReal:
                    R(ref r, i.A).Real = R(ref r, i.B).Real * R(ref r, i.C).Real;
                    break;
                case OpCode.ModuloInteger:
                    if (R(ref r, i.C).Bits <= 0)
                    {
                        goto default;
                    }

                    R(ref r, i.A).Bits = R(ref r, i.B).Integer % R(ref r, i.C).Integer;
                    break;
                case OpCode.DivideReal:
                    if (R(ref r, i.C).Real == 0)
                    {
                        throw Faults.DivisionByZero(At(frame, i));
                    }

                    R(ref r, i.A).Real = R(ref r, i.B).Real / R(ref r, i.C).Real;
                    break;
                case OpCode.IntegerToReal:
                    R(ref r, i.A).Real = R(ref r, i.B).Bits;
                    break;

                case OpCode.CountUp:
                    R(ref r, i.B).Bits = Fit(R(ref r, i.B).Bits + 1, frame, i);
                    if (R(ref r, i.B).Bits <= R(ref r, i.C).Bits)
                    {
                        goto case OpCode.Loop;
                    }

                    break;
                case OpCode.Loop:
                    if (--turnsUntilCheck == 0)
                    {
                        At(frame, i);
                        CheckWhetherToStop();
                    }

                    goto case OpCode.Jump;
                case OpCode.Jump:
                    i = ref Unsafe.AddByteOffset(ref i, i.A);
                    continue;
                case OpCode.JumpIfEqualInteger:
                    if (R(ref r, i.B).Bits == R(ref r, i.C).Bits)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfUnequalInteger:
                    if (R(ref r, i.B).Bits != R(ref r, i.C).Bits)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfLessInteger:
                    if (R(ref r, i.B).Bits < R(ref r, i.C).Bits)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfAtMostInteger:
                    if (R(ref r, i.B).Bits <= R(ref r, i.C).Bits)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfEqualReal:
                    if (R(ref r, i.B).Real == R(ref r, i.C).Real)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfUnequalReal:
                    if (R(ref r, i.B).Real != R(ref r, i.C).Real)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfLessReal:
                    if (R(ref r, i.B).Real < R(ref r, i.C).Real)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfAtMostReal:
                    if (R(ref r, i.B).Real <= R(ref r, i.C).Real)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfSameReference:
                    if (R(ref r, i.B).Reference == R(ref r, i.C).Reference)
                    {
                        goto case OpCode.Jump;
                    }

                    break;
                case OpCode.JumpIfOtherReference:
                    if (R(ref r, i.B).Reference != R(ref r, i.C).Reference)
                    {
                        goto case OpCode.Jump;
                    }

                    break;

                case OpCode.LoadSlot:
                    R(ref r, i.A).CopyFrom(R(ref r, i.B).Slots[i.C]);
                    break;
                case OpCode.LoadElement:
                    R(ref r, i.A).CopyFrom(Element(frame, i, ref r));
                    break;
                case OpCode.LoadNumberSlot:
                    R(ref r, i.A).Bits = R(ref r, i.B).Slots[i.C].Bits;
                    break;
                case OpCode.LoadGlobal:
                    R(ref r, i.A).Bits = fiber.State!.Globals[i.C].Bits;
                    break;
                case OpCode.StoreNumberSlot:
                    R(ref r, i.B).Slots[i.C].Bits = R(ref r, i.A).Bits;
                    break;
                case OpCode.LoadNumberElement:
                    R(ref r, i.A).Bits = Element(frame, i, ref r).Bits;
                    break;
                case OpCode.StoreNumberElement:
                    Element(frame, i, ref r).Bits = R(ref r, i.A).Bits;
                    break;
                case OpCode.LoadNumberIndirect:
                    R(ref r, i.A).Bits = R(ref r, i.B).Target.Bits;
                    break;
                case OpCode.StoreNumberIndirect:
                    R(ref r, i.B).Target.Bits = R(ref r, i.A).Bits;
                    break;

                case OpCode.Call:
                    var callee = At(frame, i).Body.Callees[i.B];
                    CountTurn();
                    frame = fiber.Push(
                        callee,
                        MemoryMarshal.CreateReadOnlySpan(ref R(ref r, i.C), callee.ParameterCount)
                    );
                    goto EnterFrame;
                case OpCode.CallNative:
                    R(ref r, i.A)
                        .CopyFrom(
                            At(frame, i)
                                .Body.Natives[i.B](fiber, frame.Registers.AsSpan(i.C / Instruction.RegisterBytes))
                        );
                    if (fiber.IsParked || fiber.Top is null)
                    {
                        return;
                    }

                    if (fiber.Top == frame)
                    {
                        break;
                    }

                    frame = fiber.Top;
                    goto EnterFrame;
                case OpCode.Return:
                    At(frame, i);
                    if (fiber.Pop() is not { } caller)
                    {
                        fiber.Result = R(ref r, i.A);
                        return;
                    }

                    ref var result = ref R(ref r, i.A);
                    frame = caller;
                    r = ref MemoryMarshal.GetArrayDataReference(frame.Registers);
                    i = ref frame.Code[frame.NextInstruction - 1];
                    R(ref r, i.A).CopyFrom(result);
                    break;
                case OpCode.Statement:
                    At(frame, i);
                    observer?.BeforeStatement(fiber);
                    break;
                default:
                    ExecuteRare(At(frame, i), i, ref r);
                    break;
            }

            i = ref Unsafe.Add(ref i, 1);
        }
    }

    // These would only crowd the processor's registers above.
    private void ExecuteRare(Frame frame, in Instruction i, ref Value r)
    {
        ref var a = ref R(ref r, i.A);
        var b = R(ref r, i.B);
        switch (i.Op)
        {
            case OpCode.DivideInteger or OpCode.ModuloInteger:
                var divisor = R(ref r, i.C).Bits;
                if (divisor == 0)
                {
                    throw Faults.DivisionByZero(frame);
                }

                var whole = i.Op == OpCode.DivideInteger ? b.Bits / divisor : b.Bits % divisor;
                if ((int)whole != whole)
                {
                    throw Faults.Overflow(whole);
                }

                a.Bits = whole;
                break;
            case OpCode.ModuloReal:
                if (R(ref r, i.C).Real == 0)
                {
                    throw Faults.DivisionByZero(frame);
                }

                a.Real = b.Real % R(ref r, i.C).Real;
                break;
            case OpCode.PowerReal:
                if (!(Math.Pow(b.Real, R(ref r, i.C).Real) is var power && double.IsFinite(power)))
                {
                    throw Faults.NotANumber(frame);
                }

                a.Real = power;
                break;
            case OpCode.Concatenate:
                a.Reference = heap.Concatenate(b.Text, R(ref r, i.C).Text);
                break;
            case OpCode.CompareText:
                a.Bits = string.CompareOrdinal(b.Text, R(ref r, i.C).Text);
                break;
            case OpCode.RealToInteger:
                a.Bits = Truncate(b.Real);
                break;
            case OpCode.StoreSlot:
                b.Slots[i.C] = a;
                break;
            case OpCode.AddressOfSlot:
                a = Value.Address(b.Slots, i.C);
                break;
            case OpCode.StoreElement:
                Element(frame, i, ref r) = a;
                break;
            case OpCode.AddressOfElement:
                _ = Element(frame, i, ref r);
                a = Value.Address(b.Slots, R(ref r, i.C).Bits);
                break;
            case OpCode.LoadIndirect:
                a = b.Target;
                break;
            case OpCode.StoreIndirect:
                b.Target = a;
                break;
            case OpCode.AddressOfRegister:
                a = Value.Address(frame.Registers, i.B / Instruction.RegisterBytes);
                break;
            case OpCode.NewAggregate:
                a.Reference = heap.Create((Shape)b.Reference!);
                break;
            case OpCode.CopyAggregate:
                Heap.Copy(a.Slots, b.Slots);
                break;
            case OpCode.CloneAggregate:
                a.Reference = heap.Clone(b.Slots);
                break;
            case OpCode.Allocate:
                a.Reference = heap.Allocate((Shape)b.Reference!);
                break;
            case OpCode.Free:
                var block = (HeapBlock?)a.Reference;
                Dereference(frame, block);
                block!.Slots = null;
                block.FreedAt = frame.Site.Statement;
                break;
            case OpCode.Dereference:
                a.Reference = Dereference(frame, (HeapBlock?)b.Reference);
                break;
            case OpCode.RequireHandle when a.Reference is null:
                throw Faults.Null(frame);
            case OpCode.Fail:
                throw new LogicException(a.Text);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Value R(ref Value first, int offset) => ref Unsafe.AddByteOffset(ref first, (uint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Frame At(Frame frame, in Instruction instruction)
    {
        frame.NextInstruction = instruction.Next;
        return frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Value Element(Frame frame, in Instruction i, ref Value r)
    {
        var array = R(ref r, i.B).Slots;
        var index = R(ref r, i.C).Bits;
        if ((ulong)index >= (ulong)array.Length)
        {
            throw Faults.Index(At(frame, i), index, array.Length);
        }

        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (nint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Fit(long integer, Frame frame, in Instruction i)
    {
        if ((int)integer != integer)
        {
            At(frame, i);
            throw Faults.Overflow(integer);
        }

        return integer;
    }

    private static Value[] Dereference(Frame frame, HeapBlock? block) =>
        block?.Slots ?? throw Faults.BadPointer(frame, block);
}
